package org.greedyfw.io.table;

import java.text.Normalizer;
import java.util.List;
import java.util.stream.IntStream;
import org.greedyfw.io.value.Field;

/** Compares the names along the side of a square table with those along its top. */
final class Margins {
  private Margins() {}

  static boolean differ(List<String> side, List<String> top) {
    return !onlyCount(side)
        && !onlyCount(top)
        && !IntStream.range(0, top.size()).allMatch(k -> alike(side.get(k), top.get(k)));
  }

  /** Whether there are no names, or only the numbers that R, pandas or a spreadsheet make up. */
  static boolean onlyCount(List<String> names) {
    return names.isEmpty()
        || Cells.countsUp(
            names.stream()
                .map(name -> name.replaceFirst("^(V|X|Var|Column ?|\\[,?)(\\d+),?]?$", "$2"))
                .toList());
  }

  /** R turns what is not a letter into a point, and puts X before a digit. */
  private static boolean alike(String side, String top) {
    String row = Field.key(Normalizer.normalize(side, Normalizer.Form.NFC));
    String column = Field.key(Normalizer.normalize(top, Normalizer.Form.NFC));
    return column.equals(row) || column.equals("x" + row);
  }
}
