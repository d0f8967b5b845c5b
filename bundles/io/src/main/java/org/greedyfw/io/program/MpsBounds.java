package org.greedyfw.io.program;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

/** The kinds of bound in MPS, and what each does to a variable. */
final class MpsBounds {
  private static final Set<String> WITH_VALUE = Set.of("UP", "LO", "FX", "LI", "UI");
  private static final Set<String> WITHOUT_VALUE = Set.of("FR", "MI", "PL", "BV");
  private static final Set<String> INTEGER = Set.of("BV", "LI", "UI");

  private final BitSet hasLower = new BitSet();
  private final BitSet hasAny = new BitSet();
  private final List<Model.Variable> marked = new ArrayList<>();

  static boolean takesValue(String type) {
    return WITH_VALUE.contains(type);
  }

  static boolean isKnown(String type) {
    return takesValue(type) || WITHOUT_VALUE.contains(type);
  }

  /** Whether a program cannot have such a bound; a {@code discrete} one may have integers. */
  static boolean isRefused(String type, boolean discrete) {
    return type.equals("SC") || type.equals("SI") || (!discrete && INTEGER.contains(type));
  }

  /** Takes a variable that stands between integer markers. */
  void mark(Model.Variable variable) {
    if (!variable.isInteger) {
      variable.isInteger = true;
      marked.add(variable);
    }
  }

  void set(Model.Variable variable, String type, double value, Consumer<String> notes) {
    hasAny.set(variable.index);
    variable.isInteger |= INTEGER.contains(type);
    switch (type) {
      case "BV" -> variable.makeBinary();
      case "UP", "UI", "FX" -> variable.upper = value;
      case "PL", "FR" -> variable.upper = Double.POSITIVE_INFINITY;
      default -> {}
    }
    if (!List.of("UP", "UI", "PL", "BV").contains(type)) {
      variable.lower = takesValue(type) ? value : Double.NEGATIVE_INFINITY;
      hasLower.set(variable.index);
    } else if (value < 0 && !hasLower.get(variable.index)) {
      variable.lower = Double.NEGATIVE_INFINITY;
      notes.accept("a negative upper bound lifts the default lower bound of 0");
    }
  }

  /**
   * A marked variable with no bound is binary by the oldest custom, which not every solver keeps.
   */
  void finish(Consumer<String> notes) {
    for (Model.Variable variable : marked) {
      if (!hasAny.get(variable.index)) {
        variable.makeBinary();
        notes.accept("integer variables with no bounds are taken as binary");
      }
    }
  }
}
