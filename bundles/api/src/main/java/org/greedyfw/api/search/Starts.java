package org.greedyfw.api.search;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.greedyfw.api.InputException;
import org.greedyfw.api.data.Matrix;

/** Where a search begins. Each {@code with} method makes a copy. */
public final class Starts {
  private final OptionalInt count;
  private final Optional<Matrix> first;

  private final OptionalDouble searchTime;

  private final boolean exact;
  private final double offset;

  private Starts(
      OptionalInt count,
      Optional<Matrix> first,
      OptionalDouble searchTime,
      boolean exact,
      double offset) {
    this.exact = exact;
    this.offset = offset;
    this.searchTime = searchTime;
    this.count = count;
    this.first = first;
  }

  /** As many starts as suit the size of the problem. */
  public static Starts defaults() {
    return new Starts(OptionalInt.empty(), Optional.empty(), OptionalDouble.empty(), false, 0);
  }

  /** Fixes the number of starts. */
  public Starts withCount(int starts) {
    if (starts < 1) {
      throw new InputException("there must be at least one start");
    }
    return new Starts(OptionalInt.of(starts), first, searchTime, exact, offset);
  }

  /** Gives the first start, which is the only one unless a number or a time is given too. */
  public Starts withFirst(Matrix point) {
    return new Starts(count, Optional.of(point), searchTime, exact, offset);
  }

  /**
   * Goes on from new starts for this long after the first, or until a fixed number of them has run.
   */
  public Starts withSearchTime(double seconds) {
    if (!(seconds >= 0)) {
      throw new InputException("the search time must not be negative");
    }
    return new Starts(count, first, OptionalDouble.of(seconds), exact, offset);
  }

  /**
   * Goes on from the best start by branch and bound, until it is proved optimal. That needs a
   * linear objective, or a quadratic over a polyhedron.
   */
  public Starts withExactSearch(boolean wanted) {
    return new Starts(count, first, searchTime, wanted, offset);
  }

  /**
   * Names a constant that the caller will add to the objective, for an exact search's relative gap.
   */
  public Starts withOffset(double constant) {
    return new Starts(count, first, searchTime, exact, constant);
  }

  /** Whether the answer is to be proved optimal. */
  public boolean isExact() {
    return exact;
  }

  /** The constant that the caller will add to the objective. */
  public double offset() {
    return offset;
  }

  /** The time for further starts, if it is given. */
  public OptionalDouble searchTime() {
    return searchTime;
  }

  /** The number of starts: as fixed, else 1 if only the first is given, else {@code suited}. */
  public int count(int suited) {
    return count.orElse(first.isPresent() && searchTime.isEmpty() ? 1 : suited);
  }

  /** The first start, if it is given. */
  public Optional<Matrix> first() {
    return first;
  }
}
