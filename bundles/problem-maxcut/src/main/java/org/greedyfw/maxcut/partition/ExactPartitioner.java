package org.greedyfw.maxcut.partition;

import java.util.OptionalLong;
import java.util.concurrent.CompletableFuture;
import org.greedyfw.api.Clock;
import org.greedyfw.api.Settings;
import org.greedyfw.api.Status;
import org.greedyfw.api.data.RigorousSum;
import org.greedyfw.maxcut.CutOptions;
import org.greedyfw.maxcut.UnitDiagonalSdp;
import org.greedyfw.maxcut.exact.ExactCuts;
import org.greedyfw.maxcut.exact.Units;

/** Takes a cut and its relaxation's bound on to a proof, and states what that establishes. */
final class ExactPartitioner {
  private ExactPartitioner() {}

  static Split solve(
      UnitDiagonalSdp sdp,
      ExactCuts exact,
      CutProblem problem,
      CutOptions options,
      Settings settings) {
    Clock clock = settings.startClock();
    CompletableFuture<Void> warmUp =
        CompletableFuture.runAsync(
            () -> exact.kernels(problem.adjacency().size()),
            task -> new Thread(task, "gfw-warm-up").start());
    try {
      return improve(
          Partitioner.solve(sdp, problem, options, settings),
          exact,
          problem,
          options.constant(),
          settings,
          clock);
    } finally {
      // The thread needs this bundle's classes. A failure of its own shows in the search too.
      warmUp.exceptionally(fault -> null).join();
    }
  }

  private static Split improve(
      Split plain,
      ExactCuts exact,
      CutProblem problem,
      double constant,
      Settings settings,
      Clock clock) {
    double begun = clock.seconds();
    byte[] signs = new byte[plain.size()];
    for (int i = 0; i < signs.length; i++) {
      signs[i] = (byte) (1 - 2 * plain.side(i));
    }
    RigorousSum value = problem.value(signs);
    Units units = Units.of(problem.adjacency(), problem.granularity(), value.lower(), constant);
    double relaxed = units.lower(plain.bound());
    double proved =
        plain.isOptimal() ? value.upper() : plain.isProved() ? relaxed : Double.POSITIVE_INFINITY;
    long nodes = 1;
    boolean failed = plain.status() == Status.INTERRUPTED;
    try {
      if (!plain.isOptimal() && !closes(proved, value, units) && !failed && !clock.isOver()) {
        ExactCuts.Result found =
            exact.solve(problem.adjacency(), units, signs, proved, settings, clock);
        RigorousSum reached = problem.value(found.signs);
        if (RigorousSum.of(0).addProduct(1, reached).addProduct(-1, value).value() > 0) {
          signs = found.signs;
          value = reached;
        }
        proved = found.bound < proved ? found.bound : proved;
        nodes = Math.max(1, found.nodes);
      }
    } catch (RuntimeException | Error fault) {
      clock.cancelAfterFault("the exact search", fault);
    }
    boolean optimal = plain.isOptimal() || closes(proved, value, units);
    double bound = optimal ? proved : Math.min(proved, relaxed);
    return new Split(
        signs.length,
        Partitioner.sides(signs),
        value.value(),
        bound,
        bound == proved,
        plain.isOptimal() || (optimal && units.isExact()) ? 0 : Math.max(0, room(bound, value)),
        optimal,
        optimal ? Status.CONVERGED : failed ? Status.INTERRUPTED : unproved(clock),
        plain.searchSeconds() + clock.seconds() - begun,
        OptionalLong.of(nodes),
        plain.relaxation());
  }

  private static boolean closes(double bound, RigorousSum value, Units units) {
    double room = room(bound, value);
    return units.isExact() ? room < units.unit() : room <= units.tolerance() * value.lower();
  }

  private static double room(double bound, RigorousSum value) {
    return RigorousSum.of(bound).addProduct(-1, value).upper();
  }

  private static Status unproved(Clock clock) {
    return clock.isCancelled()
        ? Status.INTERRUPTED
        : clock.isOver() ? Status.TIME_LIMIT : Status.STALLED;
  }
}
