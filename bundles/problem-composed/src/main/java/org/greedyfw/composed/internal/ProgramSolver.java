package org.greedyfw.composed.internal;

import java.util.Arrays;
import org.greedyfw.api.Arguments;
import org.greedyfw.api.InputException;
import org.greedyfw.api.Listener;
import org.greedyfw.api.Named;
import org.greedyfw.api.Settings;
import org.greedyfw.api.data.DenseMatrix;
import org.greedyfw.api.data.Program;
import org.greedyfw.api.search.Multistart;
import org.greedyfw.api.search.Pairing;
import org.greedyfw.api.search.Solution;
import org.greedyfw.api.search.Starts;
import org.greedyfw.api.solve.ObjectiveType;
import org.greedyfw.api.solve.OracleType;
import org.greedyfw.composed.ConcavePrograms;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Solves a program as the quadratic objective over the polytope oracle. */
@Component(service = ConcavePrograms.class)
public final class ProgramSolver implements ConcavePrograms {
  private final Multistart multistart;
  private final ObjectiveType quadratic;
  private final OracleType polytope;

  /** Takes the services that a search is made of. */
  @Activate
  public ProgramSolver(
      @Reference Multistart multistart,
      @Reference(target = "(" + Named.NAME_PROPERTY + "=quadratic)") ObjectiveType quadratic,
      @Reference(target = "(" + Named.NAME_PROPERTY + "=polytope)") OracleType polytope) {
    this.multistart = multistart;
    this.quadratic = quadratic;
    this.polytope = polytope;
  }

  @Override
  public Solution solve(Program program, Starts starts, Settings settings) {
    if (program.region().dimension() == 0) {
      throw new InputException("the program has no variables");
    }
    double sign = program.maximises() ? 1 : -1;
    double[] linear = new double[program.region().dimension()];
    Arrays.setAll(linear, j -> sign * program.linear(j));
    Arguments objective = Arguments.none().with("linear", DenseMatrix.column(linear));
    if (program.quadratic().isPresent()) {
      objective = objective.with("matrix", program.quadratic().get().times(sign));
    }
    Pairing pairing =
        Pairing.of(quadratic, objective, polytope, Arguments.none().with("file", program.region()));
    Listener listener = settings.listener().rescaled(sign, program.constant());
    return multistart
        .maximise(
            pairing,
            starts.withOffset(sign * (starts.offset() + program.constant())),
            settings.withListener(listener))
        .rescaled(sign, program.constant());
  }
}
