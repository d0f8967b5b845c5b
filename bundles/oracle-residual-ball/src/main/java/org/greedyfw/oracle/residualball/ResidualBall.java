package org.greedyfw.oracle.residualball;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import org.greedyfw.api.Arguments;
import org.greedyfw.api.InputException;
import org.greedyfw.api.Named;
import org.greedyfw.api.Parameter;
import org.greedyfw.api.compute.Workspace;
import org.greedyfw.api.data.Matrix;
import org.greedyfw.api.solve.Oracle;
import org.greedyfw.api.solve.OracleType;
import org.greedyfw.api.solve.Shape;
import org.osgi.service.component.annotations.Component;

/** Maximises ⟨g, z⟩, for g ≤ 0, over z = (x⁺, x⁻) ≥ 0 with ‖A(x⁺ − x⁻) − b‖ ≤ δ. */
@Component(service = OracleType.class, property = Named.NAME_PROPERTY + "=" + ResidualBall.NAME)
public final class ResidualBall implements OracleType {
  static final String NAME = "residual-ball";

  private static final Parameter<Matrix> A =
      Parameter.of("A", Matrix.class, "The matrix.").required();
  private static final Parameter<double[]> B =
      Parameter.of("b", double[].class, "The measurements.").required();
  private static final Parameter<Double> DELTA =
      Parameter.real("delta", "The longest residual.").atLeast(0).orElse(0.0);

  /**
   * Runs with many right-hand sides share one prepared copy of A, for as long as A itself lives.
   */
  private final Map<Matrix, Map<Boolean, Atoms>> prepared = new WeakHashMap<>();

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public String summary() {
    return "Non-negative x+ stacked on x-, with |A(x+ - x-) - b| at most delta";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(A, B, DELTA);
  }

  @Override
  public Shape shape(Arguments arguments) {
    arguments.requireOnly(this, parameters());
    return new Shape(Math.multiplyExact(2, arguments.get(A).columns()), 1);
  }

  @Override
  public Oracle create(Arguments arguments, Workspace workspace) {
    arguments.requireOnly(this, parameters());
    Matrix matrix = arguments.get(A);
    double[] b = arguments.get(B);
    if (b.length != matrix.rows()) {
      throw new InputException(
          "A is "
              + new Shape(matrix.rows(), matrix.columns())
              + ", but b has "
              + b.length
              + " entries");
    }
    double delta = arguments.get(DELTA);
    return new WeightedL1(atoms(matrix, delta == 0), b, delta);
  }

  private synchronized Atoms atoms(Matrix matrix, boolean equations) {
    return prepared
        .computeIfAbsent(matrix, key -> new HashMap<>())
        .computeIfAbsent(equations, key -> new Atoms(matrix, equations));
  }
}
