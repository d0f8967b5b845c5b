package org.greedyfw.engine.lowrank;

import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.greedyfw.api.Clock;
import org.greedyfw.api.InputException;
import org.greedyfw.api.compute.Block;
import org.greedyfw.api.compute.Operator;
import org.greedyfw.api.compute.Workspace;
import org.greedyfw.api.data.SymmetricMatrix;
import org.greedyfw.api.lowrank.ImplicitMatrix;
import org.greedyfw.api.solve.StiefelBlocks;
import org.greedyfw.engine.lowrank.bound.Certificate;

/**
 * The formulation of a matrix with no entries, which is used as it is. Nothing but zero counts as
 * zero, since its light entries are unknown.
 */
final class ImplicitFormulation implements Formulation {
  private final ImplicitMatrix matrix;
  private final StiefelBlocks blocks;
  private final Optional<ImplicitMatrix.Prover> prover;
  private final Extent extent;
  private final Certificate prior;

  ImplicitFormulation(ImplicitMatrix matrix, StiefelBlocks blocks) {
    this.matrix = matrix;
    this.blocks = blocks;
    double norm = matrix.normBound();
    double largest = matrix.eigenvalueBound();
    if (!(norm >= 0 && Double.isFinite(2 * (norm + Math.abs(largest)) * size()))) {
      throw new InputException(
          "the bounds on the matrix's eigenvalues are not finite, or too large");
    }
    prover = matrix.prover();
    extent = new Extent(size() * largest, norm, size() * norm);
    double[] diagonal = new double[size()];
    Arrays.fill(diagonal, largest);
    prior = Certificate.ofDiagonal(diagonal, blocks.blockRows());
  }

  @Override
  public int size() {
    return matrix.size();
  }

  @Override
  public long entries() {
    return matrix.entries();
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
    return prover.isPresent();
  }

  @Override
  public Optional<ImplicitMatrix.Prover> planProof(double maxCost, Clock clock) {
    return prover;
  }

  @Override
  public StiefelBlocks blocks() {
    return blocks;
  }

  @Override
  public Operator load(Workspace workspace) {
    return matrix.load(workspace);
  }

  @Override
  public double leastEigenvalue() {
    return -extent.norm();
  }

  @Override
  public Certificate priorBound() {
    return prior;
  }

  @Override
  public double unit() {
    return 1;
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
    return value;
  }

  @Override
  public Certificate userCertificate(Certificate certificate) {
    return certificate;
  }

  @Override
  public OptionalDouble recount(Block point) {
    return OptionalDouble.empty();
  }

  @Override
  public boolean isNearZero(double value) {
    return value == 0;
  }

  @Override
  public boolean isBelowEveryEntry(double value) {
    return value == 0;
  }
}
