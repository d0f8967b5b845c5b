package org.greedyfw.sync.solver;

import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.greedyfw.api.Clock;
import org.greedyfw.api.Status;
import org.greedyfw.api.data.RigorousSum;
import org.greedyfw.api.lowrank.LowRankSolution;
import org.greedyfw.sync.Pose;
import org.greedyfw.sync.PoseEstimate;
import org.greedyfw.sync.PoseGraph;
import org.jspecify.annotations.Nullable;

/** Adds up the parts' answers. */
final class Totals {
  private final PoseGraph graph;
  private final SpanningForest forest;
  private final boolean rotationsOnly;
  private final Pose[] poses;
  private final RigorousSum bound = RigorousSum.of(0);
  private @Nullable LowRankSolution first;
  private double cost;

  private boolean exact = true;

  /** What the relaxation itself costs less than the poses. */
  private double relaxationGap;

  private boolean proved = true;
  private Status worst = Status.CONVERGED;
  private long iterations;
  private int rank;

  Totals(PoseGraph graph, SpanningForest forest, boolean rotationsOnly) {
    this.graph = graph;
    this.forest = forest;
    this.rotationsOnly = rotationsOnly;
    poses = IntStream.range(0, graph.size()).mapToObj(forest::chained).toArray(Pose[]::new);
  }

  void add(Part part, PartSolver.Solved solved) {
    LowRankSolution relaxation = solved.relaxation();
    first = first == null ? relaxation : first;
    add(part, solved.fit(), solved.status());
    bound.add(-relaxation.upperBound());
    relaxationGap += solved.fit().cost() + relaxation.objective();
    proved &= relaxation.isProved();
    iterations = Math.max(iterations, solved.iterations());
    rank = Math.max(rank, relaxation.rank());
  }

  /** Adds a part for which there was no time. Its bound is zero. */
  void addUnsolved(Part part, List<Pose> start) {
    List<Pose> moved = part.poses(part.rotationsOf(start), part.translationsOf(start));
    add(
        part,
        new PartSolver.Fit(moved, Residuals.cost(part, moved, rotationsOnly)),
        Status.TIME_LIMIT);
  }

  PoseEstimate estimate(double tolerance, Clock clock) {
    PoseGraph.Builder solved = PoseGraph.builder(graph.dimension());
    for (int i = 0; i < poses.length; i++) {
      solved.addPose(graph.id(i), poses[i]);
    }
    graph.measurements().forEach(solved::addMeasurement);
    double gap = exact ? 0 : (cost - bound.lower()) / cost;
    Status status = gap <= tolerance ? Status.CONVERGED : whyOpen(clock);
    LowRankSolution largest = Objects.requireNonNull(first);
    return new Estimate(
        status,
        largest.method(),
        largest.backend(),
        largest.kernel(),
        iterations,
        cost,
        clock.seconds(),
        solved.build(),
        bound.lower(),
        gap,
        proved,
        status == Status.STALLED && relaxationGap > Math.max(tolerance, gap / 2) * cost,
        rank,
        forest.parts());
  }

  private Status whyOpen(Clock clock) {
    if (clock.isOver()) {
      return clock.isCancelled() ? Status.INTERRUPTED : Status.TIME_LIMIT;
    }
    return worst == Status.CONVERGED ? Status.STALLED : worst;
  }

  private void add(Part part, PartSolver.Fit fit, Status status) {
    for (int i = 0; i < part.size(); i++) {
      poses[part.members[i]] = fit.poses().get(i);
    }
    cost += fit.cost();
    if (fit.cost() > Residuals.exactFit(part, rotationsOnly)) {
      exact = false;
      worst = status.compareTo(worst) > 0 ? status : worst;
    }
  }
}
