package org.greedyfw.oracle.polytope;

import java.util.List;
import java.util.Optional;
import org.greedyfw.api.Arguments;
import org.greedyfw.api.InputException;
import org.greedyfw.api.Named;
import org.greedyfw.api.Parameter;
import org.greedyfw.api.compute.Workspace;
import org.greedyfw.api.data.Matrix;
import org.greedyfw.api.data.Polyhedron;
import org.greedyfw.api.data.SparseMatrix;
import org.greedyfw.api.solve.Oracle;
import org.greedyfw.api.solve.OracleType;
import org.greedyfw.api.solve.Shape;
import org.osgi.service.component.annotations.Component;

/** Maximises ⟨g, y⟩ over a polyhedron, by linear programming. */
@Component(service = OracleType.class, property = Named.NAME_PROPERTY + "=" + Polytope.NAME)
public final class Polytope implements OracleType {
  static final String NAME = "polytope";

  private static final Parameter<Polyhedron> FILE =
      Parameter.of("file", Polyhedron.class, "The constraints of an MPS or LP file.");
  private static final Parameter<Matrix> A =
      Parameter.of("A", Matrix.class, "The matrix of Ax <= b.");
  private static final Parameter<double[]> B =
      Parameter.of("b", double[].class, "The right-hand side of Ax <= b.");
  private static final Parameter<Matrix> A_EQUAL =
      Parameter.of("Aeq", Matrix.class, "The matrix of Aeq x = beq.");
  private static final Parameter<double[]> B_EQUAL =
      Parameter.of("beq", double[].class, "The right-hand side of Aeq x = beq.");

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public String summary() {
    return "Vectors that meet linear inequalities and equations";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(FILE, A, B, A_EQUAL, B_EQUAL, Bounds.LOWER, Bounds.UPPER);
  }

  @Override
  public Shape shape(Arguments arguments) {
    arguments.requireOnly(this, parameters());
    return new Shape(
        arguments
            .find(FILE)
            .map(Polyhedron::dimension)
            .or(() -> arguments.find(A).or(() -> arguments.find(A_EQUAL)).map(Matrix::columns))
            .orElseThrow(
                () -> new InputException("a polytope needs a file, A with b, or Aeq with beq")),
        1);
  }

  @Override
  public Oracle create(Arguments arguments, Workspace workspace) {
    arguments.requireOnly(this, parameters());
    Optional<Polyhedron> whole = arguments.find(FILE);
    if (whole.isPresent()
        && parameters().stream().filter(key -> arguments.find(key).isPresent()).count() > 1) {
      throw new InputException("a polytope takes either a file or matrices and bounds, not both");
    }
    return new LinearProgramOracle(whole.orElseGet(() -> assemble(arguments)));
  }

  private Polyhedron assemble(Arguments arguments) {
    int dimension = shape(arguments).rows();
    SparseMatrix below = rows(arguments, A, B, dimension);
    SparseMatrix equal = rows(arguments, A_EQUAL, B_EQUAL, dimension);
    int count = below.rows() + equal.rows();
    SparseMatrix.Builder matrix = SparseMatrix.builder(count, dimension);
    double[] lower = new double[count];
    double[] upper = new double[count];
    for (int row = 0; row < count; row++) {
      boolean equation = row >= below.rows();
      SparseMatrix part = equation ? equal : below;
      int own = equation ? row - below.rows() : row;
      for (int k = part.rowStart(own); k < part.rowStart(own + 1); k++) {
        matrix.add(row, part.column(k), part.value(k));
      }
      upper[row] = arguments.get(equation ? B_EQUAL : B)[own];
      lower[row] = equation ? upper[row] : Double.NEGATIVE_INFINITY;
    }
    return Polyhedron.of(matrix.build(), lower, upper)
        .withBounds(Bounds.lower(arguments, dimension), Bounds.upper(arguments, dimension));
  }

  private static SparseMatrix rows(
      Arguments arguments, Parameter<Matrix> left, Parameter<double[]> right, int dimension) {
    if (arguments.find(left).isPresent() != arguments.find(right).isPresent()) {
      throw new InputException(left.name() + " and " + right.name() + " must be given together");
    }
    if (arguments.find(left).isEmpty()) {
      return SparseMatrix.builder(0, dimension).build();
    }
    Matrix matrix = arguments.get(left);
    String size = left.name() + " is " + new Shape(matrix.rows(), matrix.columns());
    if (matrix.columns() != dimension) {
      throw new InputException(size + ", but there are " + dimension + " variables");
    }
    if (matrix.rows() != arguments.get(right).length) {
      throw new InputException(
          size + ", but " + right.name() + " has " + arguments.get(right).length + " entries");
    }
    return SparseMatrix.of(matrix);
  }
}
