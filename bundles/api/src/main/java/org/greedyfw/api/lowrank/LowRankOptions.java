package org.greedyfw.api.lowrank;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Consumer;
import org.greedyfw.api.InputException;
import org.greedyfw.api.command.Checkpoint;
import org.greedyfw.api.data.DenseMatrix;
import org.greedyfw.api.data.Matrix;

/** Choices for one solve of the engine. Each {@code with} method makes a copy. */
public final class LowRankOptions {
  private int blockRows = 1;
  private OptionalInt rank = OptionalInt.empty();
  private OptionalDouble shift = OptionalDouble.empty();
  private Optional<Matrix> start = Optional.empty();
  private Bounding bounding = Bounding.AFFORDABLE;
  private double cutoff = Double.NEGATIVE_INFINITY;
  private double goal = Double.POSITIVE_INFINITY;
  private Checkpoint<DenseMatrix> checkpoint = Checkpoint.none();

  /** How much work goes into the bound. */
  public enum Bounding {
    /**
     * None: the bound is the one that needs no factor, and the run ends once the factor stops
     * improving.
     */
    NONE,
    /** A proof where it costs no more than an estimate. */
    AFFORDABLE,
    /** A proof at any cost, if the matrix allows one. */
    PROVED
  }

  private LowRankOptions() {}

  /** Unit rows, with everything else chosen. */
  public static LowRankOptions defaults() {
    return new LowRankOptions();
  }

  /** Sets d, the number of rows that are orthonormal together. */
  public LowRankOptions withBlockRows(int rows) {
    require(rows >= 1, "a block must have at least one row");
    return copy(options -> options.blockRows = rows);
  }

  /** Fixes the number of columns of Y. */
  public LowRankOptions withRank(int columns) {
    require(columns >= 1, "the rank must be at least 1");
    return copy(options -> options.rank = OptionalInt.of(columns));
  }

  /** Makes the Frank-Wolfe methods iterate with A + σI. */
  public LowRankOptions withShift(double sigma) {
    require(Double.isFinite(sigma), "the shift must be finite");
    return copy(options -> options.shift = OptionalDouble.of(sigma));
  }

  /**
   * Starts from the feasible factor nearest to this one, such as the answer to a similar problem.
   */
  public LowRankOptions withStart(Matrix factor) {
    return copy(options -> options.start = Optional.of(factor));
  }

  /** Sets how much work goes into the bound. */
  public LowRankOptions withBounding(Bounding effort) {
    return copy(options -> options.bounding = effort);
  }

  /** Also converges once the bound is at most this, as when a search may discard the problem. */
  public LowRankOptions withCutoff(double bound) {
    require(bound < Double.POSITIVE_INFINITY, "the cutoff must be a number");
    return copy(options -> options.cutoff = bound);
  }

  /** Also converges, with no work on the bound, once the objective is at least this. */
  public LowRankOptions withGoal(double objective) {
    require(!Double.isNaN(objective), "the goal must be a number");
    return copy(options -> options.goal = objective);
  }

  /**
   * Offers the factor for saving during the run, and the final one ahead of all the time that is
   * left.
   */
  public LowRankOptions withCheckpoint(Checkpoint<DenseMatrix> value) {
    return copy(options -> options.checkpoint = value);
  }

  /** The number d. */
  public int blockRows() {
    return blockRows;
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

  /** How much work goes into the bound. */
  public Bounding bounding() {
    return bounding;
  }

  /** The bound that is low enough; −∞ if there is none. */
  public double cutoff() {
    return cutoff;
  }

  /** The objective that is high enough; ∞ if there is none. */
  public double goal() {
    return goal;
  }

  /** Where the factor is offered. */
  public Checkpoint<DenseMatrix> checkpoint() {
    return checkpoint;
  }

  private LowRankOptions copy(Consumer<LowRankOptions> change) {
    LowRankOptions copy = new LowRankOptions();
    copy.blockRows = blockRows;
    copy.rank = rank;
    copy.shift = shift;
    copy.start = start;
    copy.bounding = bounding;
    copy.cutoff = cutoff;
    copy.goal = goal;
    copy.checkpoint = checkpoint;
    change.accept(copy);
    return copy;
  }

  private static void require(boolean condition, String message) {
    if (!condition) {
      throw new InputException(message);
    }
  }
}
