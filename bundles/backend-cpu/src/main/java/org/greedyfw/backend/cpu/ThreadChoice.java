package org.greedyfw.backend.cpu;

import java.util.function.Consumer;
import java.util.function.LongSupplier;
import org.greedyfw.api.Workers;

/**
 * Repeats a job on all threads or on one, whichever has been quicker.
 *
 * <p>A sweep hands every row that it writes to the other cores. Where they share no cache, that
 * makes a small sweep slower than on one core. Results are the same either way.
 */
final class ThreadChoice {
  /** A job this long has too much data for one core's cache, and always goes to all threads. */
  private static final long LONG_NANOS = 4_000_000;

  /** The first run of a trial moves the data between caches, so the best of this many counts. */
  private static final int TRIAL = 2;

  private static final int FIRST_PAUSE = 2;
  private static final int PAUSE_GROWTH = 8;
  private static final int LONGEST_PAUSE = 256;

  private final Workers all;
  private final Workers one = new Workers(1);
  private final LongSupplier nanos;
  private boolean alone;
  private int pause = FIRST_PAUSE;
  private int runs;
  private long usual = Long.MAX_VALUE;
  private long tried = Long.MAX_VALUE;

  ThreadChoice(Workers all) {
    this(all, System::nanoTime);
  }

  ThreadChoice(Workers all, LongSupplier nanos) {
    this.all = all;
    this.nanos = nanos;
  }

  void run(Consumer<Workers> job) {
    boolean trial = runs >= pause;
    long begun = nanos.getAsLong();
    job.accept(alone != trial ? one : all);
    long spent = nanos.getAsLong() - begun;
    if (trial) {
      tried = Math.min(tried, spent);
    } else if (runs >= pause - TRIAL) {
      usual = Math.min(usual, spent);
    }
    runs++;
    if (runs == pause + TRIAL || (runs == pause && !alone && usual > LONG_NANOS)) {
      alone ^= tried < usual;
      pause = Math.min(LONGEST_PAUSE, PAUSE_GROWTH * pause);
      runs = 0;
      usual = Long.MAX_VALUE;
      tried = Long.MAX_VALUE;
    }
  }
}
