package org.greedyfw.engine.lowrank;

import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.SplittableRandom;
import org.greedyfw.api.Clock;
import org.greedyfw.api.InputException;
import org.greedyfw.api.Progress;
import org.greedyfw.api.Settings;
import org.greedyfw.api.Status;
import org.greedyfw.api.Workers;
import org.greedyfw.api.compute.Block;
import org.greedyfw.api.compute.Operator;
import org.greedyfw.api.compute.Workspace;
import org.greedyfw.api.data.Matrix;
import org.greedyfw.api.lowrank.LowRankOptions;
import org.greedyfw.api.lowrank.LowRankSolution;
import org.greedyfw.api.solve.Objective;
import org.greedyfw.api.solve.Preconditioner;
import org.greedyfw.api.solve.Result;
import org.greedyfw.api.solve.Run;
import org.greedyfw.api.solve.StiefelBlocks;
import org.greedyfw.api.solve.Stop;
import org.greedyfw.engine.lowrank.bound.Certificate;
import org.greedyfw.engine.lowrank.bound.Certifier;
import org.greedyfw.engine.lowrank.bound.Inspection;
import org.jspecify.annotations.Nullable;

/**
 * One solve, as a series of stages. Each stage is a run of the solver, which the {@link StageRule}
 * ends.
 */
final class RelaxationRun {

  /** New columns start this strong: a weak column grows far more slowly than a strong one fades. */
  private static final double NEW_COLUMNS = 1;

  /** A factor at a saddle is disturbed at most this often. */
  private static final int MOST_DISTURBANCES = 2;

  private final Services services;
  private final LowRankOptions options;
  private final Settings settings;
  private final Clock clock;
  private final RankPolicy ranks;
  private final Workspace workspace;

  private final Formulation formulation;
  private final Objective objective;
  private final StiefelBlocks blocks;
  private final Optional<Preconditioner> preconditioner;
  private final Optional<Staircase> staircase;
  private final Optional<Rebalancer> rebalancer;
  private final Certifier certifier;
  private final GapTracker tracker;
  private final FactorSaver saver;
  private final SplittableRandom random;
  private Block point;
  private int disturbances;
  private @Nullable Result latest;

  /** The status if the gap stays open: stalled, unless a limit kept the rank from growing. */
  private Status unmet = Status.STALLED;

  RelaxationRun(
      Services services,
      Setup setup,
      LowRankOptions options,
      Settings given,
      Clock clock,
      RankPolicy ranks,
      Workspace workspace,
      Workers workers) {
    this.services = services;
    this.options = options;
    this.clock = clock;
    this.ranks = ranks;
    this.workspace = workspace;
    formulation = setup.formulation();
    blocks = formulation.blocks();
    preconditioner = setup.preconditioner();
    saver = new FactorSaver(options, given.listener(), this::point, formulation, clock);
    settings =
        given
            .withMethod(setup.method())
            .withListener(saver.rescaled(formulation.unit(), formulation.userObjective(0)));
    random = new SplittableRandom(given.seed());
    Operator operator = formulation.load(workspace);
    rebalancer =
        setup.rebalancing()
            ? operator.sweeper().map(it -> new Rebalancer(operator, it))
            : Optional.empty();
    objective =
        new TraceForm(
            rebalancer.isPresent() ? rebalancer.get() : operator, formulation.leastEigenvalue());
    certifier =
        new Certifier(
            formulation,
            blocks,
            operator,
            workspace,
            workers,
            options.cutoff() == Double.NEGATIVE_INFINITY,
            random.split());
    tracker =
        new GapTracker(formulation, operator, certifier, services.factorisations(), options, given);
    staircase =
        preconditioner.map(
            it -> new Staircase(operator, it, blocks, services.factorisations(), random));
    point = workspace.allocate(formulation.size(), ranks.initial(), setup.precision());
  }

  LowRankSolution solve(String backend) {
    initialise();
    double proofCost =
        verifies() || formulation.hasOwnProver() ? certifier.insistOnProof(clock) : 0;
    Timetable timetable = new Timetable(clock, formulation, settings.maxIterations(), proofCost);
    Fallback fallback = new Fallback(formulation);
    Status status;
    try {
      status = iterate(timetable, fallback);
    } catch (RuntimeException | Error fault) {
      // A device that refuses the work leaves it to another backend.
      if (fault instanceof InputException || !fallback.exists()) {
        throw fault;
      }
      clock.cancelAfterFault("a later stage of the relaxation", fault);
      point = fallback.betterOf(point, Double.NEGATIVE_INFINITY);
      tracker.forget();
      status = Status.INTERRUPTED;
    }
    return finish(Objects.requireNonNull(latest), backend, timetable, status);
  }

  /** Runs stages until none is left to try, and returns the status if the gap stays open. */
  private Status iterate(Timetable timetable, Fallback fallback) {
    OptionalLong resumedAt = OptionalLong.empty();
    while (true) {
      Clock iterating = timetable.forIterating(point.columns());
      RankOutlook outlook =
          unmet == Status.STALLED ? ranks.outlook(point.columns()) : RankOutlook.FIXED;
      StageRule monitor =
          staircase.isPresent()
              ? new PreconditionedMonitor(
                  tracker, point, staircase.get().negligible(), outlook, iterating)
              : new Monitor(tracker, point, rebalancer, resumedAt.orElse(0), outlook, iterating);
      Result result = stage(resumedAt, monitor, iterating);
      latest = result;
      long iteration = result.iteration();
      if (result.stop() == Stop.NO_PROGRESS) {
        monitor.review(iteration);
      }
      Status limit = limitReached(iteration, iterating);
      if (limit == Status.INTERRUPTED && !tracker.isClosed()) {
        point = fallback.betterOf(point, result.objective());
        tracker.forget();
      }
      if (tracker.isClosed() || limit != null) {
        return limit == null ? Status.CONVERGED : limit;
      }
      fallback.offer(point, result.objective());
      if (!meet(monitor, timetable, iteration)) {
        if (rebalancer.isPresent()) {
          rebalancer.get().steady(point);
          tracker.forget();
        }
        return unmet;
      }
      resumedAt = OptionalLong.of(iteration);
    }
  }

  private Block point() {
    return point;
  }

  private @Nullable Status limitReached(long iteration, Clock iterating) {
    if (clock.isCancelled()) {
      return Status.INTERRUPTED;
    }
    if (iteration >= settings.maxIterations()) {
      return Status.ITERATION_LIMIT;
    }
    return iterating.isOver() ? Status.TIME_LIMIT : null;
  }

  private void initialise() {
    if (options.start().isEmpty()) {
      blocks.sample(random, point);
      return;
    }
    Matrix start = options.start().get();
    Factors.load(start, formulation, point);
    if (start.columns() < point.columns()) {
      Factors.disturb(point, blocks, start.columns(), NEW_COLUMNS / 4, random);
    }
  }

  private boolean verifies() {
    return options.bounding() == LowRankOptions.Bounding.PROVED;
  }

  private boolean meetsGoal(Progress at) {
    if (tracker.isAtGoal(at.objective())) {
      tracker.inspect(point, at.iteration());
    }
    return tracker.isClosed();
  }

  private Result stage(OptionalLong resumedAt, StageRule monitor, Clock iterating) {
    Run run =
        Run.of(objective, blocks, point, settings)
            .withClock(iterating)
            .withRule(at -> meetsGoal(at) || monitor.test(at));
    run = preconditioner.map(run::withPreconditioner).orElse(run);

    if (resumedAt.isPresent()) {
      run = run.resumingAt(resumedAt.getAsLong());
    }
    if (options.shift().isPresent()) {
      run = run.withShift(options.shift().getAsDouble() / formulation.unit());
    }
    return services.solver().solve(run);
  }

  /** Changes the factor so that another stage can get further; false if there is nothing to try. */
  private boolean meet(StageRule monitor, Timetable timetable, long iteration) {
    StageRule.Need need = monitor.need();
    if (need == StageRule.Need.COLUMNS) {
      int old = point.columns();
      int rank =
          ranks.after(old, monitor.shortfall(), tracker.inspect(point, iteration).span().weakest());
      Optional<Status> obstacle = timetable.obstacleToGrowing(rank, iteration);
      if (obstacle.isPresent()) {
        unmet = obstacle.get();
      } else {
        // Where little is missing, a rebalancing will strengthen the few columns that are wanted.
        boolean gently = rebalancer.isPresent() && monitor.shortfall() == 0;
        point = Factors.widened(point, rank);
        Factors.disturb(point, blocks, old, gently ? NEW_COLUMNS / 5 : NEW_COLUMNS, random);
      }
    } else if (need == StageRule.Need.ASCENT) {
      Inspection factor = tracker.inspect(point, iteration);
      Optional<Block> next =
          staircase
              .orElseThrow()
              .climb(
                  point,
                  factor,
                  tracker.allowance(factor.objective()),
                  timetable.forIterating(point.columns()));
      point = next.orElse(point);
      return next.isPresent();
    } else if (need == StageRule.Need.PRECISION) {
      Block exact = Factors.exactCopy(point);
      point.close();
      point = exact;
    } else if (need == StageRule.Need.DISTURBANCE && disturbances++ < MOST_DISTURBANCES) {
      Factors.disturb(point, blocks, 0, NEW_COLUMNS / 4, random);
    } else {
      return false;
    }
    return true;
  }

  /** Settles the bound, which may yet close the gap; if not, the status is {@code otherwise}. */
  private LowRankSolution finish(
      Result result, String backend, Timetable timetable, Status otherwise) {
    Certificate certificate =
        tracker.settle(point, result.iteration(), () -> timetable.forLastBound(point.columns()));
    if (verifies() && !certificate.isProved()) {
      settings.note("the factorisation did not finish, so the bound is only estimated");
    }
    HostFactor factor = new HostFactor(point, formulation);
    double value = tracker.objective(certificate);
    double seconds = clock.seconds();
    saver.finish(value);
    return new Solution(
        tracker.isClosed() ? Status.CONVERGED : otherwise,
        result.method(),
        backend,
        workspace.kernel(),
        result.iteration(),
        value,
        seconds,
        certificate.bound(),
        tracker.relativeGap(certificate),
        certificate.isProved(),
        factor,
        certificate::dual,
        result.shift() * formulation.unit(),
        result.rate());
  }
}
