package org.greedyfw.spca;

import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Consumer;
import org.greedyfw.api.InputException;
import org.greedyfw.api.search.Starts;

/** Choices for a sparse PCA. Each {@code with} method makes a copy. */
public final class SpcaOptions {
  private final OptionalInt cardinality;
  private final OptionalDouble l1;
  private int components = 1;
  private boolean nonnegative;
  private boolean standardized;
  private boolean sweep;
  private boolean exact;
  private Starts starts = Starts.defaults();

  private SpcaOptions(OptionalInt cardinality, OptionalDouble l1) {
    this.cardinality = cardinality;
    this.l1 = l1;
  }

  /** Components of at most {@code k} variables. */
  public static SpcaOptions ofCardinality(int k) {
    require(k >= 1, "k must be at least 1");
    return new SpcaOptions(OptionalInt.of(k), OptionalDouble.empty());
  }

  /** Components whose loadings sum in magnitude to at most {@code bound}. */
  public static SpcaOptions ofL1Bound(double bound) {
    require(bound >= 1 && Double.isFinite(bound), "the l1 bound must be finite and at least 1");
    return new SpcaOptions(OptionalInt.empty(), OptionalDouble.of(bound));
  }

  /** Sets the number of components. */
  public SpcaOptions withComponents(int count) {
    require(count >= 1, "there must be at least one component");
    return copy(options -> options.components = count);
  }

  /** Rules out negative loadings. */
  public SpcaOptions withNonnegative(boolean wanted) {
    return copy(options -> options.nonnegative = wanted);
  }

  /** Scales each variable to unit variance. */
  public SpcaOptions withStandardizing(boolean wanted) {
    return copy(options -> options.standardized = wanted);
  }

  /** Also finds the first component for up to 20 smaller numbers of variables. */
  public SpcaOptions withSweep(boolean wanted) {
    require(
        !wanted || cardinality.isPresent(), "a sweep goes over k, so it cannot have an l1 bound");
    return copy(options -> options.sweep = wanted);
  }

  /** Goes on by branch and bound, until each component is proved optimal given the earlier ones. */
  public SpcaOptions withExactSearch(boolean wanted) {
    require(
        !wanted || cardinality.isPresent(),
        "an exact search chooses k variables, so it cannot have an l1 bound");
    return copy(options -> options.exact = wanted);
  }

  /**
   * Sets the starts of each component. A given start has a column for each of the first components.
   */
  public SpcaOptions withStarts(Starts value) {
    return copy(options -> options.starts = value);
  }

  /** The most variables in a component, unless there is an l1 bound. */
  public OptionalInt cardinality() {
    return cardinality;
  }

  /** The l1 bound, unless there is a cardinality. */
  public OptionalDouble l1Bound() {
    return l1;
  }

  /** The number of components. */
  public int components() {
    return components;
  }

  /** Whether negative loadings are ruled out. */
  public boolean isNonnegative() {
    return nonnegative;
  }

  /** Whether each variable is scaled to unit variance. */
  public boolean standardizes() {
    return standardized;
  }

  /** Whether smaller numbers of variables are tried too. */
  public boolean sweeps() {
    return sweep;
  }

  /** Whether the components are to be proved optimal. */
  public boolean isExact() {
    return exact;
  }

  /** The starts of each component. */
  public Starts starts() {
    return starts;
  }

  private SpcaOptions copy(Consumer<SpcaOptions> change) {
    SpcaOptions copy = new SpcaOptions(cardinality, l1);
    copy.components = components;
    copy.nonnegative = nonnegative;
    copy.standardized = standardized;
    copy.sweep = sweep;
    copy.exact = exact;
    copy.starts = starts;
    change.accept(copy);
    return copy;
  }

  private static void require(boolean condition, String message) {
    if (!condition) {
      throw new InputException(message);
    }
  }
}
