package org.greedyfw.sync.solver;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.greedyfw.api.Clock;
import org.greedyfw.api.InputException;
import org.greedyfw.api.Settings;
import org.greedyfw.api.Workers;
import org.greedyfw.api.compute.Factorisations;
import org.greedyfw.api.lowrank.LowRankEngine;
import org.greedyfw.sync.Measurement;
import org.greedyfw.sync.Pose;
import org.greedyfw.sync.PoseEstimate;
import org.greedyfw.sync.PoseGraph;
import org.greedyfw.sync.PoseSync;
import org.greedyfw.sync.SyncOptions;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Synchronises a graph part by part, through its semidefinite relaxation. */
@Component(service = PoseSync.class)
public final class RelaxedSync implements PoseSync {
  private static final double DEFAULT_TOLERANCE = 1e-4;

  /** Seconds beyond a time limit that the factorisations for a first answer may take. */
  private static final double GRACE = 0.3;

  private final LowRankEngine engine;
  private final Factorisations factorisations;

  /** Takes the services that a run is made of. */
  @Activate
  public RelaxedSync(@Reference LowRankEngine engine, @Reference Factorisations factorisations) {
    this.engine = engine;
    this.factorisations = factorisations;
  }

  @Override
  public PoseEstimate solve(PoseGraph graph, SyncOptions options, Settings settings) {
    Clock clock = settings.startClock();
    if (graph.measurements().isEmpty()) {
      throw new InputException("the graph has no measurement");
    }
    options.start().ifPresent(start -> check(start, graph));
    double tolerance = settings.tolerance().orElse(DEFAULT_TOLERANCE);
    SpanningForest forest = new SpanningForest(graph);
    List<Part> parts = Part.of(graph, forest);
    Totals totals = new Totals(graph, forest, options.isRotationsOnly());
    double edgesLeft = graph.measurements().size();
    try (Workers workers = new Workers(settings.threads())) {
      for (int k = 0; k < parts.size(); k++) {
        Part part = parts.get(k);
        Optional<List<Pose>> start =
            options
                .start()
                .map(
                    given ->
                        Arrays.stream(part.members)
                            .mapToObj(i -> given.pose(graph.id(i)).orElseThrow())
                            .toList());
        double now = clock.seconds();
        Clock share =
            clock.until(now + (clock.limit() - now) * Math.max(0.5, part.edges() / edgesLeft));
        edgesLeft -= part.edges();
        Settings own = settings.withCancellation(clock::isCancelled);
        Factoriser factoriser =
            new Factoriser(factorisations, workers, share.until(share.limit() + GRACE));
        Function<Settings, PartSolver.Solved> solve =
            chosen ->
                new PartSolver(engine, part, options.isRotationsOnly(), factoriser, share)
                    .solve(start, tolerance, settings.tolerance().isPresent(), chosen);
        if (k == 0) {
          totals.add(part, solve.apply(own));
        } else {
          settings.listener().onActivity("part " + (k + 1) + " of " + parts.size());
          attempt(() -> solve.apply(own.withListener(progress -> {})), clock)
              .ifPresentOrElse(
                  solved -> totals.add(part, solved),
                  () -> totals.addUnsolved(part, start.orElse(part.chained)));
        }
      }
    }
    return totals.estimate(tolerance, clock);
  }

  /** A later part that fails must not cost the answers of the earlier ones. */
  private static Optional<PartSolver.Solved> attempt(
      Supplier<PartSolver.Solved> solve, Clock clock) {
    try {
      return clock.isOver() ? Optional.empty() : Optional.of(solve.get());
    } catch (InputException refusal) {
      throw refusal;
    } catch (RuntimeException | Error fault) {
      clock.cancelAfterFault("a part of the graph", fault);
      return Optional.empty();
    }
  }

  private static void check(PoseGraph start, PoseGraph graph) {
    if (start.dimension() != graph.dimension()) {
      throw new InputException(
          "the start is " + start.dimension() + "-D, but the graph is " + graph.dimension() + "-D");
    }
    for (Measurement edge : graph.measurements()) {
      for (long id : new long[] {edge.from(), edge.to()}) {
        if (start.pose(id).isEmpty()) {
          throw new InputException("the start has no value for pose " + id);
        }
      }
    }
  }
}
