package org.greedyfw.api.solve;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.greedyfw.api.Clock;
import org.greedyfw.api.Progress;
import org.greedyfw.api.Settings;
import org.greedyfw.api.compute.Block;

/** What a solver needs for one run. Each {@code with} method makes a copy. */
public final class Run {
  private final Objective objective;
  private final Oracle oracle;
  private final Block point;
  private final Settings settings;
  private Clock clock;
  private OptionalDouble shift = OptionalDouble.empty();
  private OptionalDouble stepTolerance = OptionalDouble.empty();
  private Optional<Predicate<Progress>> rule = Optional.empty();
  private OptionalLong resumedAt = OptionalLong.empty();
  private Optional<Preconditioner> preconditioner = Optional.empty();

  private Run(Objective objective, Oracle oracle, Block point, Settings settings, Clock clock) {
    this.objective = objective;
    this.oracle = oracle;
    this.point = point;
    this.settings = settings;
    this.clock = clock;
  }

  /**
   * Describes a run and starts its clock. It converges once the Frank-Wolfe gap is at most the
   * settings' tolerance, by default 1e-9, times the size of the objective.
   *
   * @param point a point of the set, which the run moves in place
   */
  public static Run of(Objective objective, Oracle oracle, Block point, Settings settings) {
    return new Run(objective, oracle, point, settings, settings.startClock());
  }

  /** Uses a clock that is already running, for a run that is one stage of longer work. */
  public Run withClock(Clock running) {
    return copy(run -> run.clock = running);
  }

  /** Continues an earlier stage: iterations count on from here, and its start is not reported. */
  public Run resumingAt(long iteration) {
    return copy(run -> run.resumedAt = OptionalLong.of(iteration));
  }

  /** Iterates on f(x) + σ‖x‖² with this σ, whatever happens. Otherwise σ is chosen. */
  public Run withShift(double sigma) {
    return copy(run -> run.shift = OptionalDouble.of(sigma));
  }

  /** Also converges once a step is no longer than {@code length}. */
  public Run withStepTolerance(double length) {
    return copy(run -> run.stepTolerance = OptionalDouble.of(length));
  }

  /** Replaces the rule on the gap by the caller's own, which sees every iterate. */
  public Run withRule(Predicate<Progress> stop) {
    return copy(run -> run.rule = Optional.of(stop));
  }

  /**
   * Offers the method a preconditioner. A method that takes it reports, as its gap, the gain that
   * it predicts.
   */
  public Run withPreconditioner(Preconditioner inverse) {
    return copy(run -> run.preconditioner = Optional.of(inverse));
  }

  /** The function to maximise. */
  public Objective objective() {
    return objective;
  }

  /** The set. */
  public Oracle oracle() {
    return oracle;
  }

  /** The iterate: first the start, and in the end the answer. */
  public Block point() {
    return point;
  }

  /** The method, tolerance, iteration limit and listener. */
  public Settings settings() {
    return settings;
  }

  /** The time limit and cancellation. */
  public Clock clock() {
    return clock;
  }

  /** The number of the start, if the run continues an earlier stage. */
  public OptionalLong resumedAt() {
    return resumedAt;
  }

  /** The fixed shift, if there is one. */
  public OptionalDouble shift() {
    return shift;
  }

  /** The step length that counts as converged, if there is one. */
  public OptionalDouble stepTolerance() {
    return stepTolerance;
  }

  /** The caller's stopping rule, if there is one. */
  public Optional<Predicate<Progress>> rule() {
    return rule;
  }

  /** The preconditioner, if there is one. */
  public Optional<Preconditioner> preconditioner() {
    return preconditioner;
  }

  private Run copy(Consumer<Run> change) {
    Run copy = new Run(objective, oracle, point, settings, clock);
    copy.shift = shift;
    copy.stepTolerance = stepTolerance;
    copy.rule = rule;
    copy.preconditioner = preconditioner;
    copy.resumedAt = resumedAt;
    change.accept(copy);
    return copy;
  }
}
