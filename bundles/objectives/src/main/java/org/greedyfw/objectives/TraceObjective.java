package org.greedyfw.objectives;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.greedyfw.api.Arguments;
import org.greedyfw.api.Named;
import org.greedyfw.api.Parameter;
import org.greedyfw.api.compute.Workspace;
import org.greedyfw.api.data.SymmetricMatrix;
import org.greedyfw.api.solve.Objective;
import org.greedyfw.api.solve.ObjectiveType;
import org.greedyfw.api.solve.Shape;
import org.osgi.service.component.annotations.Component;

/** Makes tr(XᵀAX) = ⟨A, XXᵀ⟩. It does not depend on the number of columns of X. */
@Component(
    service = ObjectiveType.class,
    property = Named.NAME_PROPERTY + "=" + TraceObjective.NAME)
public final class TraceObjective implements ObjectiveType {
  static final String NAME = "trace";

  private static final Parameter<SymmetricMatrix> MATRIX =
      Parameter.of("matrix", SymmetricMatrix.class, "The matrix A.").required();

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public String summary() {
    return "<A, XX'> for a matrix X with any number of columns";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(MATRIX);
  }

  @Override
  public OptionalInt dimension(Arguments arguments) {
    return OptionalInt.of(arguments.get(MATRIX).size());
  }

  @Override
  public Objective create(Arguments arguments, Shape shape, Workspace workspace) {
    arguments.requireOnly(this, parameters());
    return new QuadraticForm(
        name(), Optional.of(arguments.get(MATRIX)), Optional.empty(), shape, workspace);
  }
}
