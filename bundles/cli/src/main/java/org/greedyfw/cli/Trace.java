package org.greedyfw.cli;

import java.util.Arrays;
import java.util.List;
import org.greedyfw.api.Listener;
import org.greedyfw.api.Progress;
import org.greedyfw.api.data.Table;

/** Keeps every iterate's readings for {@code --trace}. */
final class Trace implements Listener {
  private static final List<String> HEADER =
      List.of("iteration", "seconds", "objective", "fw_gap", "step");
  private static final int WIDTH = HEADER.size();

  private double[] readings = new double[256 * WIDTH];
  private int length;

  @Override
  public synchronized void onIterate(Progress progress) {
    if (length == readings.length) {
      readings = Arrays.copyOf(readings, 2 * length);
    }
    readings[length++] = (double) progress.iteration();
    readings[length++] = progress.seconds();
    readings[length++] = progress.objective();
    readings[length++] = progress.gap();
    readings[length++] = progress.step();
  }

  synchronized Table toTable() {
    double[] all = readings;
    return Table.of(
        HEADER,
        length / WIDTH,
        row -> {
          int at = row * WIDTH;
          return List.of(
              (long) all[at], (float) all[at + 1], all[at + 2], all[at + 3], all[at + 4]);
        });
  }
}
