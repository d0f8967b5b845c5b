package org.greedyfw.recovery.solver;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;
import org.greedyfw.api.Clock;
import org.greedyfw.api.InputException;
import org.greedyfw.api.Named;
import org.greedyfw.api.NoOptimumException;
import org.greedyfw.api.Settings;
import org.greedyfw.api.Status;
import org.greedyfw.api.Workers;
import org.greedyfw.api.compute.Backend;
import org.greedyfw.api.compute.Workspace;
import org.greedyfw.api.data.Matrix;
import org.greedyfw.api.data.Memory;
import org.greedyfw.api.data.SparseMatrix;
import org.greedyfw.api.solve.ObjectiveType;
import org.greedyfw.api.solve.OracleType;
import org.greedyfw.api.solve.Shape;
import org.greedyfw.api.solve.Solver;
import org.greedyfw.recovery.Recovery;
import org.greedyfw.recovery.RecoveryMethod;
import org.greedyfw.recovery.RecoveryOptions;
import org.greedyfw.recovery.Signal;
import org.greedyfw.recovery.SparseRecovery;
import org.greedyfw.recovery.prox.ScaledSystem;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Shares the right-hand sides among threads. */
@Component(service = SparseRecovery.class)
public final class ReweightedRecovery implements SparseRecovery {
  private final Services services;

  private record Summary(
      List<Signal> signals, String method, String backend, String kernel, double seconds)
      implements Recovery {
    @Override
    public Status status() {
      return signals.stream().map(Signal::status).max(Comparator.naturalOrder()).orElseThrow();
    }

    @Override
    public long iterations() {
      return signals.stream().mapToLong(Signal::iterations).max().orElseThrow();
    }

    @Override
    public double objective() {
      return signals.stream().mapToDouble(Signal::objective).sum();
    }
  }

  /** Takes the services that a run is made of. */
  @Activate
  public ReweightedRecovery(
      @Reference Solver solver,
      @Reference(target = "(" + Named.NAME_PROPERTY + "=coupled-log)") ObjectiveType coupled,
      @Reference(target = "(" + Named.NAME_PROPERTY + "=split-log)") ObjectiveType split,
      @Reference(target = "(" + Named.NAME_PROPERTY + "=residual-ball)") OracleType ball) {
    services = new Services(solver, coupled, split, ball);
  }

  @Override
  public Recovery recover(
      Matrix matrix, Matrix measurements, RecoveryOptions options, Settings settings) {
    Clock clock = settings.startClock();
    Matrix sides = sides(matrix, measurements);
    int count = sides.columns();
    Optional<Matrix> start = options.start().map(given -> upright(given, matrix.columns()));
    if (start.isPresent() && !shape(start.get()).equals(new Shape(matrix.columns(), count))) {
      throw new InputException(
          "the start is "
              + shape(start.get())
              + ", but the signals are "
              + new Shape(matrix.columns(), count));
    }
    Memory.require(
        8.0 * matrix.columns() * count, count + " signals of " + matrix.columns() + " entries");
    Optional<ColumnLengths> lengths =
        options.normalises() ? Optional.of(new ColumnLengths(matrix)) : Optional.empty();
    Matrix system = lengths.map(ColumnLengths::normalised).orElse(matrix);
    Optional<ScaledSystem> scaled =
        options.method() == RecoveryMethod.PROX
            ? Optional.of(new ScaledSystem(system, options.noise() == 0))
            : Optional.empty();
    // The products are inside the oracle, so the backend holds only the iterates.
    Backend backend = services.solver().backend(settings, 0, 1);
    Signal[] signals = new Signal[count];
    AtomicInteger finished = new AtomicInteger();
    AtomicReference<String> kernel = new AtomicReference<>("");
    try (Workers workers = new Workers(settings.threads())) {
      workers.forEach(
          count,
          (index, worker) -> {
            try (Workers alone = new Workers(1);
                Workspace workspace = backend.open(alone)) {
              Settings own = index == 0 ? settings : settings.withListener(progress -> {});
              kernel.set(workspace.kernel());
              double[] b = column(sides, index);
              Optional<double[]> first =
                  start
                      .map(all -> column(all, index))
                      .map(x -> lengths.map(it -> it.weighted(x)).orElse(x));
              Signal found =
                  new SignalRun(services, system, b, options, own, clock, workspace)
                      .run(first, scaled);
              signals[index] = lengths.map(it -> it.restored(found, b)).orElse(found);
            } catch (NoOptimumException e) {
              throw count == 1
                  ? e
                  : new NoOptimumException("signal " + (index + 1) + ": " + e.getMessage());
            }
            if (count > 1) {
              settings
                  .listener()
                  .onActivity("signal " + finished.incrementAndGet() + " of " + count);
            }
          });
    }
    return new Summary(
        List.of(signals),
        options.method().label(),
        backend.name(),
        Objects.requireNonNull(kernel.get()),
        clock.seconds());
  }

  private static Matrix sides(Matrix matrix, Matrix measurements) {
    Matrix sides = upright(measurements, matrix.rows());
    if (sides.rows() != matrix.rows()
        || matrix.rows() == 0
        || matrix.columns() == 0
        || sides.columns() == 0) {
      throw new InputException(
          "A is "
              + shape(matrix)
              + " and B is "
              + shape(measurements)
              + (sides.rows() == matrix.rows()
                  ? ", but neither may be empty"
                  : ", but they need the same number of rows"));
    }
    return sides;
  }

  /** A file may hold a single vector as one row. */
  private static Matrix upright(Matrix vectors, int length) {
    return vectors.rows() == 1 && vectors.columns() == length
        ? SparseMatrix.of(vectors).transposed()
        : vectors;
  }

  private static double[] column(Matrix matrix, int index) {
    return IntStream.range(0, matrix.rows()).mapToDouble(row -> matrix.get(row, index)).toArray();
  }

  private static Shape shape(Matrix matrix) {
    return new Shape(matrix.rows(), matrix.columns());
  }
}
