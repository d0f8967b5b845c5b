package org.greedyfw.maxcut.relaxation;

import java.util.SplittableRandom;
import org.greedyfw.api.Arguments;
import org.greedyfw.api.Clock;
import org.greedyfw.api.Settings;
import org.greedyfw.api.Status;
import org.greedyfw.api.Workers;
import org.greedyfw.api.compute.Block;
import org.greedyfw.api.compute.Operator;
import org.greedyfw.api.compute.Precision;
import org.greedyfw.api.compute.Workspace;
import org.greedyfw.api.data.DenseMatrix;
import org.greedyfw.api.data.Matrix;
import org.greedyfw.api.data.SymmetricMatrix;
import org.greedyfw.api.solve.Objective;
import org.greedyfw.api.solve.Oracle;
import org.greedyfw.api.solve.Result;
import org.greedyfw.api.solve.Run;
import org.greedyfw.api.solve.Stop;
import org.greedyfw.maxcut.CutOptions;
import org.greedyfw.maxcut.Relaxation;
import org.greedyfw.maxcut.bound.Certificate;
import org.greedyfw.maxcut.bound.Certifier;
import org.greedyfw.maxcut.method.OverRelaxedBcmMethod;

/**
 * One solve, as a series of stages. Each stage is a run of the solver, which the {@link Monitor}
 * ends when the gap has closed or the factor has to change.
 */
final class RelaxationRun {
  private static final double DEFAULT_TOLERANCE = 1e-5;

  /** Operations a second that a factorisation is taken to manage, when time is set aside for it. */
  private static final double CAUTIOUS_SPEED = 2e10;

  /** The time limit may be overshot by 1 s or a tenth; the last bound gets this part of that. */
  private static final double GRACE = 0.4;

  /** New columns start this strong: a weak column grows far more slowly than a strong one fades. */
  private static final double NEW_COLUMNS = 0.7;

  /** A factor at a saddle is disturbed at most this often. */
  private static final int MOST_DISTURBANCES = 2;

  private final Services services;
  private final CutOptions options;
  private final Settings settings;
  private final Clock clock;
  private final RankPolicy ranks;
  private final Workspace workspace;
  private final boolean automatic;
  private final Formulation formulation;
  private final Objective objective;
  private final Oracle oracle;
  private final Certifier certifier;
  private final Standing standing;
  private final SplittableRandom random;
  private Block point;
  private int disturbances;

  RelaxationRun(
      Services services,
      SymmetricMatrix matrix,
      CutOptions options,
      Settings given,
      Clock clock,
      RankPolicy ranks,
      Workspace workspace,
      Workers workers) {
    this.services = services;
    this.options = options;
    this.clock = clock;
    this.ranks = ranks;
    this.workspace = workspace;
    automatic = given.method().equals(Settings.AUTO);
    String method = automatic ? chooseMethod(options, workspace) : given.method();
    formulation =
        new Formulation(
            matrix,
            method.equals("gfw") || options.shift().isPresent(),
            method.equals(OverRelaxedBcmMethod.NAME));
    settings = given.withMethod(method).withListener(formulation.translating(given.listener()));
    random = new SplittableRandom(given.seed());
    Arguments arguments =
        Arguments.none()
            .with("matrix", formulation.working())
            .with("rows", matrix.size())
            .with("columns", ranks.initial());
    objective = services.trace().create(arguments, services.spheres().shape(arguments), workspace);
    oracle = services.spheres().create(arguments, workspace);
    Operator operator = objective.quadraticForm().orElseThrow();
    certifier =
        new Certifier(
            formulation.working(),
            formulation.radii(),
            operator,
            workspace,
            workers,
            services.factorisations(),
            random.split());
    standing =
        new Standing(
            formulation,
            operator,
            certifier,
            services.factorisations(),
            given.tolerance().orElse(DEFAULT_TOLERANCE));
    point =
        workspace.allocate(
            matrix.size(), ranks.initial(), automatic ? Precision.SINGLE : Precision.DOUBLE);
  }

  Relaxation solve(String backend) {
    initialise();
    Clock iterating = clock;
    if (options.verifies()) {
      double reserve = certifier.insistOnProof(clock) / CAUTIOUS_SPEED;
      iterating = clock.until(Math.max(clock.limit() / 2, clock.limit() - reserve));
    }
    long iteration = 0;
    while (true) {
      boolean canGrow = ranks.canGrow(point.columns());
      Monitor monitor = new Monitor(standing, point, iteration, canGrow, clock);
      Result result = stage(iteration, monitor, iterating);
      iteration = result.iteration();
      if (result.stop() == Stop.NO_PROGRESS) {
        monitor.review(iteration);
      }
      if (standing.isClosed()
          || iteration >= settings.maxIterations()
          || iterating.isOver()
          || !meet(monitor)) {
        return finish(result, backend, iterating);
      }
    }
  }

  private void initialise() {
    if (options.start().isEmpty()) {
      oracle.sample(random, point);
      return;
    }
    Matrix start = options.start().get();
    Factors.load(start, formulation, point);
    if (start.columns() < point.columns()) {
      Factors.disturb(point, start.columns(), NEW_COLUMNS / 4, random);
    }
  }

  /** Sweeps are fastest, but a backend may have none, and a given shift asks for Frank-Wolfe. */
  private static String chooseMethod(CutOptions options, Workspace workspace) {
    SymmetricMatrix probe = SymmetricMatrix.of(DenseMatrix.of(new double[1]));
    return options.shift().isEmpty() && workspace.load(probe).sweeper().isPresent()
        ? OverRelaxedBcmMethod.NAME
        : "gfw-momentum";
  }

  private Result stage(long firstIteration, Monitor monitor, Clock iterating) {
    Run run =
        Run.of(objective, oracle, point, settings)
            .withClock(iterating)
            .withFirstIteration(firstIteration)
            .withRule(monitor);
    if (options.shift().isPresent()) {
      run = run.withShift(options.shift().getAsDouble() / formulation.unit());
    }
    return services.solver().solve(run);
  }

  /** Changes the factor so that another stage can get further; false if there is nothing to try. */
  private boolean meet(Monitor monitor) {
    Monitor.Need need = monitor.need();
    if (need == Monitor.Need.COLUMNS) {
      int old = point.columns();
      point = Factors.widened(point, ranks.after(old, monitor.shortfall()));
      Factors.disturb(point, old, NEW_COLUMNS, random);
    } else if (need == Monitor.Need.PRECISION) {
      Block exact = Factors.exactCopy(point);
      point.close();
      point = exact;
    } else if (need == Monitor.Need.DISTURBANCE && disturbances++ < MOST_DISTURBANCES) {
      Factors.disturb(point, 0, NEW_COLUMNS / 4, random);
    } else {
      return false;
    }
    return true;
  }

  private Relaxation finish(Result result, String backend, Clock iterating) {
    boolean timeIsUp = iterating.isOver();
    Clock grace =
        clock.isCancelled()
            ? clock.uncancellable().until(clock.seconds() + GRACE)
            : clock.until(clock.limit() + GRACE * Math.max(1, clock.limit() / 10));
    Certificate certificate = standing.settle(point, result.iteration(), grace);
    if (options.verifies() && !certificate.isProved()) {
      settings.note("the factorisation did not finish in time, so the bound is only estimated");
    }
    HostFactor factor = new HostFactor(point, formulation);
    double[] dual = formulation.userDual(certificate);
    return new Solution(
        status(result, timeIsUp),
        result.method(),
        backend,
        workspace.kernel(),
        result.iteration(),
        standing.objective(),
        clock.seconds(),
        standing.upperBound(certificate),
        standing.relativeGap(certificate),
        certificate.isProved(),
        factor,
        dual::clone,
        result.shift() * formulation.unit(),
        result.rate());
  }

  private Status status(Result result, boolean timeIsUp) {
    if (standing.isClosed()) {
      return Status.CONVERGED;
    }
    if (clock.isCancelled()) {
      return Status.INTERRUPTED;
    }
    if (result.iteration() >= settings.maxIterations()) {
      return Status.ITERATION_LIMIT;
    }
    return timeIsUp ? Status.TIME_LIMIT : Status.STALLED;
  }
}
