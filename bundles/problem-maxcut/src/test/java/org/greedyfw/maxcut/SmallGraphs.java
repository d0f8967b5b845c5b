package org.greedyfw.maxcut;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.IntUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.greedyfw.api.data.Graph;
import org.greedyfw.api.data.SparseMatrix;

/** Seeded graphs of many shapes and weights, small enough to enumerate. */
final class SmallGraphs {
  enum Weighing {
    UNIT(random -> 1),
    SIGNS(random -> random.nextBoolean() ? 1 : -1),
    WHOLE(random -> random.nextInt(-30, 100)),
    DECIMAL(random -> random.nextInt(-20, 60) / 100.0),
    GAUSSIAN(SplittableRandom::nextGaussian),
    SPREAD(random -> random.nextGaussian() * Math.exp(6 * random.nextGaussian())),
    TINY(random -> 1e-140 * random.nextDouble()),
    HUGE(random -> 1e140 * random.nextDouble(-0.5, 1));

    private final ToDoubleFunction<SplittableRandom> draw;

    Weighing(ToDoubleFunction<SplittableRandom> draw) {
      this.draw = draw;
    }

    boolean isWhole() {
      return ordinal() <= WHOLE.ordinal();
    }
  }

  private SmallGraphs() {}

  /** One in three is two clusters that share a vertex, so that it falls into pieces. */
  static Graph draw(int size, Weighing weighing, SplittableRandom random) {
    Graph.Builder graph = Graph.builder(size);
    double density = random.nextDouble(0.2, 1.1);
    int shared = random.nextInt(3) == 0 ? size / 2 : 0;
    for (int i = 0; i < size; i++) {
      for (int j = i > shared ? shared : 0; j < i; j++) {
        if (random.nextDouble() < density) {
          graph.addEdge(i, j, weighing.draw.applyAsDouble(random));
        }
      }
    }
    return graph.build();
  }

  /**
   * The weight of the best cut in exact arithmetic, among those that doubles find to be near it.
   */
  static BigDecimal maximum(Graph graph) {
    SparseMatrix weights = graph.weights();
    double[] cuts = new double[1 << (graph.vertices() - 1)];
    for (int sides = 1; sides < cuts.length; sides++) {
      int moved = Integer.numberOfTrailingZeros(sides);
      cuts[sides] = cuts[sides & (sides - 1)];
      for (int k = weights.rowStart(moved); k < weights.rowStart(moved + 1); k++) {
        cuts[sides] += (1 - 2 * (sides >> weights.column(k) & 1)) * weights.value(k);
      }
    }
    double noise =
        1e-14
            * IntStream.range(0, weights.entries())
                .mapToDouble(k -> Math.abs(weights.value(k)))
                .sum();
    double least = Arrays.stream(cuts).max().orElseThrow() - noise;
    return IntStream.range(0, cuts.length)
        .filter(sides -> cuts[sides] >= least)
        .mapToObj(sides -> cut(graph, i -> sides >> i & 1))
        .max(BigDecimal::compareTo)
        .orElseThrow();
  }

  static BigDecimal cut(Graph graph, IntUnaryOperator side) {
    SparseMatrix weights = graph.weights();
    BigDecimal cut = BigDecimal.ZERO;
    for (int i = 0; i < graph.vertices(); i++) {
      for (int k = weights.rowStart(i); k < weights.rowStart(i + 1); k++) {
        if (side.applyAsInt(i) > side.applyAsInt(weights.column(k))) {
          cut = cut.add(new BigDecimal(weights.value(k)));
        }
      }
    }
    return cut;
  }
}
