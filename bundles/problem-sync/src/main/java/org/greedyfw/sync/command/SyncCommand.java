package org.greedyfw.sync.command;

import java.math.RoundingMode;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.greedyfw.api.Arguments;
import org.greedyfw.api.Named;
import org.greedyfw.api.Parameter;
import org.greedyfw.api.Status;
import org.greedyfw.api.command.Answer;
import org.greedyfw.api.command.Digits;
import org.greedyfw.api.command.Invocation;
import org.greedyfw.api.command.ProblemType;
import org.greedyfw.sync.PoseEstimate;
import org.greedyfw.sync.PoseGraph;
import org.greedyfw.sync.PoseSync;
import org.greedyfw.sync.SyncOptions;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** The command {@code sync}. */
@Component(service = ProblemType.class, property = Named.NAME_PROPERTY + "=" + SyncCommand.NAME)
public final class SyncCommand implements ProblemType {
  static final String NAME = "sync";

  private static final Parameter<Path> GRAPH =
      Parameter.input("graph", "The measurements, as g2o; - for standard input.").positional();
  private static final Parameter<Boolean> ROTATIONS =
      Parameter.flag("rotations", "Fit the rotations alone.");
  private static final Parameter<Path> START =
      Parameter.input("start", "Start from the poses of a g2o file, such as one that --out wrote.");
  private static final Parameter<Path> OUT =
      Parameter.output("out", "Write the poses as g2o, followed by the input's edges.");

  private final PoseSync sync;

  /** Takes the typed service. */
  @Activate
  public SyncCommand(@Reference PoseSync sync) {
    this.sync = sync;
  }

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public String summary() {
    return "Find the poses that best fit relative measurements, and a bound on the best fit";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(GRAPH, OUT, ROTATIONS, START);
  }

  @Override
  public Answer run(Invocation invocation) {
    PoseGraph graph = invocation.read(GRAPH, PoseGraph.class);
    SyncOptions options =
        SyncOptions.defaults().withRotationsOnly(invocation.arguments().get(ROTATIONS));
    if (invocation.arguments().find(START).isPresent()) {
      options = options.withStart(invocation.read(START, PoseGraph.class));
    }
    PoseEstimate estimate = sync.solve(graph, options, invocation.settings());
    String certainty = estimate.isProved() ? "proved" : "estimated";
    Answer answer =
        Answer.of(estimate)
            .field("cost", estimate.objective())
            .field("lower_bound", estimate.lowerBound())
            .field("gap", estimate.gap())
            .field("bound", certainty)
            .field("poses", graph.size())
            .field("edges", graph.measurements().size())
            .field("parts", estimate.parts())
            .field("rank", estimate.rank())
            .line(
                "Graph",
                "%d poses in %d-D, %d edges%s",
                graph.size(),
                graph.dimension(),
                graph.measurements().size(),
                estimate.parts() > 1 ? ", " + estimate.parts() + " parts" : "")
            .line(
                options.isRotationsOnly() ? "Rotation cost" : "Cost",
                "%s (%s)",
                Digits.of(estimate.objective(), 9),
                quality(estimate))
            .line(
                "Lower bound",
                "%s (%s)",
                Digits.of(estimate.lowerBound(), 9, RoundingMode.FLOOR),
                certainty)
            .line(
                "Relaxation",
                "rank %d%s",
                estimate.rank(),
                estimate.hasRelaxationGap()
                    ? "; it costs less than the poses, which are rounded from it and refined"
                    : "")
            .file(OUT, estimate::graph)
            .chart(() -> Trajectories.of("Before", graph))
            .chart(() -> Trajectories.of("After", estimate.graph()));
    return advice(estimate, invocation.arguments()).map(answer::advise).orElse(answer);
  }

  private static String quality(PoseEstimate estimate) {
    if (estimate.gap() == 0) {
      return "an exact fit, up to rounding";
    }
    return (estimate.isProved() ? "at most " : "by estimate at most ")
        + Digits.of(100 * estimate.gap(), 2, RoundingMode.UP)
        + "% of it could be saved";
  }

  private static Optional<String> advice(PoseEstimate estimate, Arguments arguments) {
    if (estimate.status() == Status.STALLED) {
      return Optional.of(
          estimate.hasRelaxationGap()
              ? "looking for false loop closures, since noise this large leaves the relaxation a gap"
              : "a larger --tol, since rounding can limit the proof when errors are tiny, distances long or weights far apart");
    }
    return arguments
        .find(OUT)
        .filter(file -> estimate.status() != Status.CONVERGED)
        .map(file -> "--start " + file + " to go on from here");
  }
}
