package org.greedyfw.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.greedyfw.api.command.Chart;
import org.junit.jupiter.api.Test;

/** How a tree search shows in the progress line and in a report. */
class TreeNewsTest {
  @Test
  void theLineRoundsTheBoundOutwardsForAMinimum() {
    StringWriter err = new StringWriter();
    ProgressLine line = new ProgressLine(new PrintWriter(err));
    line.open();
    new Audience(List.of(line)).rescaled(-1, 1).onTree(8, 10.000000004, 37);
    line.draw(false);
    assertTrue(err.toString().contains("best -7  bound -9.00000001  37 open"), err.toString());
  }

  @Test
  void aLongHistoryIsThinnedAndKeepsBothEnds() {
    AtomicLong nanos = new AtomicLong();
    TreeHistory history = new TreeHistory(() -> nanos.getAndAdd(1_000_000));
    assertEquals(List.of(), history.toCharts());
    for (int k = 0; k <= 100_000; k++) {
      history.onTree(k, 200_000 - k, k % 7);
    }
    Chart.Series bound = history.toCharts().get(0).series().get(1);
    double[] values = bound.values();
    assertTrue(values.length > 400 && values.length < 1100, values.length + " points");
    assertEquals(List.of(200_000.0, 100_000.0), List.of(values[0], values[values.length - 1]));
  }
}
