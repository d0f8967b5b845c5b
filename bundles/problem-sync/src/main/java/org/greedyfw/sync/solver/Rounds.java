package org.greedyfw.sync.solver;

import java.util.Optional;
import org.greedyfw.api.Clock;
import org.greedyfw.api.Listener;
import org.greedyfw.api.Progress;
import org.greedyfw.api.Settings;
import org.greedyfw.api.Status;
import org.greedyfw.api.data.DenseMatrix;
import org.greedyfw.api.lowrank.LowRankEngine;
import org.greedyfw.api.lowrank.LowRankOptions;
import org.greedyfw.api.lowrank.LowRankSolution;

/**
 * The engine's calls for one part. They share its limits, and the listener sees them as one run on
 * the cost.
 */
final class Rounds {
  private final LowRankEngine engine;
  private final ReducedCost matrix;
  private final LowRankOptions options;
  private final Settings settings;
  private final Clock clock;
  private long iterations;
  private boolean begun;

  Rounds(
      LowRankEngine engine,
      ReducedCost matrix,
      LowRankOptions options,
      Settings settings,
      Clock clock) {
    this.engine = engine;
    this.matrix = matrix;
    this.options = options;
    this.settings = settings;
    this.clock = clock;
  }

  long iterations() {
    return iterations;
  }

  /** The limit that has been reached, if one has. */
  Optional<Status> limit() {
    if (clock.isOver()) {
      return Optional.of(Status.TIME_LIMIT);
    }
    return Optional.of(Status.ITERATION_LIMIT).filter(it -> iterations >= settings.maxIterations());
  }

  /** Descends among orthogonal blocks, and tries to prove the end optimal. */
  LowRankSolution descend(DenseMatrix start, double tolerance) {
    return run(options.withStart(start).withRank(start.columns()), tolerance, 1);
  }

  /** The same with no bound. */
  LowRankSolution refine(DenseMatrix start, double tolerance) {
    return run(
        options
            .withStart(start)
            .withRank(start.columns())
            .withBounding(LowRankOptions.Bounding.NONE),
        tolerance,
        1);
  }

  /** Solves the relaxation, and leaves some of the time for refining what is rounded from it. */
  LowRankSolution relax(DenseMatrix start, double tolerance) {
    return run(options.withStart(start), tolerance, 0.75);
  }

  private LowRankSolution run(LowRankOptions chosen, double tolerance, double timeShare) {
    long first = iterations;
    boolean resumed = begun;
    Listener numbered =
        at -> {
          if (at.iteration() > 0 || !resumed) {
            settings
                .listener()
                .onIterate(
                    Progress.of(
                        first + at.iteration(),
                        clock.seconds(),
                        -at.objective(),
                        at.gap(),
                        at.step()));
          }
        };
    begun = true;
    LowRankSolution solution =
        engine.maximise(
            matrix,
            chosen,
            settings
                .withTolerance(tolerance)
                .withListener(numbered)
                .withMaxIterations(settings.maxIterations() - first)
                .withTimeLimit(timeShare * Math.max(0, clock.limit() - clock.seconds())));
    iterations += solution.iterations();
    return solution;
  }
}
