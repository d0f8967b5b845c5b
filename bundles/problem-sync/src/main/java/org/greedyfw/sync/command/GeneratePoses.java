package org.greedyfw.sync.command;

import java.nio.file.Path;
import java.util.List;
import org.greedyfw.api.Arguments;
import org.greedyfw.api.Named;
import org.greedyfw.api.Parameter;
import org.greedyfw.api.command.Answer;
import org.greedyfw.api.command.Command;
import org.greedyfw.api.command.CommonParameters;
import org.greedyfw.api.command.Invocation;
import org.greedyfw.sync.PoseGraph;
import org.osgi.service.component.annotations.Component;

/** The command {@code generate poses}. */
@Component(service = Command.class, property = Named.NAME_PROPERTY + "=" + GeneratePoses.NAME)
public final class GeneratePoses implements Command {
  static final String NAME = "generate poses";

  private static final Parameter<Integer> POSES =
      Parameter.integer("poses", "The number of poses.").atLeast(2).required();
  private static final Parameter<Integer> DIMENSION =
      Parameter.integer("dimension", "2 for the plane, 3 for space.")
          .atLeast(2)
          .atMost(3)
          .orElse(2);
  private static final Parameter<Double> ROTATION_NOISE =
      Parameter.real("rotation-noise", "The standard deviation of each measured angle, in radians.")
          .atLeast(0)
          .orElse(0.03);
  private static final Parameter<Double> TRANSLATION_NOISE =
      Parameter.real(
              "translation-noise", "The same for each measured coordinate; a step has length 1.")
          .atLeast(0)
          .orElse(0.05);
  private static final Parameter<Double> CLOSURES =
      Parameter.real("closures", "The share of the returns to a place at which a loop is closed.")
          .atLeast(0)
          .atMost(1)
          .orElse(0.8);
  private static final Parameter<Path> OUT =
      Parameter.output("out", "Write the measurements as g2o, with the poses of dead reckoning.")
          .required();
  private static final Parameter<Path> TRUTH =
      Parameter.output("truth", "Write the true poses as g2o.");

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public String summary() {
    return "Write the noisy measurements of a random walk on a lattice";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(
        POSES,
        DIMENSION,
        ROTATION_NOISE,
        TRANSLATION_NOISE,
        CLOSURES,
        CommonParameters.SEED,
        OUT,
        TRUTH);
  }

  @Override
  public Answer run(Invocation invocation) {
    Arguments given = invocation.arguments();
    RandomWalk walk =
        new RandomWalk(
            given.get(DIMENSION),
            given.get(POSES),
            given.get(CLOSURES),
            given.get(CommonParameters.SEED));
    PoseGraph graph = walk.measure(given.get(ROTATION_NOISE), given.get(TRANSLATION_NOISE));
    return Answer.empty()
        .field("poses", graph.size())
        .field("edges", graph.measurements().size())
        .line(
            "Graph",
            "%d poses in %d-D, %d edges",
            graph.size(),
            graph.dimension(),
            graph.measurements().size())
        .file(OUT, () -> graph)
        .file(TRUTH, walk::truth)
        .chart(() -> Trajectories.of("The true path", walk.truth()))
        .chart(() -> Trajectories.of("Dead reckoning", graph));
  }
}
