package org.greedyfw.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.function.LongSupplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.greedyfw.api.command.Chart;
import org.jspecify.annotations.Nullable;

/** The plots of a tree search, in bounded memory: when it is full, every other reading goes. */
final class TreeHistory {
  private static final int MOST_READINGS = 512;

  private final LongSupplier nanos;
  private final long startNanos;
  private final List<Reading> readings = new ArrayList<>();
  private double interval;
  private @Nullable Reading last;

  private record Reading(double seconds, double best, double bound, double open) {}

  TreeHistory(LongSupplier nanos) {
    this.nanos = nanos;
    startNanos = nanos.getAsLong();
  }

  synchronized void onTree(double best, double bound, long open) {
    double seconds = (nanos.getAsLong() - startNanos) * 1e-9;
    if (last != null
        && (readings.isEmpty()
            || last.seconds >= readings.get(readings.size() - 1).seconds + interval)) {
      readings.add(last);
    }
    last = new Reading(seconds, best, bound, (double) open);
    if (readings.size() == MOST_READINGS) {
      for (int i = 0; i < MOST_READINGS / 2; i++) {
        readings.set(i, readings.get(2 * i));
      }
      readings.subList(MOST_READINGS / 2, MOST_READINGS).clear();
      interval = 2 * (seconds - readings.get(0).seconds) / MOST_READINGS;
    }
  }

  /** The plots; none if there was no tree search. */
  synchronized List<Chart> toCharts() {
    if (last == null) {
      return List.of();
    }
    List<Reading> all = new ArrayList<>(readings);
    all.add(last);
    double[] seconds = steps(all, Reading::seconds, 1);
    return List.of(
        Chart.of("The tree search", "seconds", "objective")
            .line("best answer", seconds, steps(all, Reading::best, 0))
            .line("bound", seconds, steps(all, Reading::bound, 0)),
        Chart.of("Open subproblems", "seconds", "subproblems")
            .line("open", seconds, steps(all, Reading::open, 0)));
  }

  /** Each value holds until the next one, so the times lead the values by half a step. */
  private static double[] steps(List<Reading> all, ToDoubleFunction<Reading> part, int lead) {
    return IntStream.range(0, 2 * all.size() - 1)
        .mapToDouble(k -> part.applyAsDouble(all.get((k + lead) / 2)))
        .toArray();
  }
}
