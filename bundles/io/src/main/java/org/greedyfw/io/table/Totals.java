package org.greedyfw.io.table;

import java.util.regex.Pattern;
import org.greedyfw.api.io.Source;
import org.greedyfw.io.text.Lines;

/** The rows that sum up a table. */
public final class Totals {
  private static final Pattern NAME =
      Pattern.compile("(?i)((grand )?totals?|sum|summe|gesamt|totale|totaal):?");

  private Totals() {}

  /** Whether a cell of the current line names such a row. Most cells are told by two bytes. */
  public static boolean isNamedIn(Lines lines, int field) {
    int initials = lines.initials(field);
    int first = initials >> Byte.SIZE;
    int second = initials & 0xff;
    boolean may =
        first == 'g'
            ? second == 'r' || second == 'e'
            : (first == 't' && second == 'o') || (first == 's' && second == 'u');
    return may && isName(lines.text(field));
  }

  static boolean isName(String cell) {
    return NAME.matcher(cell).matches();
  }

  /**
   * A row that is {@code named} as a total may be off by the rounding of what a spreadsheet shows.
   */
  public static boolean addsUp(double value, double sum, boolean named) {
    return Math.abs(value - sum) <= (named ? 1e-2 : 1e-9) * Math.abs(sum) + 1e-12;
  }

  static boolean addsUp(double[] values, double[] sums, boolean named) {
    int nonzero = 0;
    for (int k = 0; k < sums.length; k++) {
      if (!addsUp(values[k], sums[k], named)) {
        return false;
      }
      nonzero += Math.abs(sums[k]) > 1e-9 ? 1 : 0;
    }
    return named || nonzero > 1;
  }

  /** Tells the user what became of a row that may hold totals. */
  public static void note(Source source, long line, boolean leftOut) {
    source.note(
        "line "
            + line
            + (leftOut
                ? " holds the totals, and is left out"
                : " may hold totals, but is read as data; delete it if it does"));
  }
}
