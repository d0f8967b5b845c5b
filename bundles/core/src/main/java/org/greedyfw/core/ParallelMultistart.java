package org.greedyfw.core;

import java.util.Optional;
import java.util.OptionalLong;
import java.util.SplittableRandom;
import org.greedyfw.api.Clock;
import org.greedyfw.api.Settings;
import org.greedyfw.api.Status;
import org.greedyfw.api.Workers;
import org.greedyfw.api.compute.Backend;
import org.greedyfw.api.compute.Block;
import org.greedyfw.api.compute.Factorisations;
import org.greedyfw.api.compute.Precision;
import org.greedyfw.api.compute.Workspace;
import org.greedyfw.api.data.DenseMatrix;
import org.greedyfw.api.data.Memory;
import org.greedyfw.api.search.Multistart;
import org.greedyfw.api.search.Optimality;
import org.greedyfw.api.search.Pairing;
import org.greedyfw.api.search.Solution;
import org.greedyfw.api.search.Starts;
import org.greedyfw.api.solve.Geometry;
import org.greedyfw.api.solve.Objective;
import org.greedyfw.api.solve.Oracle;
import org.greedyfw.api.solve.Result;
import org.greedyfw.api.solve.Shape;
import org.greedyfw.api.solve.Solver;
import org.greedyfw.api.solve.Stop;
import org.greedyfw.api.tree.TreeSearch;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/**
 * Climbs from a first start, shares the later ones among threads, and keeps the best of their ends.
 */
@Component(service = Multistart.class)
public final class ParallelMultistart implements Multistart {
  /** Beyond this many entries the threads serve better inside each product than across starts. */
  private static final long MOST_ENTRIES_TO_REPEAT = 1 << 22;

  private final Solver solver;
  private final Factorisations factorisations;
  private final TreeSearch trees;

  /** Takes the loop, the means to test a quadratic for convexity, and the search that proves. */
  @Activate
  public ParallelMultistart(
      @Reference Solver solver,
      @Reference Factorisations factorisations,
      @Reference TreeSearch trees) {
    this.solver = solver;
    this.factorisations = factorisations;
    this.trees = trees;
  }

  @Override
  public Solution maximise(Pairing pairing, Starts starts, Settings settings) {
    Clock clock = settings.startClock();
    Shape shape = pairing.shape();
    long dimension = (long) shape.rows() * shape.columns();
    Memory.require(64.0 * dimension, "a search over points of " + shape);
    return solver.onBackend(
        settings,
        pairing.entries(),
        shape.columns(),
        backend -> search(pairing, starts, settings, clock, backend));
  }

  private Solution search(
      Pairing pairing, Starts starts, Settings settings, Clock clock, Backend backend) {
    Shape shape = pairing.shape();
    long dimension = (long) shape.rows() * shape.columns();
    long cost = pairing.entries() * shape.columns() + dimension;

    try (Workers workers = new Workers(settings.threads());
        Workspace workspace = backend.open(workers)) {
      Objective objective = pairing.objective(workspace);
      Oracle oracle = pairing.oracle(workspace);
      if (starts.isExact()) {
        ExactFinish.require(objective, oracle, shape);
      }
      if (oracle.geometry() == Geometry.GENERAL) {
        Convexity.require(objective, factorisations, workers, clock);
      }
      int most = SearchLimits.mostStarts(starts, objective, oracle, dimension);
      Climber climber =
          new Climber(
              solver,
              pairing,
              withMethodFor(objective, oracle, settings),
              clock,
              cost,
              most == 1 && !starts.isExact());
      Leaderboard board = new Leaderboard(clock);
      Population population =
          new Population(dimension, oracle.duality().isPresent(), settings.seed());
      Opening opening = new Opening(objective, oracle, board, clock);
      try (Block point = workspace.allocate(shape.rows(), shape.columns(), Precision.DOUBLE)) {
        Start first = Start.first();
        SplittableRandom random = first.stream(settings.seed());
        opening.begin(starts.first(), factorisations, point, random, settings);
        board.enter(climber.climbFirst(first, objective, oracle, point, random));
      }
      population.enter(board.best());
      SearchLimits limits = SearchLimits.after(board.best(), starts, most, clock);
      opening
          .relaxed()
          .filter(point -> board.best().work < SearchLimits.DEFAULT_WORK)
          .ifPresent(population::suggest);
      Schedule schedule = new Schedule(board, population, limits, clock, settings.listener());
      Lane lane = new Lane(climber, schedule, opening.ranges(), limits.searching().orElse(clock));
      if (most > 2 && cost <= MOST_ENTRIES_TO_REPEAT && workers.count() > 1) {
        workers.forEach(
            Math.min(workers.count(), most - 1), (index, worker) -> lane.climbAlone(backend));
      } else {
        lane.climbWhileAny(objective, workspace);
      }
      boolean cutShort = schedule.finish() || opening.wasCutShort();
      if (oracle.vertices().isPresent()
          && !objective.isLinear()
          && !board.isSolved()
          && limits.work() > 0) {
        board.improve(climber.polish(board.best(), objective, workspace));
      }
      OptionalLong nodes = OptionalLong.empty();
      if (starts.isExact()) {
        ExactFinish finish = new ExactFinish(trees, climber, backend, board);
        nodes =
            OptionalLong.of(
                opening.secantBound().map(root -> finish.run(root, starts.offset())).orElse(1L));
        cutShort = clock.isOver();
      }
      return solution(board, cutShort, nodes, climber, backend.name(), workspace.kernel());
    }
  }

  /** The work of one thread. */
  private record Lane(
      Climber climber, Schedule schedule, Optional<Ranges> ranges, Clock searching) {
    void climbAlone(Backend backend) {
      try (Workers alone = new Workers(1);
          Workspace own = backend.open(alone)) {
        climbWhileAny(climber.pairing().objective(own), own);
      }
    }

    void climbWhileAny(Objective objective, Workspace workspace) {
      try {
        for (Optional<Population.Plan> plan = schedule.claim();
            plan.isPresent();
            plan = schedule.claim()) {
          Optional<LocalMaximum> end =
              climber.climb(plan.get(), ranges, objective, workspace, searching);
          end.ifPresent(schedule::enter);
          if (end.filter(found -> !isCutShort(found.result)).isEmpty()) {
            schedule.close(climber.clock().isOver());
          }
        }
      } finally {
        schedule.close(false);
      }
    }
  }

  /** Shows the winner's iterates to the listener, and sums up. */
  private static Solution solution(
      Leaderboard board,
      boolean cutShort,
      OptionalLong nodes,
      Climber climber,
      String backend,
      String kernel) {
    LocalMaximum best = board.best();
    best.path.forEach(climber.settings().listener()::onIterate);
    Status status = best.result.stop().status();
    boolean unconfirmed =
        status == Status.CONVERGED && best.optimality == Optimality.NONE && !board.isSolved();
    if (cutShort || climber.clock().isCancelled() || (unconfirmed && climber.clock().isOver())) {
      status = climber.clock().isCancelled() ? Status.INTERRUPTED : Status.TIME_LIMIT;
    } else if (nodes.isPresent()) {
      status = Status.STALLED;
    } else if (unconfirmed) {
      status = Status.STALLED;
      climber
          .settings()
          .note("the last linear program is too badly conditioned for its optimum to be confirmed");
    }
    Shape shape = climber.pairing().shape();
    DenseMatrix point = DenseMatrix.ofRows(shape.rows(), shape.columns(), best.point);
    return new SearchResult(
        new SearchResult.Summary(
            point,
            best.result,
            best.optimality,
            status,
            board.count(),
            board.hits(),
            nodes,
            backend,
            kernel),
        board.history());
  }

  private static boolean isCutShort(Result result) {
    return result.stop() == Stop.TIME || result.stop() == Stop.CANCELLATION;
  }

  /** Momentum helps on curved sets; between vertices it only costs a second call of the oracle. */
  private static Settings withMethodFor(Objective objective, Oracle oracle, Settings settings) {
    boolean curved = oracle.geometry() != Geometry.GENERAL && !objective.isLinear();
    return curved && settings.method().equals(Settings.AUTO)
        ? settings.withMethod(MomentumMethod.NAME)
        : settings;
  }
}
