package org.greedyfw.sync.solver;

import java.util.List;
import java.util.Optional;
import org.greedyfw.api.Clock;
import org.greedyfw.api.InputException;
import org.greedyfw.api.Settings;
import org.greedyfw.api.Status;
import org.greedyfw.api.data.DenseMatrix;
import org.greedyfw.api.lowrank.LowRankEngine;
import org.greedyfw.api.lowrank.LowRankOptions;
import org.greedyfw.api.lowrank.LowRankSolution;
import org.greedyfw.sync.Pose;

/**
 * Solves one connected part. A descent from the chordal start is usually proved optimal at once. If
 * not, rounds of the relaxation follow, each finer than the last, and each is rounded and refined.
 */
final class PartSolver {
  /** The engine's share of the tolerance, which leaves some for recounting the cost. */
  private static final double TOLERANCE_SHARE = 0.9;

  /** A round of the relaxation aims at this part of the gap that is left. */
  private static final double FINER = 0.1;

  /**
   * A relaxation that is not tight converges slowly, and its last digits hardly change the gap. So
   * after this many edges times columns in products, about two seconds, rounds go on only while
   * they could halve a gap of more than ten times the tolerance.
   */
  private static final double USUAL_WORK = 2e7;

  private static final double WORTHWHILE = 0.5;

  private final LowRankEngine engine;
  private final Part part;
  private final boolean rotationsOnly;
  private final Factoriser factoriser;
  private final Clock clock;
  private final Rounding rounding;
  private final Optional<Translations> translations;
  private final double exactFit;

  /** Poses and their cost. */
  record Fit(List<Pose> poses, double cost) {
    Fit orBetter(Fit other) {
      return other.cost < cost ? other : this;
    }
  }

  /**
   * The best poses, and what the relaxation says of them.
   *
   * @param relaxation the round with the best bound
   * @param status how the last round ended
   */
  record Solved(Fit fit, LowRankSolution relaxation, long iterations, Status status) {
    /** The relative gap to the bound. */
    double gap() {
      return (fit.cost + relaxation.upperBound()) / fit.cost;
    }
  }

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
    exactFit = Residuals.exactFit(part, rotationsOnly);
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

  /** With {@code thorough} the relaxation is solved to the tolerance, whatever that costs. */
  Solved solve(Optional<List<Pose>> given, double tolerance, boolean thorough, Settings settings) {
    // If time is up before the translations are eliminated, the rotations' bound still holds for
    // the poses.
    ReducedCost matrix =
        new ReducedCost(part, translations.filter(it -> !rotationsOnly), factoriser);
    double[] start = given.map(part::rotationsOf).orElseGet(() -> chordal(matrix));
    LowRankOptions options =
        LowRankOptions.defaults().withBlockRows(part.dimension).withGoal(-exactFit);
    if (matrix.prover().isEmpty() && factoriser.clock().isOver()) {
      // An estimate is for a graph that has no proof, not for a run that has no time.
      options = options.withBounding(LowRankOptions.Bounding.NONE);
    }
    Rounds rounds = new Rounds(engine, matrix, options, settings, clock);
    double finest = TOLERANCE_SHARE * tolerance;
    LowRankSolution first = rounds.descend(factor(start), finest);
    Solved best = new Solved(fit(first), first, rounds.iterations(), first.status());
    try {
      LowRankSolution relaxed = first;
      double aim = Double.POSITIVE_INFINITY;
      while (best.gap() > tolerance && best.fit.cost > exactFit) {
        Optional<Status> limit = rounds.limit();
        if (limit.isPresent()) {
          return new Solved(best.fit, best.relaxation, rounds.iterations(), limit.get());
        }
        boolean exhausted =
            aim <= finest || (Double.isFinite(aim) && relaxed.status() != Status.CONVERGED);
        boolean worthwhile =
            relaxed.gap() >= WORTHWHILE * best.gap() && FINER * best.gap() >= tolerance;
        if (exhausted || !(thorough || worthwhile || matrix.work() <= USUAL_WORK)) {
          break;
        }
        aim = Math.max(finest, FINER * Math.min(aim, best.gap()));
        relaxed = rounds.relax(relaxed.factor(), aim);
        best = improved(best, relaxed, rounds, finest);
      }
    } catch (RuntimeException | Error fault) {
      clock.cancelAfterFault("the relaxation at a higher rank", fault);
    }
    return best;
  }

  private Solved improved(Solved best, LowRankSolution relaxed, Rounds rounds, double tolerance) {
    Fit fit =
        relaxed.iterations() == 0
            ? best.fit
            : best.fit.orBetter(
                fit(rounds.refine(factor(rounding.round(relaxed.factor())), tolerance)));
    return new Solved(
        fit,
        relaxed.upperBound() <= best.relaxation.upperBound() ? relaxed : best.relaxation,
        rounds.iterations(),
        relaxed.status());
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

  private Fit fit(LowRankSolution solution) {
    double[] y = rounding.round(solution.factor());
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
}
