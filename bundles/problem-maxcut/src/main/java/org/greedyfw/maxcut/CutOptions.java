package org.greedyfw.maxcut;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import org.greedyfw.api.InputException;
import org.greedyfw.api.command.Checkpoint;
import org.greedyfw.api.data.DenseMatrix;
import org.greedyfw.api.data.Matrix;

/** Choices for the relaxation and the search that follows. Each {@code with} makes a copy. */
public final class CutOptions {
  private OptionalInt rank = OptionalInt.empty();
  private OptionalDouble shift = OptionalDouble.empty();
  private Optional<Matrix> start = Optional.empty();
  private boolean verify;
  private boolean exact;
  private double constant;
  private OptionalDouble searchTime = OptionalDouble.empty();
  private Checkpoint<DenseMatrix> checkpoint = Checkpoint.none();
  private DoubleConsumer searchListener = value -> {};

  private CutOptions() {}

  /** Leaves everything to be chosen. */
  public static CutOptions defaults() {
    return new CutOptions();
  }

  /** Fixes the number of columns of B. */
  public CutOptions withRank(int columns) {
    if (columns < 1) {
      throw new InputException("the rank must be at least 1");
    }
    return copy(options -> options.rank = OptionalInt.of(columns));
  }

  /** Makes the Frank-Wolfe methods iterate with A + σI. */
  public CutOptions withShift(double sigma) {
    if (!Double.isFinite(sigma)) {
      throw new InputException("the shift must be finite");
    }
    return copy(options -> options.shift = OptionalDouble.of(sigma));
  }

  /** Starts from this factor, with its rows normalised. */
  public CutOptions withStart(Matrix factor) {
    return copy(options -> options.start = Optional.of(factor));
  }

  /** Asks for a proved bound even where the factorisation is costly. */
  public CutOptions withVerification(boolean wanted) {
    return copy(options -> options.verify = wanted);
  }

  /** Makes Max-Cut and QUBO go on by branch and bound, until the answer is proved optimal. */
  public CutOptions withExactSearch(boolean wanted) {
    return copy(options -> options.exact = wanted);
  }

  /**
   * Says that a cut stands for its weight plus a constant. An exact search that must settle for a
   * relative 1e-6 then aims at that part of the sum, if it is the smaller.
   */
  public CutOptions withConstant(double value) {
    return copy(options -> options.constant = value);
  }

  /** Searches for this long, in place of a fixed amount of work; 0 is plain hyperplane rounding. */
  public CutOptions withSearchTime(double seconds) {
    if (!(seconds >= 0)) {
      throw new InputException("the search time must not be negative");
    }
    return copy(options -> options.searchTime = OptionalDouble.of(seconds));
  }

  /** Offers the factor for saving during the run; {@link #withStart} resumes from it. */
  public CutOptions withCheckpoint(Checkpoint<DenseMatrix> value) {
    return copy(options -> options.checkpoint = value);
  }

  /**
   * Sets what sees the value of the best hyperplane rounding, and then each better one that the
   * search finds. The calls come one at a time, from any thread.
   */
  public CutOptions withSearchListener(DoubleConsumer listener) {
    return copy(options -> options.searchListener = listener);
  }

  /** The fixed rank, if there is one. */
  public OptionalInt rank() {
    return rank;
  }

  /** The fixed shift, if there is one. */
  public OptionalDouble shift() {
    return shift;
  }

  /** The starting factor, if there is one. */
  public Optional<Matrix> start() {
    return start;
  }

  /** Whether the bound is to be proved at any cost. */
  public boolean verifies() {
    return verify;
  }

  /** Whether the answer is to be proved optimal. */
  public boolean isExact() {
    return exact;
  }

  /** What is added to a cut's weight, to judge a relative accuracy. */
  public double constant() {
    return constant;
  }

  /** The time for the search, if it is not a fixed amount of work. */
  public OptionalDouble searchTime() {
    return searchTime;
  }

  /** Where the factor is offered during the run. */
  public Checkpoint<DenseMatrix> checkpoint() {
    return checkpoint;
  }

  /** What sees the best value of the search so far. */
  public DoubleConsumer searchListener() {
    return searchListener;
  }

  private CutOptions copy(Consumer<CutOptions> change) {
    CutOptions copy = new CutOptions();
    copy.rank = rank;
    copy.shift = shift;
    copy.start = start;
    copy.verify = verify;
    copy.exact = exact;
    copy.constant = constant;
    copy.searchTime = searchTime;
    copy.checkpoint = checkpoint;
    copy.searchListener = searchListener;
    change.accept(copy);
    return copy;
  }
}
