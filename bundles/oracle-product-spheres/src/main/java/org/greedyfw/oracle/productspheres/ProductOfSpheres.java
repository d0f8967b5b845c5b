package org.greedyfw.oracle.productspheres;

import java.util.List;
import org.greedyfw.api.Arguments;
import org.greedyfw.api.Named;
import org.greedyfw.api.Parameter;
import org.greedyfw.api.compute.Workspace;
import org.greedyfw.api.solve.Oracle;
import org.greedyfw.api.solve.OracleType;
import org.greedyfw.api.solve.Shape;
import org.greedyfw.api.solve.StiefelBlocks;
import org.osgi.service.component.annotations.Component;

/** Maximises ⟨G, Y⟩ over the matrices Y with unit rows, by normalising the rows of G. */
@Component(service = OracleType.class, property = Named.NAME_PROPERTY + "=" + ProductOfSpheres.NAME)
public final class ProductOfSpheres implements OracleType {
  static final String NAME = "product-spheres";

  private static final Parameter<Integer> ROWS =
      Parameter.integer("rows", "The number of spheres.").atLeast(1).required();
  private static final Parameter<Integer> COLUMNS =
      Parameter.integer("columns", "The length of each row.").atLeast(1).required();

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public String summary() {
    return "Matrices whose rows have length 1";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(ROWS, COLUMNS);
  }

  @Override
  public Shape shape(Arguments arguments) {
    arguments.requireOnly(this, parameters());
    return new Shape(arguments.get(ROWS), arguments.get(COLUMNS));
  }

  @Override
  public Oracle create(Arguments arguments, Workspace workspace) {
    arguments.requireOnly(this, parameters());
    return StiefelBlocks.of(1);
  }
}
