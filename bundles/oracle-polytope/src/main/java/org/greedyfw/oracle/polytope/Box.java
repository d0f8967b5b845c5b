package org.greedyfw.oracle.polytope;

import java.util.List;
import java.util.stream.IntStream;
import org.greedyfw.api.Arguments;
import org.greedyfw.api.Named;
import org.greedyfw.api.Parameter;
import org.greedyfw.api.compute.Workspace;
import org.greedyfw.api.data.Polyhedron;
import org.greedyfw.api.data.SparseMatrix;
import org.greedyfw.api.solve.Oracle;
import org.greedyfw.api.solve.OracleType;
import org.greedyfw.api.solve.Shape;
import org.osgi.service.component.annotations.Component;

/** Maximises ⟨g, y⟩ over lower ≤ y ≤ upper: each entry goes to the end that its sign favours. */
@Component(service = OracleType.class, property = Named.NAME_PROPERTY + "=" + Box.NAME)
public final class Box implements OracleType {
  static final String NAME = "box";

  private static final Parameter<double[]> LOWER = Bounds.LOWER.required();
  private static final Parameter<double[]> UPPER = Bounds.UPPER.required();
  private static final Parameter<Integer> DIMENSION =
      Parameter.integer("dimension", "The number of variables, if neither limit lists them.")
          .atLeast(1);

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public String summary() {
    return "Vectors between a lower and an upper limit";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(LOWER, UPPER, DIMENSION);
  }

  @Override
  public Shape shape(Arguments arguments) {
    arguments.requireOnly(this, parameters());
    int listed = Math.max(arguments.get(LOWER).length, arguments.get(UPPER).length);
    return new Shape(arguments.find(DIMENSION).orElse(listed), 1);
  }

  @Override
  public Oracle create(Arguments arguments, Workspace workspace) {
    int dimension = shape(arguments).rows();
    Polyhedron box =
        between(Bounds.lower(arguments, dimension), Bounds.upper(arguments, dimension));
    for (int i = 0; i < dimension; i++) {
      Bounds.requireRoom("variable", i, box.lower(i), box.upper(i));
    }
    return new Corners(
        IntStream.range(0, dimension).mapToDouble(box::lower).toArray(),
        IntStream.range(0, dimension).mapToDouble(box::upper).toArray());
  }

  static Polyhedron between(double[] lower, double[] upper) {
    return Polyhedron.of(
            SparseMatrix.builder(0, lower.length).build(), new double[0], new double[0])
        .withBounds(lower, upper);
  }
}
