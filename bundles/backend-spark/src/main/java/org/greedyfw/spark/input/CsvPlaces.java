package org.greedyfw.spark.input;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Turns the lines and rows of a split that was read below the head into those of the user's file.
 *
 * @param summaries of all splits; none if only the head was read
 */
record CsvPlaces(
    ClusterFiles files,
    List<TextSplit> splits,
    CsvHead head,
    int headRows,
    List<Chunk.Summary> summaries) {
  /** What stands in quotes is the user's own text. */
  private static final Pattern PLACE = Pattern.compile("(?<!\\w)'[^']*+'|\\b(line|row) (\\d++)");

  /** The message about a split, after the name of the file that it speaks of. */
  String located(String message, int split) {
    String file = files.name();
    StringBuilder text = new StringBuilder();
    Matcher place = PLACE.matcher(message);
    while (place.find()) {
      if ("row".equals(place.group(1))) {
        place.appendReplacement(text, "row " + row(Integer.parseInt(place.group(2)), split));
      } else if ("line".equals(place.group(1)) && !head.origins().isEmpty()) {
        int[] origin = origin(Integer.parseInt(place.group(2)), split);
        file = files.describe(splits.get(origin[0]).file());
        place.appendReplacement(text, "line " + (linesBefore(origin[0]) + origin[1]));
      }
    }
    return file + ": " + place.appendTail(text);
  }

  private long row(int number, int split) {
    return split == 0 || number <= headRows
        ? number
        : number - headRows + summaries.stream().limit(split).mapToLong(chunk -> chunk.rows).sum();
  }

  private int[] origin(int line, int split) {
    int lines = head.origins().size();
    return line <= lines || summaries.isEmpty()
        ? head.origins().get(Math.max(1, Math.min(line, lines)) - 1)
        : new int[] {split, (int) summaries.get(split).start + line - lines};
  }

  /** A split that comes before a line of the head was used up by it. */
  private long linesBefore(int split) {
    return IntStream.range(split - splits.get(split).part(), split)
        .mapToLong(k -> summaries.isEmpty() ? head.taken().get(k) : summaries.get(k).lines)
        .sum();
  }
}
