package org.greedyfw.io.text;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.BiPredicate;
import org.greedyfw.api.io.Formats;
import org.greedyfw.api.io.Source;

/** The lines of a table that were skipped as comments, though they look like its rows. */
public final class CommentedRows {
  private static final int MOST_KEPT = 1000;

  /** The first cell of each, without the mark, and its line. */
  private final Map<String, Long> lineOfName = new LinkedHashMap<>();

  private long count;

  void add(long line, String name) {
    count++;
    if (lineOfName.size() < MOST_KEPT) {
      lineOfName.putIfAbsent(name, line);
    }
  }

  /** What to add to the refusal of a file that seems to have no rows. */
  public static String advice(Source source) {
    boolean marked = source.headText().lines().anyMatch(line -> line.matches("#[^\\s#].*"));
    return marked ? "; if names start with #, give --comments no" : "";
  }

  /** Whether there are none. */
  public boolean isEmpty() {
    return count == 0;
  }

  /**
   * Counts them in a note, or refuses the file if the user has left it open and one is in doubt.
   *
   * @param doubtful takes a first cell without its mark, and its line
   */
  public void settle(Source source, BiPredicate<String, Long> doubtful) {
    if (isEmpty()) {
      return;
    }
    lineOfName.forEach(
        (name, line) -> {
          if (TextOptions.isOpen(source, Formats.COMMENTS) && doubtful.test(name, line)) {
            throw source.error(
                line, "this line may be a comment or a row; give --comments yes or --comments no");
          }
        });
    long first = lineOfName.values().iterator().next();
    source.note(
        (count == 1
                ? "line " + first + " is skipped as a comment"
                : count
                    + " lines that look like rows are skipped as comments, from line "
                    + first
                    + " on")
            + " (see --comments)");
  }
}
