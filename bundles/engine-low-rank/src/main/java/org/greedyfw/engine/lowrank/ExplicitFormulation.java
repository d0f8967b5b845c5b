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
 * squares within single precision; lack its {@link Leaves}; and have its rows in another order. The
 * way back rounds bounds up and objectives down.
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
  private final Leaves leaves;
  private final SymmetricMatrix working;
  private final Certificate gershgorin;
  private final double leastEigenvalue;
  private final double unit;
  private final int[] order;
  private final int[] places;
  private final boolean coloured;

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
    given = matrix;
    kept = keepDiagonal ? matrix : matrix.withoutDiagonal();
    double[] givenRadii = matrix.radii();
    requireFinite(givenRadii);
    coloured = reorder && matrix.base() instanceof SparseMatrix;
    leaves = coloured ? Leaves.of(matrix) : Leaves.none(matrix);
    order =
        coloured
            ? Colouring.order((SparseMatrix) matrix.base(), leaves::contains)
            : IntStream.range(0, matrix.size()).toArray();
    places = new int[matrix.size()];
    for (int i = 0; i < order.length; i++) {
      places[order[i]] = i;
    }
    leaves.place(places);

    SymmetricMatrix unscaled = coloured ? kept.submatrix(order) : kept;
    double[] radii = coloured ? unscaled.radii() : givenRadii;
    double largest = largestRowSum(unscaled, radii);
    int exponent = Math.getExponent(largest);
    unit = largest == 0 || Math.abs(exponent) <= SAFE_EXPONENT ? 1 : Math.scalb(1.0, exponent);
    working = unit == 1 ? unscaled : unscaled.times(1 / unit);

    double[] diagonal = working.diagonal();
    double least = Double.POSITIVE_INFINITY;
    double norm = 0;
    double magnitude = 0;
    double ceiling = 0;
    for (int i = 0; i < order.length; i++) {
      double radius = radii[i] / unit;
      least = Math.min(least, diagonal[i] - radius);
      // The terms may cancel against the part d, and rounding goes by the size of each.
      double part = working.diagonalPart(i);
      norm = Math.max(norm, Math.abs(part) + Math.abs(diagonal[i] - part) + radius);
      magnitude += Math.abs(diagonal[i]) + radius;
      ceiling += diagonal[i] + radius;
    }
    leastEigenvalue = least;
    extent = new Extent(ceiling, norm, magnitude);
    gershgorin = Certificate.ofDiagonal(Gershgorin.of(matrix, givenRadii), blocks.blockRows());
    RigorousSum total = RigorousSum.of(0);
    for (int row = 0; row < matrix.size(); row++) {
      total.addProduct(1, omitted(row));
    }
    constant = total.lower();
  }

  private void requireFinite(double[] radii) {
    double diagonal = Arrays.stream(given.diagonal()).map(Math::abs).sum();
    if (!Double.isFinite(2.0 * given.size() * largestRowSum(kept, radii) + diagonal)) {
      throw new InputException("the entries are not finite, or so large that their sum is not");
    }
  }

  private static double largestRowSum(SymmetricMatrix matrix, double[] radii) {
    double largest = 0;
    for (int i = 0; i < radii.length; i++) {
      largest = Math.max(largest, radii[i] + Math.abs(matrix.diagonalPart(i)));
    }
    return largest;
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
  public Optional<SymmetricMatrix> coloured() {
    return coloured ? Optional.of(working) : Optional.empty();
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
  public int[] places() {
    return places;
  }

  @Override
  public double userObjective(double value) {
    return value * unit + constant;
  }

  @Override
  public Certificate userCertificate(Certificate certificate) {
    int side = blocks.blockRows();
    double[] dual = new double[places.length * side];
    for (int row = 0; row < places.length; row++) {
      RigorousSum diagonal = omitted(row);
      int i = places[row];
      if (!leaves.contains(row)) {
        diagonal.addProduct(unit, certificate.dual(i, row % side));
        for (int j = 0; j < side; j++) {
          dual[row * side + j] = unit * certificate.dual(i, j);
          // A power of two rounds a product only by underflow.
          diagonal.widen(j == row % side ? 0 : Double.MIN_VALUE);
        }
      }
      dual[row * side + row % side] = diagonal.upper();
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

  /** What a row of the user's exact matrix has beyond the working matrix, as a diagonal entry. */
  private RigorousSum omitted(int row) {
    RigorousSum sum = leaves.addEntries(row, RigorousSum.of(given.diagonalPart(row)));
    return leaves.contains(row)
        ? sum.addProduct(1, given.roundoff(row))
        : sum.add(-kept.diagonalPart(row)).addProduct(unit, working.roundoff(places[row]));
  }
}
