package org.greedyfw.recovery;

import java.util.Optional;
import java.util.OptionalDouble;
import org.greedyfw.api.InputException;
import org.greedyfw.api.data.Matrix;

/** Choices for a recovery. Each {@code with} method makes a copy. */
public final class RecoveryOptions {
  private final RecoveryMethod method;
  private final double noise;
  private final OptionalDouble epsilon;
  private final Optional<Matrix> start;
  private final boolean normalises;

  private RecoveryOptions(
      RecoveryMethod method,
      double noise,
      OptionalDouble epsilon,
      Optional<Matrix> start,
      boolean normalises) {
    this.method = method;
    this.noise = noise;
    this.epsilon = epsilon;
    this.start = start;
    this.normalises = normalises;
  }

  /** The split method on exact equations, with an ε that follows each signal's scale. */
  public static RecoveryOptions defaults() {
    return new RecoveryOptions(
        RecoveryMethod.SPLIT, 0, OptionalDouble.empty(), Optional.empty(), false);
  }

  /** Sets the method. */
  public RecoveryOptions withMethod(RecoveryMethod value) {
    return new RecoveryOptions(value, noise, epsilon, start, normalises);
  }

  /** Sets δ, the longest residual. */
  public RecoveryOptions withNoise(double delta) {
    if (!(delta >= 0 && Double.isFinite(delta))) {
      throw new InputException("the noise must be finite and not negative");
    }
    return new RecoveryOptions(method, delta, epsilon, start, normalises);
  }

  /** Fixes ε, in the units of x. */
  public RecoveryOptions withEpsilon(double value) {
    if (!(value >= Double.MIN_NORMAL && Double.isFinite(value))) {
      throw new InputException("epsilon must be finite and positive");
    }
    return new RecoveryOptions(method, noise, OptionalDouble.of(value), start, normalises);
  }

  /** Takes the first weights from these signals, one to a column, in place of the l1 solution. */
  public RecoveryOptions withStart(Matrix signals) {
    return new RecoveryOptions(method, noise, epsilon, Optional.of(signals), normalises);
  }

  /**
   * Weighs each entry of x by the length of its column of A, so that the columns' units do not
   * decide which entries vanish. The signals and a start stay in the caller's units; ε and the
   * objective are those of the weighted entries.
   */
  public RecoveryOptions withNormalizing(boolean wanted) {
    return new RecoveryOptions(method, noise, epsilon, start, wanted);
  }

  /** Whether each entry is weighed by the length of its column. */
  public boolean normalises() {
    return normalises;
  }

  /** The method. */
  public RecoveryMethod method() {
    return method;
  }

  /** The longest residual; 0 for equations. */
  public double noise() {
    return noise;
  }

  /** The fixed ε, if there is one. */
  public OptionalDouble epsilon() {
    return epsilon;
  }

  /** The signals to start from, if there are any. */
  public Optional<Matrix> start() {
    return start;
  }
}
