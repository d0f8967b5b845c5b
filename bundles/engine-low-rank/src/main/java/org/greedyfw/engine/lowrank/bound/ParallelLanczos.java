package org.greedyfw.engine.lowrank.bound;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.greedyfw.api.compute.Block;
import org.greedyfw.api.compute.Operator;
import org.greedyfw.api.data.DenseMatrix;
import org.greedyfw.engine.lowrank.bound.LanczosBracket.Verdict;

/**
 * Independent Lanczos runs in the columns of one block, so that they share each product. All of
 * them must miss an eigenvalue for a verdict to be wrong, so each needs a fraction of the steps
 * that a lone run would.
 */
final class ParallelLanczos implements AutoCloseable {
  private final Operator matrix;
  private final List<LanczosBracket> brackets = new ArrayList<>();
  private final Block previous;
  private final Block current;
  private final Block next;
  private final Block scaled;
  private double[] couplings;
  private int steps;

  /** Starts a run in each column of a block with the shape of {@code model}. */
  ParallelLanczos(Operator matrix, Block model, RandomGenerator random) {
    this.matrix = matrix;
    previous = model.like();
    current = model.like();
    next = model.like();
    scaled = model.like();
    for (int column = 0; column < model.columns(); column++) {
      brackets.add(new LanczosBracket(model.rows(), model.columns()));
    }
    next.fill(random::nextGaussian);
    couplings = normalise();
  }

  int steps() {
    return steps;
  }

  /** Takes a step; false if every run has met an invariant subspace. */
  boolean advance() {
    if (brackets.stream().allMatch(LanczosBracket::isExhausted)) {
      return false;
    }
    matrix.apply(current, next);
    subtract(couplings, previous);
    double[] diagonal = columnDots(next, current);
    subtract(diagonal, current);
    previous.swap(current);
    couplings = normalise();
    for (int column = 0; column < diagonal.length; column++) {
      if (!brackets.get(column).isExhausted()) {
        brackets.get(column).add(diagonal[column], couplings[column]);
      }
    }
    steps++;
    return true;
  }

  /** What the steps so far say about the matrix plus tI: the least that any run says. */
  Verdict judge(double shift) {
    return Collections.min(brackets.stream().map(run -> run.judge(shift)).toList());
  }

  /** As {@link LanczosBracket#leastShift}, for all the runs together. */
  double leastShift(Verdict wanted, double margin, double most) {
    return brackets.stream()
        .mapToDouble(run -> run.leastShift(wanted, margin, most))
        .max()
        .orElseThrow();
  }

  @Override
  public void close() {
    List.of(previous, current, next, scaled).forEach(Block::close);
  }

  private void subtract(double[] factors, Block vectors) {
    scaled.setProduct(vectors, diagonalMatrix(factors));
    next.combine(1, next, -1, scaled);
  }

  /** Makes the columns of {@code next} the current vectors, and returns their lengths. */
  private double[] normalise() {
    double[] lengths = Arrays.stream(columnDots(next, next)).map(Math::sqrt).toArray();
    current.setProduct(
        next,
        diagonalMatrix(
            Arrays.stream(lengths).map(length -> length > 0 ? 1 / length : 0).toArray()));
    return lengths;
  }

  private static double[] columnDots(Block x, Block y) {
    DenseMatrix dots = x.transposeTimes(y);
    return IntStream.range(0, x.columns()).mapToDouble(k -> dots.get(k, k)).toArray();
  }

  private static DenseMatrix diagonalMatrix(double[] entries) {
    DenseMatrix.Builder matrix = DenseMatrix.builder(entries.length, entries.length);
    for (int k = 0; k < entries.length; k++) {
      matrix.set(k, k, entries[k]);
    }
    return matrix.build();
  }
}
