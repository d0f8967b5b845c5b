package org.greedyfw.engine.lowrank;

import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.greedyfw.api.Clock;
import org.greedyfw.api.InputException;
import org.greedyfw.api.compute.Block;
import org.greedyfw.api.compute.Factorisations;
import org.greedyfw.api.compute.Operator;
import org.greedyfw.api.compute.Workspace;
import org.greedyfw.api.data.RigorousSum;
import org.greedyfw.api.data.SparseMatrix;
import org.greedyfw.api.data.SymmetricMatrix;
import org.greedyfw.api.lowrank.ImplicitMatrix;
import org.greedyfw.api.solve.StiefelBlocks;
import org.greedyfw.engine.lowrank.bound.Certificate;
import org.greedyfw.engine.lowrank.bound.FactorisingProver;
import org.greedyfw.engine.lowrank.bound.Gershgorin;

/**
 * The formulation of a matrix with entries.
 *
 * <p>It may lack the diagonal, which only adds a constant; be scaled by a power of two, which keeps
 * squares within single precision; and have its rows in another order. The way back rounds bounds
 * up and objectives down.
 */
final class ExplicitFormulation implements Formulation {
  /** Row sums within this many binary orders of 1 need no scaling. */
  private static final int SAFE_EXPONENT = 12;

  private final StiefelBlocks blocks;
  private final Factorisations factorisations;
  private final ZeroScale zero;
  private final Extent extent;
  private final SymmetricMatrix given;
  private final SymmetricMatrix kept;
  private final SymmetricMatrix working;
  private final Certificate gershgorin;
  private final double leastEigenvalue;
  private final double unit;
  private final int[] order;

  private final double constant;

  ExplicitFormulation(
      SymmetricMatrix matrix,
      StiefelBlocks blocks,
      boolean keepDiagonal,
      boolean reorder,
      Factorisations factorisations) {
    this.blocks = blocks;
    this.factorisations = factorisations;
    zero = new ZeroScale(matrix);
    int size = matrix.size();
    given = matrix;
    kept = keepDiagonal ? matrix : matrix.withoutDiagonal();
    double[] givenRadii = kept.radii();
    double largest = 0;
    for (int i = 0; i < size; i++) {
      largest = Math.max(largest, givenRadii[i] + Math.abs(kept.diagonalPart(i)));
    }
    if (!Double.isFinite(
        2.0 * size * largest + Arrays.stream(matrix.diagonal()).map(Math::abs).sum())) {
      throw new InputException("the entries are not finite, or so large that their sum is not");
    }
    int exponent = Math.getExponent(largest);
    unit = largest == 0 || Math.abs(exponent) <= SAFE_EXPONENT ? 1 : Math.scalb(1.0, exponent);
    if (reorder && matrix.terms().isEmpty() && matrix.base() instanceof SparseMatrix sparse) {
      order = Colouring.order(sparse);
      working = kept.reordered(order).times(1 / unit);
    } else {
      order = IntStream.range(0, size).toArray();
      working = kept.times(1 / unit);
    }
    double[] diagonal = working.diagonal();
    double least = Double.POSITIVE_INFINITY;
    double norm = 0;
    double magnitude = 0;
    double ceiling = 0;
    for (int i = 0; i < size; i++) {
      double radius = givenRadii[order[i]] / unit;
      least = Math.min(least, diagonal[i] - radius);
      norm = Math.max(norm, Math.abs(diagonal[i]) + radius);
      magnitude += Math.abs(diagonal[i]) + radius;
      ceiling += diagonal[i] + radius;
    }
    leastEigenvalue = least;
    extent = new Extent(ceiling, norm, magnitude);
    gershgorin = Certificate.ofDiagonal(Gershgorin.of(matrix, givenRadii), blocks.blockRows());
    RigorousSum total = RigorousSum.of(0);
    for (int i = 0; i < size; i++) {
      total.addProduct(1, omitted(i));
    }
    constant = total.lower();
  }

  @Override
  public int size() {
    return working.size();
  }

  @Override
  public long entries() {
    return working.entries();
  }

  @Override
  public Extent extent() {
    return extent;
  }

  @Override
  public boolean hasOwnProver() {
    return false;
  }

  @Override
  public Optional<ImplicitMatrix.Prover> planProof(double maxCost, Clock clock) {
    return FactorisingProver.plan(working, blocks.blockRows(), factorisations, maxCost, clock);
  }

  @Override
  public StiefelBlocks blocks() {
    return blocks;
  }

  @Override
  public Operator load(Workspace workspace) {
    return workspace.load(working);
  }

  @Override
  public double leastEigenvalue() {
    return leastEigenvalue;
  }

  @Override
  public Certificate priorBound() {
    return gershgorin;
  }

  @Override
  public double unit() {
    return unit;
  }

  @Override
  public int original(int row) {
    return order[row];
  }

  @Override
  public double userObjective(double value) {
    return value * unit + constant;
  }

  @Override
  public Certificate userCertificate(Certificate certificate) {
    int side = blocks.blockRows();
    double[] dual = new double[order.length * side];
    for (int i = 0; i < order.length; i++) {
      RigorousSum diagonal = omitted(i).addProduct(unit, certificate.dual(i, i % side));
      for (int j = 0; j < side; j++) {
        dual[order[i] * side + j] = unit * certificate.dual(i, j);
        // A power of two rounds a product only by underflow.
        diagonal.widen(j == i % side ? 0 : Double.MIN_VALUE);
      }
      dual[order[i] * side + i % side] = diagonal.upper();
    }
    return new Certificate(dual, side, certificate.isProved());
  }

  @Override
  public OptionalDouble recount(Block point) {
    return OptionalDouble.of(ObjectiveRecount.of(given, new HostFactor(point, this)));
  }

  @Override
  public boolean isNearZero(double value) {
    return zero.isNear(value);
  }

  @Override
  public boolean isBelowEveryEntry(double value) {
    return zero.isBelowEveryEntry(value);
  }

  /** What the user's exact matrix has on its diagonal beyond a working row. */
  private RigorousSum omitted(int row) {
    return RigorousSum.of(given.diagonalPart(order[row]))
        .add(-kept.diagonalPart(order[row]))
        .addProduct(unit, working.roundoff(row));
  }
}
