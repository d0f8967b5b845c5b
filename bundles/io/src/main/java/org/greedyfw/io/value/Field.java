package org.greedyfw.io.value;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A column of a table or an attribute of edges, judged by its name and its first values. Its
 * numbers may measure something, or only identify or date a row.
 *
 * @param name as the file has it; empty if it has none
 * @param numbers those of its first values that are numbers; none, if it holds text
 */
@SuppressWarnings("ArrayRecordComponent")
public record Field(String name, double[] numbers) {
  /** In fewer rows, an order or a range may well be an accident. */
  public static final int TELLING_ROWS = 5;

  private static final Set<String> IDENTIFIERS =
      Set.of(
          "id",
          "ids",
          "index",
          "idx",
          "key",
          "edge",
          "row",
          "rownames",
          "no",
          "nr",
          "number",
          "",
          "unnamed0",
          "level0",
          "eid",
          "edgeid");
  private static final Set<String> SUBJECTS =
      Set.of(
          "sample",
          "subject",
          "patient",
          "participant",
          "case",
          "obs",
          "observation",
          "gene",
          "entrez",
          "entrezgene",
          "probe",
          "otu",
          "taxon",
          "taxid",
          "barcode",
          "accession",
          "code",
          "sku",
          "zip");
  private static final Set<String> STAMPS =
      Set.of("timestamp", "date", "datetime", "unixtime", "epoch", "created");
  private static final Set<String> TIMES =
      Set.of("time", "ts", "t", "year", "month", "week", "day", "hour", "zeit", "datum", "jahr");

  /** Unix times from 1979 to 2039, in seconds. */
  private static final double FIRST_SECOND = 3e8;

  private static final double LAST_SECOND = 2.2e9;

  /** A name in lower case, without what only separates its words. */
  public static String key(String name) {
    StringBuilder key = new StringBuilder();
    name.toLowerCase(Locale.ROOT)
        .codePoints()
        .filter(Character::isLetterOrDigit)
        .forEach(key::appendCodePoint);
    return key.toString();
  }

  /** Whether this is a usual name for the numbers of rows, or no name at all. */
  public static boolean isIndexName(String name) {
    return IDENTIFIERS.contains(key(name));
  }

  /** Whether this says what the rows of a table are, as the corner of a header does. */
  public static boolean isCornerName(String name) {
    return !key(name).isEmpty()
        && (hasIdInName(name)
            || isIndexName(name)
            || SUBJECTS.contains(key(name))
            || key(name).equals("name"));
  }

  /** Whether it holds numbers. */
  public boolean isNumeric() {
    return numbers.length > 0;
  }

  /** Whether its name is that of an identifier, and its numbers are whole. */
  public boolean isIdentifier() {
    // R calls a column with no name X, or ...1.
    return isWhole()
        && (hasIdInName(name)
            || isIndexName(name)
            || ((name.equals("X") || name.equals("...1")) && countsUp(2)));
  }

  /**
   * Whether it is named for what a row describes, such as a patient, and has a whole number for
   * each.
   */
  public boolean numbersSubjects() {
    String key = key(name);
    return isWhole()
        && isDistinct()
        && (SUBJECTS.contains(key)
            || Stream.of("id", "no", "nr", "number")
                .anyMatch(
                    end ->
                        key.endsWith(end)
                            && SUBJECTS.contains(key.substring(0, key.length() - end.length()))));
  }

  /** Whether its name is that of a moment, which is no amount of anything. */
  public boolean isNamedAsMoment() {
    String lower = name.toLowerCase(Locale.ROOT);
    return STAMPS.contains(stem())
        || lower.endsWith("_date")
        || lower.endsWith("_at")
        || lower.endsWith("timestamp");
  }

  /** Whether its name is that of a moment or of a duration. */
  public boolean isNamedAsTime() {
    return isNamedAsMoment() || TIMES.contains(stem());
  }

  /**
   * Whether the numbers differ, and are all Unix times, all dates such as 20240131, or all years.
   */
  public boolean looksLikeTimes() {
    if (Arrays.stream(numbers).distinct().count() < 2) {
      return false;
    }
    for (double unit = 1; unit <= 1e9; unit *= 1000) {
      // Small whole weights times a power of ten are no times.
      double round = 1e6 * unit;
      if (within(FIRST_SECOND * unit, LAST_SECOND * unit)
          && Arrays.stream(numbers).anyMatch(x -> x % round != 0)) {
        return true;
      }
    }
    return isWhole()
        && numbers.length >= TELLING_ROWS
        && (within(1900, 2100)
            || (within(1900_01_01, 2100_12_31) && Arrays.stream(numbers).allMatch(Field::isDate)));
  }

  /** Whether the numbers count up in ones from 0 or 1, over at least so many rows. */
  public boolean countsUp(int rows) {
    return numbers.length >= rows
        && (numbers[0] == 0 || numbers[0] == 1)
        && IntStream.range(0, numbers.length).allMatch(k -> numbers[k] == numbers[0] + k);
  }

  /** Whether the numbers never fall, and end higher than they began. */
  public boolean rises() {
    return numbers.length >= TELLING_ROWS
        && numbers[numbers.length - 1] > numbers[0]
        && IntStream.range(1, numbers.length).allMatch(k -> numbers[k] >= numbers[k - 1]);
  }

  /** Whether no two numbers are the same. */
  public boolean isDistinct() {
    return Arrays.stream(numbers).distinct().count() == numbers.length;
  }

  /** Whether there are numbers, and all are whole. */
  public boolean isWhole() {
    for (double number : numbers) {
      if (number != Math.rint(number)) {
        return false;
      }
    }
    return isNumeric();
  }

  /** Whether all the numbers lie in this range. */
  public boolean within(double least, double most) {
    for (double number : numbers) {
      if (number < least || number > most) {
        return false;
      }
    }
    return true;
  }

  /** The name without a unit, as in "Time (s)" or "time_ms". */
  private String stem() {
    for (String unit : List.of("(", "[", "/")) {
      if (name.indexOf(unit) > 0) {
        return key(name.substring(0, name.indexOf(unit)));
      }
    }
    int last = name.lastIndexOf('_');
    return key(
        last > 0 && Set.of("s", "ms", "sec", "min", "h", "utc").contains(name.substring(last + 1))
            ? name.substring(0, last)
            : name);
  }

  private static boolean hasIdInName(String name) {
    String lower = name.toLowerCase(Locale.ROOT);
    boolean capitals = name.equals(name.toUpperCase(Locale.ROOT));
    return (!capitals && (name.endsWith("ID") || name.endsWith("Id")))
        || Stream.of("_id", " id", ".id", "-id").anyMatch(lower::endsWith)
        || lower.startsWith("id_");
  }

  private static boolean isDate(double number) {
    long day = (long) number % 100;
    long month = (long) number / 100 % 100;
    return day >= 1 && day <= 31 && month >= 1 && month <= 12;
  }
}
