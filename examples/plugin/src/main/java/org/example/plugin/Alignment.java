package org.example.plugin;

import java.util.ArrayList;
import java.util.List;
import org.greedyfw.api.Settings;
import org.greedyfw.api.compute.Factorisations;
import org.greedyfw.api.data.DenseMatrix;
import org.greedyfw.api.data.SparseMatrix;
import org.greedyfw.api.data.SymmetricMatrix;
import org.greedyfw.api.lowrank.LowRankEngine;
import org.greedyfw.api.lowrank.LowRankOptions;
import org.greedyfw.api.lowrank.LowRankSolution;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Turns and mirrors shapes so that their points agree best: the generalised Procrustes problem. */
@Component(service = Alignment.class)
public final class Alignment {
  private final LowRankEngine engine;
  private final Factorisations factorisations;

  /** An orthogonal matrix for each shape, and a number that ‖ΣOᵢᵀXᵢ‖² cannot exceed for any. */
  public record Result(List<DenseMatrix> turns, double bound) {}

  @Activate
  public Alignment(@Reference LowRankEngine engine, @Reference Factorisations factorisations) {
    this.engine = engine;
    this.factorisations = factorisations;
  }

  /** Each shape Xᵢ has d rows, and a column for each point. They lie one below another. */
  public Result align(DenseMatrix shapes, int d, Settings settings) {
    // ‖ΣOᵢᵀXᵢ‖² is ⟨XXᵀ, OOᵀ⟩, and XXᵀ has a rank-one term for each point.
    int size = shapes.rows();
    SymmetricMatrix gram = SymmetricMatrix.of(SparseMatrix.builder(size, size).build());
    for (int point = 0; point < shapes.columns(); point++) {
      double[] column = new double[size];
      for (int row = 0; row < size; row++) {
        column[row] = shapes.get(row, point);
      }
      gram = gram.plusRankOne(1, column);
    }
    LowRankSolution relaxed =
        engine.maximise(gram, LowRankOptions.defaults().withBlockRows(d), settings);

    // Rounding keeps the factor's d strongest directions, and makes each block orthogonal again.
    Factorisations.SingularValues svd = factorisations.svd(relaxed.factor());
    List<DenseMatrix> turns = new ArrayList<>();
    for (int top = 0; top < size; top += d) {
      double[] block = new double[d * d];
      for (int k = 0; k < block.length; k++) {
        block[k] = svd.value(k % d) * svd.left(k % d, top + k / d);
      }
      turns.add(factorisations.polarFactor(DenseMatrix.ofRows(d, d, block)));
    }
    return new Result(turns, relaxed.upperBound());
  }
}
