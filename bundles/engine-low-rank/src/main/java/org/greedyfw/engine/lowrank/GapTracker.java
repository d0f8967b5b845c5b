package org.greedyfw.engine.lowrank;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import org.greedyfw.api.Clock;
import org.greedyfw.api.Listener;
import org.greedyfw.api.Settings;
import org.greedyfw.api.compute.Block;
import org.greedyfw.api.compute.Factorisations;
import org.greedyfw.api.compute.Operator;
import org.greedyfw.api.compute.Precision;
import org.greedyfw.api.lowrank.LowRankOptions;
import org.greedyfw.engine.lowrank.bound.BoundedMatrix;
import org.greedyfw.engine.lowrank.bound.Certificate;
import org.greedyfw.engine.lowrank.bound.Certifier;
import org.greedyfw.engine.lowrank.bound.Inspection;

/**
 * The latest inspection of a run, and how the bounds compare with the tolerance. Certificates and
 * gaps leave it in the user's units.
 */
final class GapTracker {
  private static final double DEFAULT_TOLERANCE = 1e-5;

  /** Above this many entries, a factor is not copied to double precision just to be inspected. */
  private static final long MOST_COPIED = 1 << 23;

  /** Up to this many it always is, since that costs next to nothing. */
  private static final long ALWAYS_COPIED = 1 << 13;

  /**
   * In between it is copied if the allowed gap is below this many roundings in single precision.
   */
  private static final double LEAST_ROUGH_ALLOWANCE = 6;

  /** Or once the gap has fallen to what the long sums of a hub may make up: at most this many. */
  private static final double MOST_HUB_ROUNDINGS = 256;

  /** An unsettled iterate shows a gap of up to this part of √(Frank-Wolfe gap · objective). */
  private static final double UNSETTLED = 0.2;

  /** Sums over the matrix are uncertain by about this part of the sum of its magnitudes. */
  private static final double ROUNDING = 0x1p-50;

  /** The objective is recounted if its uncertainty exceeds this part of it and of the gap. */
  private static final double ACCURACY = 0x1p-40;

  private static final String BOUNDING = "bounding";

  private final Formulation formulation;
  private final Operator operator;
  private final Certifier certifier;
  private final Factorisations factorisations;
  private final double tolerance;
  private final Listener listener;
  private final LowRankOptions options;
  private final double noise;
  private Optional<Inspection> latest = Optional.empty();
  private long latestIteration;
  private DoubleSupplier evaluation = () -> Double.NaN;
  private Supplier<OptionalDouble> recount = OptionalDouble::empty;
  private double objective = Double.NaN;
  private boolean recounted;
  private double quickGapTimesRank = Double.POSITIVE_INFINITY;

  /** Whether the latest inspection was in single precision. */
  private boolean rough;

  /** Whether that has been found too coarse for the tolerance. */
  private boolean copying;

  private Optional<Certificate> closing = Optional.empty();

  GapTracker(
      Formulation formulation,
      Operator operator,
      Certifier certifier,
      Factorisations factorisations,
      LowRankOptions options,
      Settings settings) {
    this.formulation = formulation;
    this.operator = operator;
    this.certifier = certifier;
    this.factorisations = factorisations;
    this.options = options;
    tolerance = settings.tolerance().orElse(DEFAULT_TOLERANCE);
    listener = settings.listener();
    noise = ROUNDING * formulation.extent().magnitude() * formulation.unit();
  }

  /** Inspects the factor, unless that was already done at this iteration. */
  Inspection inspect(Block point, long iteration) {
    if (latest.isEmpty() || latestIteration != iteration) {
      Inspection factor = inspectFinelyEnough(point);
      latest = Optional.of(factor);
      objective = Double.NaN;
      recounted = false;
      evaluation = rough ? () -> Factors.exactObjective(point, operator) : factor::objective;
      recount = () -> formulation.recount(point);
      latestIteration = iteration;
      Certificate prior = formulation.priorBound();
      double reach =
          allowance(factor.objective())
              + (rough ? Precision.SINGLE : Precision.DOUBLE).epsilon()
                  * 16
                  * formulation.extent().magnitude();
      if (prior.bound() - formulation.userObjective(factor.objective())
              <= reach * formulation.unit()
          || isAtGoal(factor.objective())) {
        accept(prior);
      }
    }
    return latest.get();
  }

  private Inspection inspectFinelyEnough(Block point) {
    long entries = (long) point.rows() * point.columns();
    boolean copyable = point.precision() == Precision.SINGLE && entries <= MOST_COPIED;
    if (!copyable || (entries > ALWAYS_COPIED && !copying)) {
      Inspection factor = inspection(point);
      boolean tooRough =
          copyable && allowance(factor.objective()) < LEAST_ROUGH_ALLOWANCE * roughness(factor);
      copying = tooRough || factor.leastGap() < hubFactor() * roughness(factor);
      if (!tooRough) {
        rough = point.precision() == Precision.SINGLE;
        return factor;
      }
    }
    rough = false;
    try (Block copy = Factors.exactCopy(point)) {
      return inspection(copy);
    }
  }

  private Inspection inspection(Block point) {
    return new Inspection(
        point, operator, formulation.blocks(), !formulation.hasOwnProver(), factorisations);
  }

  /** How many times the heaviest row outweighs the mean one. */
  private double hubFactor() {
    BoundedMatrix.Extent extent = formulation.extent();
    return Math.min(MOST_HUB_ROUNDINGS, extent.norm() * formulation.size() / extent.magnitude());
  }

  /** About how far an objective that was summed in single precision may be out. */
  private double roughness(Inspection factor) {
    return Precision.SINGLE.epsilon() * factor.meanMultiplier() * formulation.size();
  }

  /** Whether this objective of the working matrix is all that the caller asks for. */
  boolean isAtGoal(double value) {
    return formulation.userObjective(value) >= options.goal();
  }

  /** Notes that the factor has changed between iterations. */
  void forget() {
    latest = Optional.empty();
  }

  /**
   * The absolute gap that the tolerance or the cutoff allows at this objective, in the working
   * matrix's units.
   */
  double allowance(double objective) {
    double value = formulation.userObjective(objective);
    return Math.max(tolerance * Math.abs(value), options.cutoff() - value) / formulation.unit();
  }

  /**
   * Whether the objective is so near zero that no relative gap will close, unless the prior bound
   * is zero too.
   */
  boolean isNearZero() {
    return formulation.isNearZero(formulation.userObjective(latest.orElseThrow().objective()))
        && !isZero(formulation.priorBound().bound());
  }

  /** Tries for a bound within the tolerance, at the latest inspection. */
  boolean tryToClose(Block point, Clock clock) {
    Inspection factor = latest.orElseThrow();
    double allowed = allowance(factor.objective());
    double gap = rough ? Math.max(allowed / 2, allowed - roughness(factor)) : allowed;
    bound(
            () ->
                formulation.isRemote()
                    ? certifier.withinByBlocks(factor, point, gap, clock)
                    : certifier.within(factor, gap, clock),
            clock)
        .ifPresent(this::accept);
    return isClosed();
  }

  /**
   * How many times the allowed gap is owed to curvature that the factor's columns do not span, and
   * that further iteration will not remove; 0 if a quick search finds none.
   */
  double shortfall(int rank, double frankWolfeGap, Clock clock) {
    Inspection factor = latest.orElseThrow();
    double unsettled = UNSETTLED * Math.sqrt(frankWolfeGap * Math.abs(factor.objective()));
    double allowed = allowance(factor.objective());
    double telling = Math.max(allowed / 2, 2 * factor.leastGap());
    // What a search finds falls with iterating and like 1/rank, so it is not repeated in vain.
    if (frankWolfeGap > 0 && !(quickGapTimesRank / rank - unsettled > telling)) {
      return 0;
    }
    listener.onActivity(BOUNDING);
    double quickGap = certifier.quickLeastGap(factor, clock);
    listener.onActivity("");
    quickGapTimesRank = clock.isOver() ? quickGapTimesRank : quickGap * rank;
    double lasting = quickGap - unsettled;
    // Typically half of that upper limit goes away.
    return lasting > telling ? (lasting + unsettled / 2) / allowed : 0;
  }

  /** The bound that closed the gap, or else the best to be had before the clock is over. */
  Certificate settle(Block point, long iteration, Supplier<Clock> lastClock) {
    Inspection factor = inspect(point, iteration);
    if (closing.isPresent()) {
      return closing.get();
    }
    // The objective cannot be cut short, so it goes before the bound takes what time is left.
    evaluate();
    Clock clock = lastClock.get();
    Certificate prior = formulation.priorBound();
    Certificate best =
        bound(
                () ->
                    formulation.isRemote()
                        ? certifier.bestByBlocks(factor, point, clock)
                        : certifier.best(factor, clock),
                clock)
            .filter(found -> found.bound() < prior.bound())
            .orElse(prior);
    accept(best);
    return best;
  }

  boolean isClosed() {
    return closing.isPresent();
  }

  /** The objective at the latest inspection, which rounding must not leave above a bound. */
  double objective(Certificate certificate) {
    evaluate();
    if (!recounted
        && noise > ACCURACY * Math.max(Math.abs(objective), certificate.bound() - objective)) {
      objective = recount.get().orElse(objective);
      recounted = true;
    }
    return Math.min(objective, certificate.bound());
  }

  double relativeGap(Certificate certificate) {
    double value = objective(certificate);
    return isZero(value) && isZero(certificate.bound())
        ? 0
        : (certificate.bound() - value) / Math.abs(value);
  }

  private void evaluate() {
    if (Double.isNaN(objective)) {
      objective = formulation.userObjective(evaluation.getAsDouble());
    }
  }

  private boolean isZero(double value) {
    return Math.abs(value) <= noise && formulation.isBelowEveryEntry(value);
  }

  /** If bounding fails, the factor and the prior bound are still an answer. */
  private Optional<Certificate> bound(Supplier<Optional<Certificate>> bounding, Clock clock) {
    if (options.bounding() == LowRankOptions.Bounding.NONE) {
      return Optional.empty();
    }
    listener.onActivity(BOUNDING);
    Optional<Certificate> found = Optional.empty();
    try {
      found = bounding.get().map(formulation::userCertificate);
    } catch (RuntimeException | Error fault) {
      clock.cancelAfterFault("the bound", fault);
    }
    listener.onActivity("");
    return found;
  }

  private void accept(Certificate certificate) {
    if (relativeGap(certificate) <= tolerance
        || certificate.bound() <= options.cutoff()
        || objective(certificate) >= options.goal()) {
      closing = Optional.of(certificate);
    }
  }
}
