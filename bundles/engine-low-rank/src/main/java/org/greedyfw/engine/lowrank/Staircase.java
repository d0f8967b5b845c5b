package org.greedyfw.engine.lowrank;

import java.util.Arrays;
import java.util.Optional;
import java.util.random.RandomGenerator;
import org.greedyfw.api.Clock;
import org.greedyfw.api.compute.Block;
import org.greedyfw.api.compute.EigenSearch;
import org.greedyfw.api.compute.Factorisations;
import org.greedyfw.api.compute.Operator;
import org.greedyfw.api.compute.Precision;
import org.greedyfw.api.solve.StiefelBlocks;
import org.greedyfw.engine.lowrank.bound.DualSlack;
import org.greedyfw.engine.lowrank.bound.Inspection;

/**
 * Leaves a saddle by one new column, along the eigenvector that the bound failed on. Random columns
 * would undo the work on an ill-conditioned problem, whereas this step only gains.
 */
final class Staircase {
  /**
   * The part of the allowed gap that a stage first leaves ungained, and what each fruitless stage
   * multiplies it by.
   */
  private static final double NEGLIGIBLE = 1e-4;

  /** The same after a step up, since the next is likely to follow. */
  private static final double ROUGH = 0.03;

  /** After this many stages that found nothing, rounding is what keeps the gap open. */
  private static final int MOST_FRUITLESS = 2;

  private static final int PRODUCTS_PER_ROUND = 20;
  private static final int MOST_ROUNDS = 6;

  /** An eigenvalue is known well enough once a round adds less than this part. */
  private static final double STEADY = 0.2;

  private static final int MOST_HALVINGS = 30;

  private final Operator matrix;
  private final Operator preconditioner;
  private final StiefelBlocks blocks;
  private final Factorisations factorisations;
  private final RandomGenerator random;
  private double lastObjective = Double.NEGATIVE_INFINITY;
  private int fruitless;
  private boolean climbing;

  Staircase(
      Operator matrix,
      Operator preconditioner,
      StiefelBlocks blocks,
      Factorisations factorisations,
      RandomGenerator random) {
    this.matrix = matrix;
    this.preconditioner = preconditioner;
    this.blocks = blocks;
    this.factorisations = factorisations;
    this.random = random;
  }

  /** The part of the allowed gap that the next stage may leave ungained. */
  double negligible() {
    return climbing ? ROUGH : Math.pow(NEGLIGIBLE, 1 + fruitless);
  }

  /**
   * The factor for the next stage: a wider one that replaces {@code point}, or itself; empty if no
   * stage is worth running.
   */
  Optional<Block> climb(Block point, Inspection factor, double allowed, Clock clock) {
    boolean gained = factor.objective() - lastObjective > NEGLIGIBLE * allowed;
    lastObjective = factor.objective();
    Optional<Block> wider =
        ascent(point, factor, allowed / point.rows() / 2, clock)
            .flatMap(direction -> step(point, factor, direction));
    boolean fruitful = gained && wider.isPresent();
    fruitless += fruitful || climbing ? 0 : 1;
    climbing = fruitful;
    if (fruitless >= MOST_FRUITLESS) {
      wider.ifPresent(Block::close);
      return Optional.empty();
    }
    wider.ifPresent(replacement -> point.close());
    return wider.or(() -> Optional.of(point));
  }

  private Optional<Factorisations.Eigenpairs> ascent(
      Block point, Inspection factor, double least, Clock clock) {
    try (DualSlack slack = new DualSlack(matrix, blocks, factor, point.workspace());
        Block vector = slack.vector()) {
      vector.fill(random::nextGaussian);
      EigenSearch search =
          EigenSearch.largest(slack, vector)
              .withPreconditioner(preconditioner)
              .withTolerance(0)
              .withMaxProducts(PRODUCTS_PER_ROUND);
      double last = Double.NEGATIVE_INFINITY;
      for (int round = 1; ; round++) {
        Factorisations.Eigenpairs pair = factorisations.extremeEigenpairs(search, clock);
        boolean useful = pair.value(0) > least;
        if ((useful && pair.value(0) < (1 + STEADY) * last)
            || round == MOST_ROUNDS
            || clock.isOver()) {
          return Optional.of(pair).filter(found -> useful);
        }
        last = pair.value(0);
        vector.write(pair.vector(0));
      }
    }
  }

  /**
   * Backtracks from the length that turns some row by half a right angle, until the gain is a fair
   * part of its second-order model.
   */
  private Optional<Block> step(Block point, Inspection factor, Factorisations.Eigenpairs pair) {
    double[] direction = pair.vector(0);
    double length = 1 / Arrays.stream(direction).map(Math::abs).max().orElseThrow();
    Block wider = point.workspace().allocate(point.rows(), point.columns() + 1, Precision.DOUBLE);
    try (Block product = wider.like()) {
      for (int k = 0; k < MOST_HALVINGS; k++, length /= 2) {
        Factors.extend(point, blocks, length, direction, wider);
        matrix.apply(wider, product);
        if (product.dot(wider) - factor.objective() > pair.value(0) * length * length / 10) {
          return Optional.of(wider);
        }
      }
    }
    wider.close();
    return Optional.empty();
  }
}
