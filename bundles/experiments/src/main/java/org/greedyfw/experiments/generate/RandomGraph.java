package org.greedyfw.experiments.generate;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.random.RandomGenerator;
import org.greedyfw.api.InputException;
import org.greedyfw.api.data.Graph;
import org.greedyfw.api.data.Memory;

/**
 * A kind of random graph.
 *
 * @param skew the k-th vertex is an end of an edge with odds like k^−skew; 0 is uniform
 * @param spread each weight is multiplied by e^(spread·z), for a standard normal z
 */
public record RandomGraph(int vertices, int edges, double skew, Weights weights, double spread) {
  /** Skewed ends repeat, and are drawn at most this often for each edge. */
  private static final int MOST_DRAWS = 100;

  /** Draws one. */
  public Graph draw(long seed) {
    return draw(seed, () -> false);
  }

  Graph draw(long seed, BooleanSupplier cancelled) {
    long pairs = (long) vertices * (vertices - 1) / 2;
    if (edges > pairs) {
      throw new InputException(
          vertices + " vertices have room for " + pairs + " edges, not " + edges);
    }
    Memory.require(60.0 * edges + 24.0 * vertices, "a graph of " + edges + " edges");
    SplittableRandom random = new SplittableRandom(seed);
    Graph.Builder graph = Graph.builder(vertices).reserve(edges);
    if (skew == 0) {
      addUniform(graph, pairs, random, cancelled);
    } else {
      addSkewed(graph, random, cancelled);
    }
    return graph.build();
  }

  /** Floyd's sampling draws distinct pairs in one pass, however dense the graph. */
  private void addUniform(
      Graph.Builder graph, long pairs, RandomGenerator random, BooleanSupplier cancelled) {
    PairSet taken = new PairSet(edges);
    for (long last = pairs - edges; last < pairs; last++) {
      Instances.giveUpIf(cancelled);
      long pair = random.nextLong(last + 1);
      if (!taken.add(pair)) {
        pair = last;
        taken.add(pair);
      }
      long higher = (long) Math.sqrt(2.0 * pair) + 2;
      while (higher * (higher - 1) / 2 > pair) {
        higher--;
      }
      graph.addEdge((int) (pair - higher * (higher - 1) / 2), (int) higher, weight(random));
    }
  }

  private void addSkewed(Graph.Builder graph, RandomGenerator random, BooleanSupplier cancelled) {
    double[] cumulative = new double[vertices];
    Arrays.setAll(cumulative, k -> (k == 0 ? 0 : cumulative[k - 1]) + StrictMath.pow(k + 1, -skew));
    PairSet taken = new PairSet(edges);
    for (long draws = 0, drawn = 0; drawn < edges; draws++) {
      Instances.giveUpIf(cancelled);
      if (draws > MOST_DRAWS * (drawn + 10_000)) {
        throw new InputException(
            "a skew of "
                + skew
                + " keeps drawing the same pairs; ask for less, or for fewer edges");
      }
      int from = end(cumulative, random);
      int to = end(cumulative, random);
      if (from != to && taken.add((long) Math.min(from, to) * vertices + Math.max(from, to))) {
        graph.addEdge(from, to, weight(random));
        drawn++;
      }
    }
  }

  private static int end(double[] cumulative, RandomGenerator random) {
    int found =
        Arrays.binarySearch(cumulative, random.nextDouble(cumulative[cumulative.length - 1]));
    return Math.max(found, ~found);
  }

  private double weight(RandomGenerator random) {
    double weight =
        weights.draw(random) * (spread == 0 ? 1 : StrictMath.exp(spread * random.nextGaussian()));
    if (weight == 0 || !Double.isFinite(weight)) {
      throw new InputException(
          "a spread of " + spread + " gives weights beyond the range of a double");
    }
    return weight;
  }
}
