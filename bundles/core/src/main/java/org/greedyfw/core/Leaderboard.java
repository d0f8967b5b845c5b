package org.greedyfw.core;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.TreeMap;
import org.greedyfw.api.Clock;
import org.greedyfw.api.search.Solution;
import org.jspecify.annotations.Nullable;

/** Keeps the best end of a search, its bound and its history. One thread calls at a time. */
final class Leaderboard {
  private static final double SAME_VALUE = 1e-6;

  /** A gap below this leaves nothing to search for. */
  private static final double CLOSED = 1e-9;

  private final Clock clock;
  private final List<Solution.Milestone> history = new ArrayList<>();

  /** The values that count as the best, with how often each came. */
  private final TreeMap<Double, Integer> nearBest = new TreeMap<>();

  private @Nullable LocalMaximum best;
  private double bound = Double.POSITIVE_INFINITY;
  private int count;
  private long work;

  Leaderboard(Clock clock) {
    this.clock = clock;
  }

  LocalMaximum best() {
    return Objects.requireNonNull(best);
  }

  double bound() {
    return bound;
  }

  int count() {
    return count;
  }

  /** The work of all starts but the first. */
  long work() {
    return work;
  }

  boolean isSolved() {
    return bound - best().value() <= CLOSED * Math.abs(best().value());
  }

  int hits() {
    return nearBest.values().stream().mapToInt(Integer::intValue).sum();
  }

  /** The history up to now. */
  List<Solution.Milestone> history() {
    mark();
    return List.copyOf(history);
  }

  void enterBound(double found) {
    bound = Math.min(bound, found);
    mark();
  }

  /** An earlier end keeps its place against one that is as good. */
  void enter(LocalMaximum end) {
    work += count++ == 0 ? 0 : end.work;
    rank(end);
  }

  /** Puts a point that was reached from the best end in its place, if it is better. */
  void improve(LocalMaximum end) {
    if (Start.beats(end.value(), best().value())) {
      nearBest.merge(best().value(), -1, Integer::sum);
      rank(end);
    }
  }

  /** The same for a point that no start reached. */
  void overtake(LocalMaximum end) {
    if (Start.beats(end.value(), best().value())) {
      rank(end);
      nearBest.merge(end.value(), -1, Integer::sum);
    }
  }

  private void rank(LocalMaximum end) {
    if (best == null || Start.beats(end.value(), best.value())) {
      best = end;
      mark();
    }
    nearBest.merge(end.value(), 1, Integer::sum);
    nearBest.headMap(best.value() - SAME_VALUE * Math.abs(best.value())).clear();
  }

  private void mark() {
    history.add(
        new SearchResult.Moment(
            clock.seconds(), best == null ? Double.NEGATIVE_INFINITY : best.value(), bound));
  }
}
