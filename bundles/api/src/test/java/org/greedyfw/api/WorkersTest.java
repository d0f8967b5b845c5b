package org.greedyfw.api;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicIntegerArray;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WorkersTest {
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 7})
  void runsEveryPassOnceAndNeverSharesAWorker(int count) {
    try (Workers workers = new Workers(count)) {
      AtomicIntegerArray busy = new AtomicIntegerArray(count);
      for (int passes = 0; passes < 300; passes++) {
        int[] runs = new int[passes];
        workers.forEach(
            passes,
            (index, worker) -> {
              assertEquals(1, busy.incrementAndGet(worker));
              runs[index]++;
              busy.decrementAndGet(worker);
            });
        assertTrue(Arrays.stream(runs).allMatch(times -> times == 1));
      }
    }
  }

  @Test
  void rethrowsAFailureAndStaysUsable() {
    try (Workers workers = new Workers(3)) {
      assertThrows(
          InputException.class,
          () ->
              workers.forEach(
                  50,
                  (index, worker) -> {
                    if (index == 41) {
                      throw new InputException("bad");
                    }
                  }));
      AtomicInteger sum = new AtomicInteger();
      workers.forEach(10, (index, worker) -> sum.addAndGet(index));
      assertEquals(45, sum.get());
    }
  }

  @Test
  void closingEndsTheThreads() throws InterruptedException {
    Thread[] seen = new Thread[2];
    CountDownLatch both = new CountDownLatch(2);
    try (Workers workers = new Workers(2)) {
      workers.forEach(
          2,
          (index, worker) -> {
            seen[worker] = Thread.currentThread();
            both.countDown();
            while (both.getCount() > 0) {
              Thread.yield();
            }
          });
    }
    seen[1].join(30_000);
    assertFalse(seen[1].isAlive());
  }
}
