package org.greedyfw.sync.solver;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.greedyfw.api.Clock;
import org.greedyfw.api.InputException;
import org.greedyfw.api.Settings;
import org.greedyfw.api.data.DenseMatrix;
import org.greedyfw.api.lowrank.LowRankEngine;
import org.greedyfw.api.lowrank.LowRankOptions;
import org.greedyfw.api.lowrank.LowRankSolution;
import org.greedyfw.sync.Pose;

/**
 * Solves one connected part: a start, the relaxation, rounding, and local refinement if a gap is
 * left.
 */
final class PartSolver {
  /**
   * The relaxation's share of the tolerance, which leaves some for rounding, and of the time, which
   * leaves some for refining.
   */
  private static final double TOLERANCE_SHARE = 0.9;

  private static final double TIME_SHARE = 0.75;

  /** Residuals below 1e-10 in the mean, on the lightest edge's scale, are rounding. */
  private static final double EXACT_FIT = 1e-20;

  private final LowRankEngine engine;
  private final Part part;
  private final boolean rotationsOnly;
  private final Factoriser factoriser;
  private final Clock clock;
  private final Rounding rounding;
  private final Optional<Translations> translations;

  /** Poses and their cost. */
  record Fit(List<Pose> poses, double cost) {
    Fit orBetter(Fit other) {
      return other.cost < cost ? other : this;
    }
  }

  /** The best poses, and the relaxation that bounds them. */
  record Solved(Fit fit, LowRankSolution relaxation) {}

  /**
   * The factoriser's clock may run a little beyond {@code clock}, for the sake of a first answer.
   */
  PartSolver(
      LowRankEngine engine, Part part, boolean rotationsOnly, Factoriser factoriser, Clock clock) {
    this.engine = engine;
    this.part = part;
    this.rotationsOnly = rotationsOnly;
    this.factoriser = factoriser;
    this.clock = clock;
    rounding = new Rounding(part.dimension, factoriser.factorisations());
    translations =
        Translations.of(
            part,
            factoriser,
            rotationsOnly ? ReducedCost.affordableCost(part) : Double.POSITIVE_INFINITY);
    if (translations.isEmpty() && !rotationsOnly && !factoriser.clock().isOver()) {
      throw new InputException(
          "the weights of the translations differ too much for double precision; --rotations leaves them out");
    }
  }

  /** A cost up to this is zero but for rounding. */
  static double exactFit(Part part, boolean rotationsOnly) {
    double lightest = Arrays.stream(part.kappa).min().orElseThrow();
    return EXACT_FIT
        * part.edges()
        * (rotationsOnly
            ? lightest
            : Math.min(lightest, Arrays.stream(part.tau).min().orElseThrow()));
  }

  Solved solve(Optional<List<Pose>> given, Settings settings) {
    // If time is up before the translations are eliminated, the rotations' bound still holds for
    // the poses.
    ReducedCost matrix =
        new ReducedCost(part, translations.filter(it -> !rotationsOnly), factoriser);
    double[] start = given.map(part::rotationsOf).orElseGet(() -> chordal(matrix));
    double tolerance = settings.tolerance().orElseThrow();
    LowRankOptions options =
        LowRankOptions.defaults()
            .withBlockRows(part.dimension)
            .withGoal(-exactFit(part, rotationsOnly));
    Settings own = settings.withTolerance(TOLERANCE_SHARE * tolerance);
    LowRankSolution relaxation =
        engine.maximise(
            matrix,
            options.withStart(factor(start)),
            own.withTimeLimit(TIME_SHARE * timeLeft())
                .withListener(settings.listener().rescaled(-1, 0)));
    double[] rounded = rounding.round(relaxation.factor());
    Fit best = fit(rounded);
    if (given.isPresent()) {
      best = best.orBetter(fit(start));
    }
    if (best.cost + relaxation.objective() > (1 - TOLERANCE_SHARE) * tolerance * best.cost
        && best.cost > exactFit(part, rotationsOnly)) {
      LowRankOptions local =
          options.withRank(part.dimension).withBounding(LowRankOptions.Bounding.NONE);
      Settings quiet =
          own.withListener(progress -> {})
              .withMethod(Settings.AUTO)
              .withMaxIterations(settings.maxIterations() - relaxation.iterations());
      settings.listener().onActivity("refining");
      try {
        for (double[] y : List.of(rounded, start)) {
          if (!clock.isOver()) {
            best =
                best.orBetter(
                    fit(
                        rounding.round(
                            engine
                                .maximise(
                                    matrix,
                                    local.withStart(factor(y)),
                                    quiet.withTimeLimit(timeLeft()))
                                .factor())));
          }
        }
      } catch (RuntimeException | Error fault) {
        clock.cancelAfterFault("the refinement", fault);
      }
    }
    return new Solved(best, relaxation);
  }

  /**
   * The translations' terms shrink the unconstrained blocks unevenly, so the start comes from the
   * rotations alone.
   */
  private double[] chordal(ReducedCost matrix) {
    ReducedCost rotations =
        rotationsOnly || translations.isEmpty()
            ? matrix
            : new ReducedCost(part, Optional.empty(), factoriser);
    return rotations
        .chordal()
        .map(rounding::withoutReflections)
        .orElseGet(() -> part.rotationsOf(part.chained));
  }

  private Fit fit(double[] y) {
    double[] t =
        translations
            .map(it -> it.bestFor(y, part.dimension))
            .orElseGet(() -> part.translationsOf(part.chained));

    List<Pose> poses = part.poses(y, t);
    return new Fit(poses, Residuals.cost(part, poses, rotationsOnly));
  }

  private DenseMatrix factor(double[] y) {
    return DenseMatrix.ofRows(part.size() * part.dimension, part.dimension, y);
  }

  private double timeLeft() {
    return Math.max(0, clock.limit() - clock.seconds());
  }
}
