package org.greedyfw.io.table;

import org.greedyfw.api.io.Source;
import org.greedyfw.io.value.Field;

/** Finds the columns of numbers that only count, identify or date the samples of a table. */
final class Bookkeeping {
  /** Sorted measurements rise too, but seldom in whole numbers with no tie over this many rows. */
  private static final int RISING_ROWS = 10;

  /**
   * Distinct numbers with this many digits, and all equally long, are more often codes than
   * amounts.
   */
  private static final double LONG_CODE = 1e5;

  private Bookkeeping() {}

  /**
   * Whether a column's name and its numbers agree that it is no variable.
   *
   * @param leading whether no variable stands before it, which is where times usually are
   */
  static boolean isPlain(Field column, boolean leading) {
    if (column.name().isEmpty() || column.numbers().length < 2) {
      return false;
    }
    return column.isIdentifier()
        || (leading && column.numbersSubjects())
        || (column.isNamedAsMoment() && (column.rises() || column.looksLikeTimes()))
        || (column.isNamedAsTime() && leading && (column.rises() || column.looksLikeTimes()));
  }

  /**
   * Refuses a first column whose numbers alone suggest that it is no variable, or notes a weaker
   * sign.
   */
  static void doubt(Field first, String description, Source source) {
    boolean keys = first.isWhole() && first.isDistinct() && first.numbers().length >= RISING_ROWS;
    double power = Math.pow(10, Math.floor(Math.log10(first.isNumeric() ? first.numbers()[0] : 1)));
    boolean codes = keys && power >= LONG_CODE && first.within(power, 10 * power - 1);
    if (first.countsUp(Field.TELLING_ROWS)
        || codes
        || (first.rises() && (keys || first.looksLikeTimes()))) {
      throw source.error(
          description
              + " may count, identify or date the rows; give --row-names yes if it does, or --row-names no if it is data");
    }
    if (keys && first.within(LONG_CODE, Double.MAX_VALUE)) {
      noteAsData(description, source);
    }
  }

  static void noteAsData(String description, Source source) {
    source.note(description + " is read as data; if it names the rows, give --row-names yes");
  }
}
