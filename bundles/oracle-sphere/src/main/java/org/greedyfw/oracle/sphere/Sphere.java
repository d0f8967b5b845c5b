package org.greedyfw.oracle.sphere;

import java.util.Arrays;
import java.util.List;
import org.greedyfw.api.Arguments;
import org.greedyfw.api.Named;
import org.greedyfw.api.Parameter;
import org.greedyfw.api.compute.Block;
import org.greedyfw.api.compute.Workspace;
import org.greedyfw.api.solve.Geometry;
import org.greedyfw.api.solve.Oracle;
import org.greedyfw.api.solve.OracleType;
import org.greedyfw.api.solve.Shape;
import org.osgi.service.component.annotations.Component;

/** Maximises ⟨g, y⟩ over the unit sphere, by normalising g. */
@Component(service = OracleType.class, property = Named.NAME_PROPERTY + "=" + Sphere.NAME)
public final class Sphere implements OracleType {
  static final String NAME = "sphere";

  private static final Parameter<Integer> DIMENSION =
      Parameter.integer("dimension", "The number of entries.").atLeast(1).required();

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public String summary() {
    return "Vectors of length 1";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(DIMENSION);
  }

  @Override
  public Shape shape(Arguments arguments) {
    arguments.requireOnly(this, parameters());
    return new Shape(arguments.get(DIMENSION), 1);
  }

  @Override
  public Oracle create(Arguments arguments, Workspace workspace) {
    arguments.requireOnly(this, parameters());
    return new UnitVectors();
  }

  private static final class UnitVectors implements Oracle {
    /** Below this length the squares of the entries may underflow, in either precision. */
    private static final double LEAST_SAFE_NORM = 1e-15;

    @Override
    public void maximise(Block direction, Block current, Block best) {
      double norm = Math.sqrt(direction.dot(direction));
      if (norm > LEAST_SAFE_NORM && norm < Double.POSITIVE_INFINITY) {
        best.combine(1 / norm, direction, 0, direction);
        return;
      }
      double[] entries = direction.read();
      double largest = Arrays.stream(entries).map(Math::abs).max().orElseThrow();
      if (largest > 0) {
        best.write(Arrays.stream(entries).map(entry -> entry / largest).toArray());
        best.combine(1 / Math.sqrt(best.dot(best)), best, 0, best);
      } else if (contains(current)) {
        best.copyFrom(current);
      } else {
        best.fill(() -> 1 / Math.sqrt(entries.length));
      }
    }

    @Override
    public boolean contains(Block point) {
      return Math.abs(point.dot(point) - 1) <= 1e3 * point.precision().epsilon();
    }

    @Override
    public Geometry geometry() {
      return Geometry.CONSTANT_NORM;
    }
  }
}
