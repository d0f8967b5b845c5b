package org.greedyfw.objectives;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.greedyfw.api.Arguments;
import org.greedyfw.api.InputException;
import org.greedyfw.api.Named;
import org.greedyfw.api.Parameter;
import org.greedyfw.api.compute.Workspace;
import org.greedyfw.api.data.Matrix;
import org.greedyfw.api.data.SymmetricMatrix;
import org.greedyfw.api.solve.Objective;
import org.greedyfw.api.solve.ObjectiveType;
import org.greedyfw.api.solve.Shape;
import org.osgi.service.component.annotations.Component;

/** Makes ⟨x, Ax⟩ + ⟨c, x⟩ for a vector or matrix x. */
@Component(
    service = ObjectiveType.class,
    property = Named.NAME_PROPERTY + "=" + QuadraticObjective.NAME)
public final class QuadraticObjective implements ObjectiveType {
  static final String NAME = "quadratic";

  private static final Parameter<SymmetricMatrix> MATRIX =
      Parameter.of("matrix", SymmetricMatrix.class, "The matrix A.");
  private static final Parameter<Matrix> LINEAR =
      Parameter.of("linear", Matrix.class, "The linear part c, in the shape of x.");

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public String summary() {
    return "<x, Ax> + <c, x> for a vector or matrix x";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(MATRIX, LINEAR);
  }

  @Override
  public OptionalInt dimension(Arguments arguments) {
    // A file may hold a vector as one row.
    return arguments
        .find(MATRIX)
        .map(SymmetricMatrix::size)
        .or(() -> arguments.find(LINEAR).map(c -> c.rows() == 1 ? c.columns() : c.rows()))
        .map(OptionalInt::of)
        .orElse(OptionalInt.empty());
  }

  @Override
  public Objective create(Arguments arguments, Shape shape, Workspace workspace) {
    arguments.requireOnly(this, parameters());
    Optional<SymmetricMatrix> matrix = arguments.find(MATRIX);
    Optional<Matrix> linear = arguments.find(LINEAR);
    if (matrix.isEmpty() && linear.isEmpty()) {
      throw new InputException("a quadratic objective needs a matrix, a linear part or both");
    }
    return new QuadraticForm(name(), matrix, linear, shape, workspace);
  }
}
