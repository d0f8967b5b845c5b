package org.greedyfw.spca.search;

import java.util.Optional;
import java.util.OptionalLong;
import org.greedyfw.api.Clock;
import org.greedyfw.api.Settings;
import org.greedyfw.api.Status;
import org.greedyfw.api.compute.Factorisations;
import org.greedyfw.api.tree.TreeSearch;
import org.greedyfw.api.tree.Verdict;
import org.greedyfw.spca.SpcaOptions;
import org.greedyfw.spca.bound.Ceiling;
import org.greedyfw.spca.bound.SupportTree;
import org.greedyfw.spca.covariance.Deflation;

/** Bounds the next component, and in an exact search improves it until the two meet. */
final class Prover {
  /**
   * The multiplications that the bounds may take: to begin with, and for each further component.
   */
  private static final double FIRST_CREDIT = 1e9;

  private static final double LATER_CREDIT = 2e8;

  /**
   * A component's search takes some hundreds of products, of which its bound may cost this many.
   */
  private static final double PRODUCTS = 60;

  private final Deflation covariance;
  private final SpcaOptions options;
  private final Factorisations factorisations;
  private final TreeSearch trees;
  private final Settings settings;
  private final Clock clock;
  private double credit = FIRST_CREDIT;
  private long nodes;
  private boolean cutShort;

  Prover(
      Deflation covariance,
      SpcaOptions options,
      Factorisations factorisations,
      TreeSearch trees,
      Settings settings,
      Clock clock) {
    this.covariance = covariance;
    this.options = options;
    this.factorisations = factorisations;
    this.trees = trees;
    this.settings = settings;
    this.clock = clock;
  }

  OptionalLong nodes() {
    return options.isExact() ? OptionalLong.of(nodes) : OptionalLong.empty();
  }

  /** Whether a component ran out of its share of the time. */
  boolean wasCutShort() {
    return cutShort;
  }

  /**
   * A bound that would add much to the run is left as it is, and its share is saved for the next.
   */
  void tighten(Ceiling ceiling, Direction best) {
    if (ceiling.cost() <= credit + PRODUCTS * covariance.entries()) {
      credit = Math.max(0, credit - ceiling.cost());
      settings.listener().onActivity("bounding");
      ceiling.tighten(best.dense(covariance.size()), factorisations, clock);
    }
    credit += options.isExact() ? FIRST_CREDIT : LATER_CREDIT;
  }

  /**
   * The best direction that the tree finds.
   *
   * @param sharers the components, with this one, among which the time that is left is divided
   */
  Direction search(Ceiling ceiling, Direction start, int sharers) {
    nodes++;
    tighten(ceiling, start);
    if (SupportTree.isClosed(ceiling, start.variance)) {
      return start;
    }
    double now = clock.seconds();
    Clock own = sharers == 1 ? clock : clock.until(now + (clock.limit() - now) / sharers);
    double[] x = start.dense(covariance.size());
    Optional<Verdict<double[]>> verdict =
        SupportTree.of(covariance, options, ceiling, x, factorisations, settings, own)
            .map(tree -> tree.search(trees, settings, own));
    nodes += Math.max(0, verdict.map(Verdict::nodes).orElse(0L) - 1);
    cutShort |= verdict.map(it -> it.status() == Status.TIME_LIMIT).orElseGet(own::isOver);
    return verdict.map(it -> Direction.of(it.solution().orElseThrow(), it.value())).orElse(start);
  }
}
