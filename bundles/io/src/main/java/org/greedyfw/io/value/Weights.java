package org.greedyfw.io.value;

import java.util.List;
import java.util.Set;
import org.greedyfw.api.io.Formats;
import org.greedyfw.api.io.Source;
import org.greedyfw.io.text.Lines;

/**
 * Where the weights of a graph come from.
 *
 * @param field which of the candidates holds them, or −1 if every edge weighs 1
 * @param origin the place, in words
 */
public record Weights(int field, String origin) {
  /** Every edge weighs 1. */
  public static final Weights NONE = new Weights(-1, "");

  /** The earlier is preferred, where a file has several. */
  private static final List<String> NAMES =
      List.of("weight", "weights", "edgeweight", "wt", "w", "value", "strength", "cost", "count");

  private static final Set<String> CATEGORIES =
      Set.of("type", "label", "layer", "directed", "color", "colour");

  /**
   * Small weights count up often enough, so it takes this many to make them the numbers of rows.
   */
  private static final int COUNTING_ROWS = 8;

  /** The weights of a format that has one place for them, which the user can only turn off. */
  public static Weights fixed(boolean present, String origin, Source source) {
    String wanted = wanted(source);
    if (!wanted.isEmpty() && !wanted.equals("none") && !(present && wanted.equals("weight"))) {
      throw source.error(
          "the file has no column or attribute "
              + Lines.quote(wanted)
              + "; --weights can only be none here");
    }
    return present && !wanted.equals("none") ? new Weights(0, origin) : NONE;
  }

  /**
   * Picks the field that the user names, else one that is named as a weight, else the only one that
   * measures something.
   *
   * @param kind "column" or "attribute"
   */
  public static Weights among(List<Field> fields, String kind, Source source) {
    String wanted = wanted(source);
    if (wanted.equals("none")) {
      return NONE;
    }
    int field = wanted.isEmpty() ? usual(fields) : named(fields, wanted, kind, source);
    field = field < 0 ? onlyMeasure(fields, kind, source) : field;
    return field < 0
        ? NONE
        : new Weights(field, "the " + kind + " " + Lines.quote(fields.get(field).name()));
  }

  /** The value of the option; empty if it is not given. */
  public static String wanted(Source source) {
    return source.options().find(Formats.WEIGHTS).orElse("");
  }

  /** Whether this is a usual name for weights. */
  public static boolean isName(String name) {
    return NAMES.contains(Field.key(name));
  }

  /** Whether the numbers of a field only date or count the edges. */
  public static boolean looksLikeLabels(Field field) {
    return field.looksLikeTimes() || field.countsUp(COUNTING_ROWS);
  }

  /** The same weights, in a field with another number. */
  public Weights at(int number) {
    return new Weights(number, origin);
  }

  /** Whether there are any. */
  public boolean isPresent() {
    return field >= 0;
  }

  /** Tells the user, and returns whether there are any. */
  boolean announce(Source source) {
    source.describe(isPresent() ? "weights from " + origin : "no weights");
    return isPresent();
  }

  private static int usual(List<Field> fields) {
    for (String name : NAMES) {
      for (int k = 0; k < fields.size(); k++) {
        // Text under "weight" is a fault to report; under "value" it may be a label.
        if (Field.key(fields.get(k).name()).equals(name)
            && (fields.get(k).isNumeric() || name.contains("weight"))) {
          return k;
        }
      }
    }
    return -1;
  }

  private static int named(List<Field> fields, String wanted, String kind, Source source) {
    List<String> names = fields.stream().map(Field::name).toList();
    int field =
        names.contains(wanted)
            ? names.indexOf(wanted)
            : names.stream().map(Field::key).toList().indexOf(Field.key(wanted));
    if (field < 0) {
      throw source.error(
          "the edges have no "
              + kind
              + " "
              + Lines.quote(wanted)
              + (names.isEmpty() ? "" : "; they have " + Lines.list(names)));
    }
    return field;
  }

  private static int onlyMeasure(List<Field> fields, String kind, Source source) {
    List<Field> measures = fields.stream().filter(Weights::measures).toList();
    List<String> names = measures.stream().map(Field::name).toList();
    if (measures.size() > 1) {
      throw source.error(
          "several "
              + kind
              + "s could hold the weight ("
              + Lines.list(names)
              + "); give --weights NAME or --weights none");
    }
    if (measures.size() == 1) {
      source.note(
          "the " + kind + " " + Lines.list(names) + " is taken as the weight (see --weights)");
      return fields.indexOf(measures.get(0));
    }
    if (!fields.isEmpty()) {
      source.note("no " + kind + " is named 'weight', so every edge has weight 1 (see --weights)");
    }
    return -1;
  }

  private static boolean measures(Field field) {
    return field.isNumeric()
        && !field.isIdentifier()
        && !field.isNamedAsTime()
        && !looksLikeLabels(field)
        && !CATEGORIES.contains(Field.key(field.name()));
  }
}
