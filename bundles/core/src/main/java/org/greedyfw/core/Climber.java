package org.greedyfw.core;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import org.greedyfw.api.Clock;
import org.greedyfw.api.NoOptimumException;
import org.greedyfw.api.Progress;
import org.greedyfw.api.Settings;
import org.greedyfw.api.compute.Block;
import org.greedyfw.api.compute.Precision;
import org.greedyfw.api.compute.Workspace;
import org.greedyfw.api.search.Optimality;
import org.greedyfw.api.search.Pairing;
import org.greedyfw.api.solve.Duality;
import org.greedyfw.api.solve.Objective;
import org.greedyfw.api.solve.Oracle;
import org.greedyfw.api.solve.Result;
import org.greedyfw.api.solve.Run;
import org.greedyfw.api.solve.Shape;
import org.greedyfw.api.solve.Solver;
import org.greedyfw.api.solve.Stop;

/**
 * Takes one start as high as it goes.
 *
 * @param cost the multiplications in one evaluation of the objective
 * @param live whether the listener sees the iterates as they come
 */
record Climber(
    Solver solver, Pairing pairing, Settings settings, Clock clock, long cost, boolean live) {
  /** A linear objective whose gap is below this part of it is at its optimum, up to rounding. */
  private static final double EXACT = 1e-9;

  /** The passes over a point that a step makes, apart from the objective's and the oracle's own. */
  private static final int PASSES = 12;

  /** Climbs from a point that {@link Opening} has placed. */
  LocalMaximum climbFirst(
      Start start, Objective objective, Oracle oracle, Block point, SplittableRandom random) {
    List<Progress> path = new ArrayList<>();
    Run run = run(objective, oracle, point, path);
    if (!objective.isLinear()) {
      Boundedness.require(run, random);
    }
    return finish(start, run, solver.solve(run), path, random, false);
  }

  /** The end of a later start; empty if {@code searching} was over first, or the start failed. */
  Optional<LocalMaximum> climb(
      Population.Plan plan,
      Optional<Ranges> ranges,
      Objective objective,
      Workspace workspace,
      Clock searching) {
    Start start = plan.start();
    SplittableRandom random = start.stream(settings.seed());
    Shape shape = pairing.shape();
    try (Block point = workspace.allocate(shape.rows(), shape.columns(), Precision.DOUBLE)) {
      Oracle oracle = plan.parent().oracle.fork().orElseGet(() -> pairing.oracle(workspace));
      oracle.watch(searching);
      point.write(plan.parent().point);
      Kicks kicks = new Kicks(objective, oracle, random);
      switch (start.kind) {
        case KICK -> kicks.stepFrom(kicks.kick(start.point, start.share, ranges, point), point);
        case STEP -> kicks.stepFrom(start.point, point);
        default -> oracle.sample(random, point);
      }
      long flips = CoordinateAscent.run(objective, oracle, ranges, point);
      List<Progress> path = new ArrayList<>();
      Run run = run(objective, oracle, point, path);
      Result result = solver.solve(run.withClock(searching));
      if (result.stop() == Stop.TIME && Start.beats(result.objective(), start.record)) {
        // The end of the search time does not leave the best point half climbed.
        result = solver.solve(run.resumingAt(result.iteration()));
      }
      LocalMaximum end = finish(start, run, result, path, random, false);
      // Most ends are only counted, and should not keep a basis alive until their turn.
      return Optional.of(
          end.with(plan.mayAdmit(end.value()) ? oracle : plan.parent().oracle, flips));
    } catch (CancellationException beforeAFeasiblePoint) {
      return Optional.empty();
    } catch (NoOptimumException verdict) {
      throw verdict;
    } catch (RuntimeException | Error fault) {
      clock.cancelAfterFault("start " + (start.index + 1), fault);
      return Optional.empty();
    }
  }

  /** The end that a point near the set leads to; empty if time was up first. */
  Optional<LocalMaximum> climbFrom(double[] point, LocalMaximum best, Workspace workspace) {
    Population.Plan plan = new Population.Plan(Start.step(0, 0, point, best), best, best.value());
    return climb(plan, Optional.empty(), pairing.objective(workspace), workspace, clock);
  }

  /**
   * Goes on from the best end to better neighbours. One look at them costs as much as many kicks,
   * so no other end gets it.
   */
  LocalMaximum polish(LocalMaximum best, Objective objective, Workspace workspace) {
    Shape shape = pairing.shape();
    try (Block point = workspace.allocate(shape.rows(), shape.columns(), Precision.DOUBLE)) {
      point.write(best.point);
      List<Progress> path = new ArrayList<>(best.path);
      Run run =
          run(
              objective,
              best.oracle.fork().orElseGet(() -> pairing.oracle(workspace)),
              point,
              path);
      return finish(best.start, run, best.result, path, best.start.stream(settings.seed()), true);
    }
  }

  private Run run(Objective objective, Oracle oracle, Block point, List<Progress> path) {
    Settings own =
        live
            ? settings
            : settings.withListener(
                at ->
                    path.add(
                        Progress.of(
                            at.iteration(), at.seconds(), at.objective(), at.gap(), at.step())));
    return Run.of(objective, oracle, point, own).withClock(clock);
  }

  /** Only a point that may win gets the moves to tied vertices, and the checks behind a claim. */
  private LocalMaximum finish(
      Start start,
      Run run,
      Result climbed,
      List<Progress> path,
      SplittableRandom random,
      boolean withNeighbours) {
    run.oracle().watch(clock);
    Result result = climbed;
    Optimality optimality = Optimality.NONE;
    long descentWork = run.oracle().work() + (2 + result.iteration()) * stepCost(run);
    long work = descentWork;
    if (result.stop() == Stop.GAP && Start.beats(result.objective(), start.record)) {
      optimality = Optimality.STATIONARY;
      if (run.oracle().vertices().isPresent() && !run.objective().isLinear()) {
        VertexMoves moves =
            new VertexMoves(run, run.oracle().vertices().get(), random, stepCost(run));
        result = moves.ascend(solver, result, withNeighbours);
        work = moves.work() + (2 + result.iteration()) * stepCost(run);
        optimality =
            moves.isStrict()
                ? Optimality.STRICT_LOCAL
                : result.stop() == Stop.GAP ? optimality : Optimality.NONE;
      }
      optimality = optimality == Optimality.STATIONARY ? confirm(run, result) : optimality;
    }

    return new LocalMaximum(
        start, run.point().read(), result, optimality, path, run.oracle(), work, descentWork);
  }

  private long stepCost(Run run) {
    return cost + (long) PASSES * run.point().rows() * run.point().columns();
  }

  /** A gap of zero means nothing if the oracle's dual does not bear out its answer. */
  private Optimality confirm(Run run, Result result) {
    double gap = result.gap();
    Optional<Duality> duality = run.oracle().duality();
    if (duality.isPresent()) {
      try (Block gradient = run.point().like();
          Block move = run.point().like()) {
        run.objective().evaluate(run.point(), gradient);
        Duality.Optimum optimum = duality.get().certify(gradient.read());
        if (!optimum.isConfirmed()) {
          return Optimality.NONE;
        }
        move.write(optimum.point());
        move.combine(1, move, -1, run.point());
        gap = gradient.dot(move);
      } catch (CancellationException | NoOptimumException undecided) {
        return Optimality.NONE;
      }
    }
    // For a linear objective the gap is the distance to the optimum.
    return run.objective().isLinear() && gap <= EXACT * Math.abs(result.objective())
        ? Optimality.GLOBAL
        : Optimality.STATIONARY;
  }
}
