package org.greedyfw.spca.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.greedyfw.api.Clock;
import org.greedyfw.api.Settings;
import org.greedyfw.api.Status;
import org.greedyfw.spca.SparseComponent;
import org.greedyfw.spca.SpcaOptions;
import org.greedyfw.spca.bound.Ceiling;
import org.greedyfw.spca.covariance.Deflation;
import org.greedyfw.spca.covariance.Moments;

/** Takes one component after another out of a covariance matrix. */
final class Extraction {
  private static final int SWEEP_POINTS = 20;

  private final Deflation covariance;
  private final Tournament tournament;
  private final Prover prover;
  private final SpcaOptions options;
  private final Settings settings;
  private final Clock clock;
  private final List<SparseComponent> components = new ArrayList<>();
  private final SortedMap<Integer, Direction> sweep = new TreeMap<>();

  /** That of the first component, which serves the sweep too. */
  private final Ceiling firstCeiling;

  private Status status = Status.CONVERGED;
  private String method = "gfw";
  private long iterations;

  Extraction(
      Deflation covariance,
      Tournament tournament,
      Prover prover,
      SpcaOptions options,
      Settings settings,
      Clock clock) {
    this.covariance = covariance;
    this.tournament = tournament;
    this.prover = prover;
    this.options = options;
    this.settings = settings;
    this.clock = clock;
    firstCeiling = new Ceiling(covariance, options, Double.POSITIVE_INFINITY);
  }

  Analysis run(Optional<Moments> moments, String backend, String kernel) {
    double total = Arrays.stream(covariance.diagonal()).sum();

    Direction first = next();
    if (options.sweeps() && total > 0) {
      survive("the sweep", this::sweepBelow);
    }
    take(first);
    while (components.size() < options.components() && !clock.isOver()) {
      survive("component " + (components.size() + 1), () -> take(next()));
    }
    if (!options.isExact()) {
      survive("the bounds", this::rankAndBound);
    }
    return new Analysis(
        List.copyOf(components),
        total,
        sweepWithBounds(),
        moments,
        prover.nodes(),
        finalStatus(),
        method,
        backend,
        kernel,
        iterations,
        clock.seconds());
  }

  private Status finalStatus() {
    if (options.isExact()
        && components.size() == options.components()
        && components.stream().allMatch(SparseComponent::isOptimal)) {
      return Status.CONVERGED;
    }
    if (clock.isOver() || prover.wasCutShort()) {
      return clock.isCancelled() ? Status.INTERRUPTED : Status.TIME_LIMIT;
    }
    return options.isExact() ? Status.STALLED : status;
  }

  private void survive(String stage, Runnable work) {
    try {
      work.run();
    } catch (RuntimeException | Error fault) {
      clock.cancelAfterFault(stage, fault);
    }
  }

  private Direction next() {
    if (Arrays.stream(covariance.diagonal()).allMatch(left -> left == 0)) {
      settings.note("no variance is left for component " + (components.size() + 1));
      return unusedAxis();
    }
    Optional<double[]> given = given(components.size());
    int starts = given.isPresent() ? options.starts().count(1) : startsWithoutGiven();
    Tournament.Winner winner = tournament.play(options.cardinality(), given, starts, true);
    iterations = Math.max(iterations, winner.result().iteration());
    method = winner.result().method();
    status = status == Status.CONVERGED ? winner.result().stop().status() : status;
    return winner.direction();
  }

  private void take(Direction found) {
    Ceiling ceiling = nextCeiling(components);
    Direction[] best = {found};
    if (options.isExact()) {
      int sharers = options.components() - components.size();
      survive("the exact search", () -> best[0] = prover.search(ceiling, found, sharers));
    }
    components.add(remove(best[0], ceiling));
  }

  private Ceiling nextCeiling(List<SparseComponent> earlier) {
    return earlier.isEmpty()
        ? firstCeiling
        : new Ceiling(covariance, options, earlier.get(earlier.size() - 1).upperBound());
  }

  private Loadings remove(Direction direction, Ceiling ceiling) {
    double[] x = direction.dense(covariance.size());
    double explained = covariance.explained(x);
    double adjusted = covariance.remove(x);
    return new Loadings(direction, explained + adjusted, adjusted, ceiling.value());
  }

  private boolean outdoesTheOneBefore(int component) {
    return components.get(component).adjustedVariance()
        > components.get(component - 1).adjustedVariance();
  }

  /**
   * If a later search found a better direction than an earlier one, each place goes to the best
   * left. A bound depends on the components before it, and so waits until then.
   */
  private void rankAndBound() {
    boolean disordered = IntStream.range(1, components.size()).anyMatch(this::outdoesTheOneBefore);
    List<SparseComponent> left = new ArrayList<>(components);
    List<SparseComponent> ranked = new ArrayList<>();
    covariance.restore();
    while (!left.isEmpty()) {
      SparseComponent best =
          disordered
              ? Collections.max(left, Comparator.comparingDouble(this::unexplained))
              : left.get(0);
      left.remove(best);
      Ceiling ceiling = nextCeiling(ranked);
      prover.tighten(ceiling, direction(best));
      ranked.add(remove(direction(best), ceiling));
    }
    Collections.copy(components, ranked);
  }

  private double unexplained(SparseComponent component) {
    return component.variance()
        - covariance.explained(direction(component).dense(covariance.size()));
  }

  private SortedMap<Integer, SparseComponent> sweepWithBounds() {
    SortedMap<Integer, SparseComponent> points = new TreeMap<>();
    sweep.forEach(
        (k, found) ->
            points.put(
                k,
                new Loadings(
                    found, found.variance, found.variance, firstCeiling.at(OptionalInt.of(k)))));
    if (options.sweeps()) {
      points.put(options.cardinality().orElseThrow(), components.get(0));
    }
    return Collections.unmodifiableSortedMap(points);
  }

  private static Direction direction(SparseComponent component) {
    return new Direction(component.support(), component.loadings(), component.variance());
  }

  private Direction unusedAxis() {
    BitSet used = new BitSet();
    components.forEach(component -> Arrays.stream(component.support()).forEach(used::set));
    return Direction.axis(used.nextClearBit(0) % covariance.size(), 0);
  }

  /** Each k starts from the answer before it, so that the variance does not fall as k grows. */
  private void sweepBelow() {
    int most = options.cardinality().orElseThrow();
    Optional<double[]> previous = Optional.empty();
    int k = 1;
    for (int point = 1; k < most && !clock.isOver(); point++) {
      settings.listener().onActivity("sweep at k = " + k + " of " + most);
      Direction found =
          tournament
              .play(OptionalInt.of(k), previous, Math.max(2, startsWithoutGiven() / 4), false)
              .direction();
      sweep.put(k, found);
      previous = Optional.of(found.dense(covariance.size()));
      double ratio =
          most <= SWEEP_POINTS ? 1 : Math.pow((double) most / k, 1.0 / (SWEEP_POINTS - point));
      k = Math.max(k + 1, (int) Math.round(k * ratio));
    }
  }

  private int startsWithoutGiven() {
    int count = options.starts().count(tournament.suitedStarts());
    return options.starts().first().isPresent()
        ? Math.max(count, tournament.suitedStarts())
        : count;
  }

  private Optional<double[]> given(int component) {
    return options
        .starts()
        .first()
        .filter(start -> component < start.columns())
        .map(
            start ->
                IntStream.range(0, start.rows())
                    .mapToDouble(j -> start.get(j, component))
                    .toArray());
  }
}
