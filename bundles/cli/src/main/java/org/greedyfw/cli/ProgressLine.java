package org.greedyfw.cli;

import java.io.PrintWriter;
import java.math.RoundingMode;
import java.util.Locale;
import java.util.StringJoiner;
import org.greedyfw.api.Listener;
import org.greedyfw.api.Progress;
import org.greedyfw.api.command.Digits;

/**
 * The error stream of one command line: notes, and below them a line that shows how the run goes.
 * The run only leaves its readings here. The waiting thread draws them, which sets the pace and
 * keeps the time moving through a long step.
 */
final class ProgressLine implements Listener {
  private static final String ERASE = "\r\033[K";

  /** With wrapping off, a line that is too long stays one line, however wide the window is. */
  private static final String NO_WRAP = "\033[?7l";

  private static final String WRAP = "\033[?7h";

  private final PrintWriter err;
  private final long startNanos = System.nanoTime();
  private boolean open;
  private boolean drawn;
  private String activity = "";
  private long iteration = -1;
  private double objective;
  private double gap;

  /** Those of a tree search, while it is the latest news. */
  private long subproblems = -1;

  private double bound;

  ProgressLine(PrintWriter err) {
    this.err = err;
  }

  /** Lets {@link #draw} show the line, until {@link #close}. */
  synchronized void open() {
    open = true;
  }

  synchronized void close() {
    erase();
    open = false;
  }

  @Override
  public synchronized void onIterate(Progress at) {
    subproblems = -1;
    iteration = at.iteration();
    objective = at.objective();
    gap = at.gap();
  }

  @Override
  public synchronized void onActivity(String text) {
    activity = text;
  }

  @Override
  public synchronized void onTree(double best, double proved, long openSubproblems) {
    activity = "";
    objective = best;
    bound = proved;
    subproblems = openSubproblems;
  }

  synchronized void note(String text) {
    erase();
    err.println("note: " + PlainText.of(text));
    err.flush();
  }

  synchronized void draw(boolean stopping) {
    if (!open) {
      return;
    }
    StringJoiner line = new StringJoiner("  ");
    line.add(String.format(Locale.ROOT, "%.1f s", (System.nanoTime() - startNanos) * 1e-9));
    if (stopping || !activity.isEmpty()) {
      line.add(stopping ? "stopping" : PlainText.of(activity));
    }
    if (subproblems >= 0) {
      line.add("best " + Digits.of(objective, 9))
          .add(
              "bound "
                  + Digits.of(
                      bound, 9, bound >= objective ? RoundingMode.CEILING : RoundingMode.FLOOR))
          .add(subproblems + " open");
    } else if (iteration >= 0) {
      line.add(
          String.format(
              Locale.ROOT, "iteration %d  objective %.8g  FW gap %.1e", iteration, objective, gap));
    }
    err.print(ERASE + NO_WRAP + line + WRAP);
    err.flush();
    drawn = true;
  }

  private void erase() {
    if (drawn) {
      err.print(ERASE);
      err.flush();
      drawn = false;
    }
  }
}
