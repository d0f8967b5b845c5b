package org.greedyfw.api;

import java.util.function.BooleanSupplier;

/** The time and the cancellation signal that the stages of one piece of work share. */
public final class Clock {
  private final long startNanos;
  private final double limit;
  private final BooleanSupplier cancelled;

  Clock(long startNanos, double limit, BooleanSupplier cancelled) {
    this.startNanos = startNanos;
    this.limit = limit;
    this.cancelled = cancelled;
  }

  /** Seconds since the clock started. */
  public double seconds() {
    return (System.nanoTime() - startNanos) * 1e-9;
  }

  /** The reading at which time is up; infinite if there is no limit. */
  public double limit() {
    return limit;
  }

  /** A clock with the same start and signal whose time is up at the reading {@code seconds}. */
  public Clock until(double seconds) {
    return new Clock(startNanos, seconds, cancelled);
  }

  /** A clock with the same start and limit that ignores cancellation, for finishing work. */
  public Clock uncancellable() {
    return new Clock(startNanos, limit, () -> false);
  }

  /** Whether the user has asked to stop. */
  public boolean isCancelled() {
    return cancelled.getAsBoolean();
  }

  /** Whether time is up or the user has asked to stop. */
  public boolean isOver() {
    return isCancelled() || seconds() >= limit;
  }
}
