package org.greedyfw.launcher;

/** Makes Ctrl-C and SIGTERM interrupt the main thread, and wait for it to save its answer. */
final class Signals {
  static final int INTERRUPTED = 130;

  /** Long enough to write a large factor, and short enough that a hung run still ends. */
  private static final long PATIENCE_MILLIS = 60_000;

  private final Thread main = Thread.currentThread();

  Signals() {
    Runtime.getRuntime()
        .addShutdownHook(
            new Thread("gfw-signal") {
              @Override
              public void run() {
                interruptMain();
              }
            });
  }

  /** Ends the process at once: {@code System.exit} would wait for the hook, which waits for us. */
  void exit(int code) {
    Runtime.getRuntime().halt(code);
  }

  private void interruptMain() {
    main.interrupt();
    try {
      main.join(PATIENCE_MILLIS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    exit(INTERRUPTED);
  }
}
