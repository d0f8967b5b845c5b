package org.greedyfw.itests;

import java.util.Arrays;
import java.util.List;
import org.greedyfw.api.Parameter;
import org.greedyfw.api.Settings;
import org.greedyfw.api.Workers;
import org.greedyfw.api.command.Answer;
import org.greedyfw.api.command.Invocation;
import org.greedyfw.api.command.Outcome;
import org.greedyfw.api.command.ProblemType;
import org.greedyfw.api.compute.Backend;
import org.greedyfw.api.compute.Block;
import org.greedyfw.api.compute.Precision;
import org.greedyfw.api.compute.Workspace;
import org.greedyfw.api.solve.Objective;
import org.greedyfw.api.solve.Oracle;
import org.greedyfw.api.solve.Result;
import org.greedyfw.api.solve.Run;
import org.greedyfw.api.solve.Solver;

/** Maximises ‖x‖² over a cube, with an objective and an oracle that GFW has never seen. */
record FarthestCorner(Solver solver) implements ProblemType {
  private static final Parameter<Integer> SIZE =
      Parameter.integer("size", "The dimension.").orElse(2);

  @Override
  public String name() {
    return "corner";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(SIZE);
  }

  @Override
  public Answer run(Invocation invocation) {
    Objective squaredNorm =
        (x, gradient) -> {
          gradient.combine(1, x, 1, x);
          return x.dot(x);
        };
    Oracle cube =
        (direction, current, best) ->
            best.write(Arrays.stream(direction.read()).map(d -> d < 0 ? -1 : 1).toArray());
    Settings settings = invocation.settings();
    Backend backend = solver.backend(settings, 0, 1);
    try (Workers workers = new Workers(settings.threads());
        Workspace workspace = backend.open(workers)) {
      Block x = workspace.allocate(invocation.arguments().get(SIZE), 1, Precision.DOUBLE);
      x.fill(() -> 0.1);
      Result result = solver.solve(Run.of(squaredNorm, cube, x, settings));
      return Answer.of(Outcome.of(result, backend, workspace)).field("x", x.read());
    }
  }
}
