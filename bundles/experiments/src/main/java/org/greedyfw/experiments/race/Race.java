package org.greedyfw.experiments.race;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import org.greedyfw.api.Arguments;
import org.greedyfw.api.Clock;
import org.greedyfw.api.Named;
import org.greedyfw.api.Parameter;
import org.greedyfw.api.Settings;
import org.greedyfw.api.Workers;
import org.greedyfw.api.command.Answer;
import org.greedyfw.api.command.CommonParameters;
import org.greedyfw.api.command.Invocation;
import org.greedyfw.api.compute.Backend;
import org.greedyfw.api.compute.Block;
import org.greedyfw.api.compute.Precision;
import org.greedyfw.api.compute.Workspace;
import org.greedyfw.api.data.SymmetricMatrix;
import org.greedyfw.api.solve.Objective;
import org.greedyfw.api.solve.ObjectiveType;
import org.greedyfw.api.solve.Oracle;
import org.greedyfw.api.solve.OracleType;
import org.greedyfw.api.solve.Result;
import org.greedyfw.api.solve.Run;
import org.greedyfw.api.solve.Solver;
import org.greedyfw.api.solve.Stop;
import org.greedyfw.experiments.generate.Instances;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Runs several entrants for equal times, from the same starts, on the same seeded matrices. */
@Component(service = Race.class)
public final class Race {
  private static final Parameter<Integer> SIZE =
      Parameter.integer("size", "The size n of the matrix; the paper has 20000.")
          .atLeast(2)
          .orElse(2000);
  private static final Parameter<Double> SECONDS =
      Parameter.real("seconds", "The time for each run; the paper has 60.")
          .labelled("S")
          .atLeast(0)
          .orElse(2.0);
  private static final Parameter<Integer> TRIALS =
      Parameter.integer("trials", "Matrices to average over; the paper has 50.")
          .atLeast(1)
          .orElse(1);
  private static final Parameter<Path> OUT =
      Parameter.output(
          "out", "Write every iterate as CSV: series,trial,iteration,seconds,objective.");

  static final List<Parameter<?>> PARAMETERS =
      List.of(
          SIZE,
          SECONDS,
          TRIALS,
          CommonParameters.SEED,
          CommonParameters.THREADS,
          CommonParameters.BACKEND,
          OUT);

  /** The size for which the paper states its shifts. */
  private static final double PAPER_SIZE = 20_000;

  /** An unrecorded run of each entrant, so that none of them pays for compiling the kernels. */
  private static final double WARM_UP_SECONDS = 0.5;

  private static final int WARM_UP_SIZE = 300;

  private final Solver solver;
  private final ObjectiveType trace;
  private final OracleType spheres;

  /** Takes the services that a run is made of. */
  @Activate
  public Race(
      @Reference Solver solver,
      @Reference(target = "(" + Named.NAME_PROPERTY + "=trace)") ObjectiveType trace,
      @Reference(target = "(" + Named.NAME_PROPERTY + "=product-spheres)") OracleType spheres) {
    this.solver = solver;
    this.trace = trace;
    this.spheres = spheres;
  }

  /** What the paper's shifts are multiplied by at this size: the spectrum shrinks like 1/√n. */
  static double shiftScale(Invocation invocation) {
    return Math.sqrt(PAPER_SIZE / invocation.arguments().get(SIZE));
  }

  Answer run(List<Entrant> entrants, Invocation invocation) {
    Arguments arguments = invocation.arguments();
    return run(entrants, arguments.get(SIZE), arguments.get(SECONDS), invocation);
  }

  Answer run(List<Entrant> entrants, int size, double seconds, Invocation invocation) {
    int rank = (int) Math.ceil(Math.sqrt(2.0 * size));
    return solver.onBackend(
        invocation.settings(),
        (long) size * size,
        rank,
        backend -> runOn(backend, entrants, size, rank, seconds, invocation));
  }

  private Answer runOn(
      Backend backend,
      List<Entrant> entrants,
      int size,
      int rank,
      double seconds,
      Invocation invocation) {
    Settings settings = invocation.settings();
    Clock clock = settings.startClock();
    Map<Entrant, List<Curve>> curves = new LinkedHashMap<>();
    try (Workers workers = new Workers(settings.threads())) {
      Settings brief = settings.withTimeLimit(Math.min(seconds, WARM_UP_SECONDS));
      heat("warming up", entrants, Math.min(size, WARM_UP_SIZE), rank, backend, workers, brief);
      int trials = invocation.arguments().get(TRIALS);
      for (int trial = 0; trial < trials && !clock.isCancelled(); trial++) {
        Settings timed = settings.withSeed(settings.seed() + trial).withTimeLimit(seconds);
        Map<Entrant, Curve> heat =
            heat(
                "trial " + (trial + 1) + " of " + trials,
                entrants,
                size,
                rank,
                backend,
                workers,
                timed);
        // Means compare only over the same matrices, so a broken trial counts only if it is all
        // there is.
        if (trial == 0 || !clock.isCancelled()) {
          heat.forEach(
              (entrant, curve) ->
                  curves.computeIfAbsent(entrant, key -> new ArrayList<>()).add(curve));
        }
      }
    }
    if (curves.isEmpty()) {
      throw new CancellationException();
    }
    Answer answer =
        Answer.empty()
            .field("size", size)
            .field("rank", rank)
            .field("backend", backend.name())
            .field("interrupted", clock.isCancelled())
            .line("Instance", "n = %d, rank %d, on %s", size, rank, backend.name());
    new Standings(curves, seconds).addTo(answer, OUT);
    if (clock.isCancelled()) {
      answer.line("Status", "interrupted: these are the runs so far");
    }
    return new Figures(curves, seconds).addTo(answer);
  }

  private Map<Entrant, Curve> heat(
      String name,
      List<Entrant> entrants,
      int size,
      int rank,
      Backend backend,
      Workers workers,
      Settings settings) {
    Clock clock = settings.startClock();
    settings.listener().onActivity(name);
    SymmetricMatrix matrix;
    try {
      matrix = SymmetricMatrix.of(Instances.dense(size, settings.seed(), clock::isCancelled));
    } catch (CancellationException e) {
      return Map.of();
    }
    Arguments arguments = Arguments.none().with("rows", size).with("columns", rank);
    Map<Entrant, Curve> curves = new LinkedHashMap<>();
    try (Workspace workspace = backend.open(workers)) {
      Objective objective =
          trace.create(
              Arguments.none().with("matrix", matrix), spheres.shape(arguments), workspace);
      Oracle oracle = spheres.create(arguments, workspace);
      Block point = workspace.allocate(size, rank, Precision.DOUBLE);
      // A backend may load the matrix at its first product, which no entrant should pay for.
      try (Block gradient = point.like()) {
        objective.evaluate(point, gradient);
      }
      for (Entrant entrant : entrants) {
        if (clock.isCancelled()) {
          break;
        }
        settings.listener().onActivity(name + ": " + entrant.label());
        oracle.sample(new SplittableRandom(~settings.seed()), point);
        Curve curve = new Curve();
        Run run =
            Run.of(
                    objective,
                    oracle,
                    point,
                    settings.withMethod(entrant.method()).withListener(curve))
                .withRule(at -> false);
        Result result =
            solver.solve(
                entrant.shift().isPresent() ? run.withShift(entrant.shift().getAsDouble()) : run);
        if (result.stop() == Stop.CANCELLATION) {
          curve.cutShort();
        }
        curves.put(entrant, curve);
      }
    }
    return curves;
  }
}
