package org.greedyfw.oracle.sparsesphere;

import java.util.List;
import java.util.Optional;
import org.greedyfw.api.Arguments;
import org.greedyfw.api.InputException;
import org.greedyfw.api.Named;
import org.greedyfw.api.Parameter;
import org.greedyfw.api.compute.Workspace;
import org.greedyfw.api.solve.Oracle;
import org.greedyfw.api.solve.OracleType;
import org.greedyfw.api.solve.Shape;
import org.osgi.service.component.annotations.Component;

/**
 * Maximises ⟨g, y⟩ over unit vectors with at most k entries, or with ‖y‖₁ ≤ t, perhaps with y ≥ 0.
 * A matrix is taken column by column, so that many starts can share each product.
 */
@Component(service = OracleType.class, property = Named.NAME_PROPERTY + "=" + SparseSphere.NAME)
public final class SparseSphere implements OracleType {
  static final String NAME = "sparse-sphere";

  private static final Parameter<Integer> DIMENSION =
      Parameter.integer("dimension", "The number of entries.").atLeast(1).required();
  private static final Parameter<Integer> COUNT =
      Parameter.integer("k", "The most entries that are not zero.").atLeast(1);
  private static final Parameter<Double> L1 =
      Parameter.real("l1", "In place of k, the largest sum of magnitudes.").atLeast(1);
  private static final Parameter<Boolean> NONNEGATIVE =
      Parameter.flag("nonnegative", "Whether negative entries are ruled out.");
  private static final Parameter<Integer> COLUMNS =
      Parameter.integer("columns", "The number of such vectors, side by side.")
          .atLeast(1)
          .orElse(1);

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public String summary() {
    return "Vectors of length 1 with at most k entries, or with an l1 bound";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(DIMENSION, COUNT, L1, NONNEGATIVE, COLUMNS);
  }

  @Override
  public Shape shape(Arguments arguments) {
    arguments.requireOnly(this, parameters());
    return new Shape(arguments.get(DIMENSION), arguments.get(COLUMNS));
  }

  @Override
  public Oracle create(Arguments arguments, Workspace workspace) {
    arguments.requireOnly(this, parameters());
    Optional<Integer> count = arguments.find(COUNT);
    if (count.isPresent() == arguments.find(L1).isPresent()) {
      throw new InputException("a sparse sphere needs either k or l1");
    }
    int dimension = arguments.get(DIMENSION);
    if (count.orElse(0) > dimension) {
      throw new InputException("k is " + count.get() + ", but the dimension is only " + dimension);
    }
    Sparsity sparsity = count.isPresent() ? new TopK(count.get()) : new L1Bound(arguments.get(L1));
    return new SparseColumns(sparsity, arguments.get(NONNEGATIVE));
  }
}
