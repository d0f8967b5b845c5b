package org.greedyfw.maxcut.partition;

import java.util.BitSet;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.concurrent.atomic.AtomicReference;
import org.greedyfw.api.Clock;
import org.greedyfw.api.Settings;
import org.greedyfw.api.Status;
import org.greedyfw.api.Workers;
import org.greedyfw.api.data.RigorousSum;
import org.greedyfw.api.data.SymmetricMatrix;
import org.greedyfw.maxcut.CutOptions;
import org.greedyfw.maxcut.Relaxation;
import org.greedyfw.maxcut.UnitDiagonalSdp;
import org.greedyfw.maxcut.search.SignSearch;
import org.jspecify.annotations.Nullable;

/** Maximises sᵀAs over signs: the part that Max-Cut, QUBO and communities have in common. */
final class Partitioner {
  private Partitioner() {}

  static Split solve(
      UnitDiagonalSdp sdp, SignProblem problem, CutOptions options, Settings settings) {
    Clock clock = settings.startClock();
    SymmetricMatrix matrix = problem.matrix();
    Relaxation relaxation =
        sdp.solve(matrix, options, DefaultEffort.complete(settings, options, matrix.size()));
    double begun = clock.seconds();
    double bound = relaxation.upperBound();
    double granularity = problem.granularity();
    // A value above this is optimal, since the next one up would exceed the bound.
    double unbeatable =
        relaxation.isProved()
            ? RigorousSum.of(bound).add(-granularity).upper()
            : Double.POSITIVE_INFINITY;
    AtomicReference<byte @Nullable []> best = new AtomicReference<>();
    try (Workers workers = new Workers(settings.threads())) {
      SignSearch search =
          new SignSearch(
              matrix,
              relaxation,
              unbeatable,
              settings.seed(),
              workers,
              (found, value) -> {
                best.set(found);
                options.searchListener().accept(value);
              });
      best.set(search(search, options, begun, clock));
    } catch (RuntimeException | Error fault) {
      clock.cancelAfterFault("the search", fault);
    }
    byte[] signs =
        Objects.requireNonNullElseGet(
            best.get(), () -> firstColumnSigns(relaxation, matrix.size()));
    RigorousSum value = problem.value(signs);
    double room = RigorousSum.of(bound).addProduct(-1, value).upper();
    boolean optimal =
        relaxation.isProved() && (room <= 0 || room < granularity || problem.isPerfect(signs));
    return new Split(
        signs.length,
        sides(signs),
        value.value(),
        bound,
        relaxation.isProved(),
        optimal ? 0 : Math.max(0, room),
        optimal,
        clock.isCancelled() ? Status.INTERRUPTED : relaxation.status(),
        clock.seconds() - begun,
        OptionalLong.empty(),
        relaxation);
  }

  /** The first vertex is on side 0. */
  static BitSet sides(byte[] signs) {
    BitSet sides = new BitSet();
    for (int i = 0; i < signs.length; i++) {
      sides.set(i, signs[i] != signs[0]);
    }
    return sides;
  }

  private static byte[] search(SignSearch search, CutOptions options, double begun, Clock clock) {
    OptionalDouble time = options.searchTime();
    if (time.isEmpty()) {
      return search.searchByWork(options.isExact(), clock);
    }
    return time.getAsDouble() == 0
        ? search.round()
        : search.searchByTime(clock.until(Math.min(clock.limit(), begun + time.getAsDouble())));
  }

  /** The one hyperplane rounding that needs no memory beyond its result. */
  private static byte[] firstColumnSigns(Relaxation relaxation, int size) {
    byte[] signs = new byte[size];
    double[] row = new double[relaxation.rank()];
    for (int i = 0; i < size; i++) {
      relaxation.copyFactorRow(i, row);
      signs[i] = (byte) (row[0] < 0 ? -1 : 1);
    }
    return signs;
  }
}
