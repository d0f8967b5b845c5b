package org.greedyfw.backend.cpu;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.greedyfw.api.Workers;
import org.junit.jupiter.api.Test;

/** The choice of threads, under a clock that the jobs move. */
class ThreadChoiceTest {
  private long now;

  @Test
  void followsTheQuickerWayWhenThatChanges() {
    ThreadChoice choice = new ThreadChoice(new Workers(2), () -> now);
    assertTrue(runsAlone(choice, 100, 200) > 980);
    runsAlone(choice, 200, 100);
    assertTrue(runsAlone(choice, 200, 100) < 20);
  }

  @Test
  void aLongJobIsNeverTriedOnOneThread() {
    assertEquals(0, runsAlone(new ThreadChoice(new Workers(2), () -> now), 1, 10_000_000));
  }

  /** Out of a thousand. */
  private int runsAlone(ThreadChoice choice, long aloneNanos, long togetherNanos) {
    int[] alone = new int[1];
    for (int run = 0; run < 1000; run++) {
      choice.run(
          workers -> {
            alone[0] += workers.count() == 1 ? 1 : 0;
            now += workers.count() == 1 ? aloneNanos : togetherNanos;
          });
    }
    return alone[0];
  }
}
