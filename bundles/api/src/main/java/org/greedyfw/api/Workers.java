package org.greedyfw.api;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * The threads of one run, for loops whose passes may take only microseconds.
 *
 * <p>The caller takes part as worker 0. Each worker starts on its own share of the indices, so
 * repeated loops find their data in the same cache, and then takes over what others have left. One
 * thread calls at a time, and tasks do not call back in.
 */
public final class Workers implements AutoCloseable {
  /** Waking a parked thread costs about this long, so a shorter wait is spent spinning. */
  private static final long SPIN_NANOS = 100_000;

  /** Ints in a cache line: cursors this far apart do not contend. */
  private static final int LINE = 16;

  private final int count;
  private final List<Thread> helpers = new ArrayList<>();
  private volatile @Nullable Loop current;
  private volatile boolean closed;

  /** One pass of a parallel loop. */
  @ConsumerType
  @FunctionalInterface
  public interface Task {
    /** Does pass {@code index}; no two passes run at once with the same {@code worker}. */
    void run(int index, int worker);
  }

  /** Creates {@code count} workers. Threads start on first use. */
  public Workers(int count) {
    if (count < 1) {
      throw new IllegalArgumentException("there must be at least one worker");
    }
    this.count = count;
  }

  /** The number of workers, the caller included. */
  public int count() {
    return count;
  }

  /** Runs passes 0 to {@code passes − 1} in any order, and rethrows the first failure. */
  public void forEach(int passes, Task task) {
    if (count == 1 || passes <= 1 || closed) {
      for (int index = 0; index < passes; index++) {
        task.run(index, 0);
      }
      return;
    }
    Loop loop = new Loop(passes, task);
    current = loop;
    for (int worker = 1; worker < loop.shares; worker++) {
      LockSupport.unpark(helper(worker));
    }
    loop.work(0);
    long since = System.nanoTime();
    while (loop.unfinished.get() > 0) {
      pause(since);
    }
    current = null;
    loop.rethrow();
  }

  /** Ends the threads. */
  @Override
  public void close() {
    closed = true;
    helpers.forEach(LockSupport::unpark);
  }

  private Thread helper(int worker) {
    if (helpers.size() < worker) {
      Thread thread = new Thread(() -> serve(worker), "gfw-worker-" + worker);
      thread.setDaemon(true);
      thread.start();
      helpers.add(thread);
    }
    return helpers.get(worker - 1);
  }

  private void serve(int worker) {
    Loop done = null;
    long since = System.nanoTime();
    while (!closed) {
      Loop loop = current;
      if (loop != null && loop != done && worker < loop.shares) {
        loop.work(worker);
        done = loop;
        since = System.nanoTime();
      } else {
        pause(since);
      }
    }
  }

  private void pause(long since) {
    if (System.nanoTime() - since < SPIN_NANOS) {
      Thread.onSpinWait();
    } else {
      LockSupport.park(this);
    }
  }

  private final class Loop {
    private final int passes;
    private final Task task;
    private final int shares;
    private final AtomicIntegerArray taken;
    private final AtomicInteger unfinished;
    private final Thread caller = Thread.currentThread();
    private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();

    Loop(int passes, Task task) {
      this.passes = passes;
      this.task = task;
      shares = Math.min(count, passes);
      taken = new AtomicIntegerArray(shares * LINE);
      unfinished = new AtomicInteger(passes);
    }

    void work(int worker) {
      int finished = 0;
      for (int turn = 0; turn < shares; turn++) {
        int share = (worker + turn) % shares;
        int first = (int) ((long) passes * share / shares);
        int end = (int) ((long) passes * (share + 1) / shares);
        for (int index = first + taken.getAndIncrement(share * LINE);
            index < end;
            index = first + taken.getAndIncrement(share * LINE)) {
          attempt(index, worker);
          finished++;
        }
      }
      if (unfinished.addAndGet(-finished) == 0 && worker != 0) {
        LockSupport.unpark(caller);
      }
    }

    private void attempt(int index, int worker) {
      try {
        if (failure.get() == null) {
          task.run(index, worker);
        }
      } catch (RuntimeException | Error e) {
        failure.compareAndSet(null, e);
      }
    }

    void rethrow() {
      Throwable thrown = failure.get();
      if (thrown instanceof RuntimeException exception) {
        throw exception;
      }
      if (thrown instanceof Error error) {
        throw error;
      }
    }
  }
}
