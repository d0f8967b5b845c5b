package org.greedyfw.cli;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntSupplier;

/**
 * Turns an interrupt of the caller into a signal that a run polls. The command has a thread of its
 * own, because an interrupt would close the very files that the best answer goes to.
 */
final class Cancellation {
  private static final long POLL_MILLIS = 50;

  private volatile boolean requested;
  private volatile boolean abandonable = true;

  boolean isRequested() {
    return requested;
  }

  /** Says whether the command has nothing worth waiting for, as while it reads its input. */
  void setAbandonable(boolean value) {
    abandonable = value;
  }

  int await(IntSupplier command) {
    AtomicInteger code = new AtomicInteger(ExitCode.FAULT);
    Thread worker = new Thread(() -> code.set(command.getAsInt()), "gfw-command");
    worker.setDaemon(true);
    worker.start();
    while (worker.isAlive() && !(requested && abandonable)) {
      try {
        worker.join(requested ? POLL_MILLIS : 0);
      } catch (InterruptedException e) {
        requested = true;
      }
    }
    return requested && (worker.isAlive() || code.get() == ExitCode.ANSWERED)
        ? ExitCode.INTERRUPTED
        : code.get();
  }
}
