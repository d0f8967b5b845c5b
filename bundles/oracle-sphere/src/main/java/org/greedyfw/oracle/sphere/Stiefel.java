package org.greedyfw.oracle.sphere;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.greedyfw.api.Arguments;
import org.greedyfw.api.InputException;
import org.greedyfw.api.Named;
import org.greedyfw.api.Parameter;
import org.greedyfw.api.compute.Block;
import org.greedyfw.api.compute.Factorisations;
import org.greedyfw.api.compute.Workspace;
import org.greedyfw.api.data.DenseMatrix;
import org.greedyfw.api.solve.Geometry;
import org.greedyfw.api.solve.Oracle;
import org.greedyfw.api.solve.OracleType;
import org.greedyfw.api.solve.Shape;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/**
 * Maximises ⟨G, Y⟩ over the matrices with YᵀY = I. With G = UΣVᵀ the answer is the polar factor
 * UVᵀ, and the maximum is the sum of the singular values.
 */
@Component(service = OracleType.class, property = Named.NAME_PROPERTY + "=" + Stiefel.NAME)
public final class Stiefel implements OracleType {
  static final String NAME = "stiefel";

  private static final Parameter<Integer> ROWS =
      Parameter.integer("rows", "The length of each column.").atLeast(1).required();
  private static final Parameter<Integer> COLUMNS =
      Parameter.integer("columns", "The number of orthonormal columns.").atLeast(1).required();

  private final Factorisations factorisations;

  /** Takes the service that computes polar factors. */
  @Activate
  public Stiefel(@Reference Factorisations factorisations) {
    this.factorisations = factorisations;
  }

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public String summary() {
    return "Matrices with orthonormal columns";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(ROWS, COLUMNS);
  }

  @Override
  public Shape shape(Arguments arguments) {
    arguments.requireOnly(this, parameters());
    Shape shape = new Shape(arguments.get(ROWS), arguments.get(COLUMNS));
    if (shape.columns() > shape.rows()) {
      throw new InputException(
          "no " + shape + " matrix has orthonormal columns: it needs at least as many rows");
    }
    return shape;
  }

  @Override
  public Oracle create(Arguments arguments, Workspace workspace) {
    arguments.requireOnly(this, parameters());
    return new Frames();
  }

  private final class Frames implements Oracle {
    @Override
    public void maximise(Block direction, Block current, Block best) {
      double[] entries = direction.read();
      if (!Arrays.stream(entries).allMatch(Double::isFinite)) {
        best.copyFrom(current);
        return;
      }
      best.write(
          factorisations.polarFactor(DenseMatrix.ofRows(best.rows(), best.columns(), entries)));
      // A gradient of low rank leaves part of the factor free, and that part must not wander.
      double rounding = 4 * best.precision().epsilon();
      if (direction.dot(current) >= direction.dot(best) * (1 - rounding) && contains(current)) {
        best.copyFrom(current);
      }
    }

    @Override
    public boolean contains(Block point) {
      DenseMatrix gram = point.transposeTimes(point);
      double tolerance = 1e3 * point.precision().epsilon();
      int size = gram.rows();
      return IntStream.range(0, size * size)
          .allMatch(
              k ->
                  Math.abs(gram.get(k / size, k % size) - (k / size == k % size ? 1 : 0))
                      <= tolerance);
    }

    @Override
    public Geometry geometry() {
      return Geometry.CONSTANT_NORM;
    }
  }
}
