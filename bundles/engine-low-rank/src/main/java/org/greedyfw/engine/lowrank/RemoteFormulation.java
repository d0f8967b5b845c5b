package org.greedyfw.engine.lowrank;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.greedyfw.api.Clock;
import org.greedyfw.api.InputException;
import org.greedyfw.api.compute.Block;
import org.greedyfw.api.compute.Operator;
import org.greedyfw.api.compute.Precision;
import org.greedyfw.api.compute.RemoteMatrix;
import org.greedyfw.api.compute.Workspace;
import org.greedyfw.api.data.RigorousSum;
import org.greedyfw.api.data.SymmetricMatrix;
import org.greedyfw.api.lowrank.ImplicitMatrix;
import org.greedyfw.api.solve.StiefelBlocks;
import org.greedyfw.engine.lowrank.bound.Certificate;

/**
 * The formulation of a matrix on other machines. Like an explicit one, it may lack the diagonal and
 * is scaled by a power of two.
 */
final class RemoteFormulation implements Formulation {
  private static final double NEGLIGIBLE = 1e-6;

  private final RemoteMatrix matrix;
  private final StiefelBlocks blocks;
  private final double unit;

  /** The user's diagonal is the sum of these, of which one is zero. */
  private final double[] kept;

  private final double[] omitted;
  private final double constant;
  private final double medianRadius;
  private final Extent extent;
  private final Certificate gershgorin;

  RemoteFormulation(RemoteMatrix matrix, StiefelBlocks blocks, boolean keepDiagonal) {
    this.matrix = matrix;
    this.blocks = blocks;
    double[] diagonal = matrix.diagonal();
    double[] radii = matrix.radii();
    kept = keepDiagonal ? diagonal : new double[diagonal.length];
    omitted = keepDiagonal ? new double[diagonal.length] : diagonal;
    DoubleSummaryStatistics rowSums =
        IntStream.range(0, radii.length)
            .mapToDouble(i -> radii[i] + Math.abs(kept[i]))
            .summaryStatistics();
    if (!Double.isFinite(
        2.0 * size() * rowSums.getMax() + Arrays.stream(diagonal).map(Math::abs).sum())) {
      throw new InputException("the entries are so large that their sum is not finite");
    }
    unit = rowSums.getMax() == 0 ? 1 : Math.scalb(1.0, Math.getExponent(rowSums.getMax()));
    extent =
        new Extent(
            (Arrays.stream(radii).sum() + Arrays.stream(kept).sum()) / unit,
            rowSums.getMax() / unit,
            rowSums.getSum() / unit);
    RigorousSum trace = RigorousSum.of(0);
    Arrays.stream(omitted).forEach(trace::add);
    constant = trace.lower();
    gershgorin =
        Certificate.ofDiagonal(
            IntStream.range(0, radii.length)
                .mapToDouble(i -> RigorousSum.of(diagonal[i]).add(radii[i]).upper())
                .toArray(),
            blocks.blockRows());
    medianRadius = Arrays.stream(radii).sorted().toArray()[radii.length / 2];
  }

  @Override
  public int size() {
    return matrix.size();
  }

  @Override
  public long entries() {
    return (long) size() * size();
  }

  @Override
  public Extent extent() {
    return extent;
  }

  @Override
  public Optional<SymmetricMatrix> coloured() {
    return Optional.empty();
  }

  @Override
  public boolean hasOwnProver() {
    return false;
  }

  @Override
  public boolean isRemote() {
    return true;
  }

  @Override
  public Optional<ImplicitMatrix.Prover> planProof(double maxCost, Clock clock) {
    if (maxCost == Double.POSITIVE_INFINITY) {
      throw new InputException(
          "a proof needs the matrix on one machine, so on backend "
              + matrix.backend()
              + " the bound can only be estimated");
    }
    return Optional.empty();
  }

  @Override
  public StiefelBlocks blocks() {
    return blocks;
  }

  @Override
  public Operator load(Workspace workspace) {
    Operator offDiagonal = matrix.offDiagonal();
    Block diagonal = workspace.allocate(size(), 1, Precision.DOUBLE);
    diagonal.write(kept);
    return (x, product) -> {
      offDiagonal.apply(x, product);
      product.addScaledRows(product, 1, diagonal, x);
      product.combine(1 / unit, product, 0, x);
    };
  }

  @Override
  public double leastEigenvalue() {
    return -extent.norm();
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
    return row;
  }

  @Override
  public int[] places() {
    return IntStream.range(0, size()).toArray();
  }

  @Override
  public double userObjective(double value) {
    return value * unit + constant;
  }

  @Override
  public Certificate userCertificate(Certificate certificate) {
    int side = blocks.blockRows();
    double[] dual = certificate.dual();
    Arrays.setAll(
        dual,
        k ->
            k % side == k / side % side
                ? RigorousSum.of(omitted[k / side]).addProduct(unit, dual[k]).upper()
                : unit * dual[k]);
    return new Certificate(dual, side, certificate.isProved());
  }

  @Override
  public OptionalDouble recount(Block point) {
    return OptionalDouble.empty();
  }

  /** A row's radius stands for its typical entry times the number of rows. */
  @Override
  public boolean isNearZero(double value) {
    return Math.abs(value) <= NEGLIGIBLE * medianRadius;
  }

  @Override
  public boolean isBelowEveryEntry(double value) {
    return value == 0;
  }
}
