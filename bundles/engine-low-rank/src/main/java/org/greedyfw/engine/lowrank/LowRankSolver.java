package org.greedyfw.engine.lowrank;

import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.greedyfw.api.Clock;
import org.greedyfw.api.Settings;
import org.greedyfw.api.Workers;
import org.greedyfw.api.compute.Factorisations;
import org.greedyfw.api.compute.Precision;
import org.greedyfw.api.compute.RemoteMatrix;
import org.greedyfw.api.compute.Workspace;
import org.greedyfw.api.data.DenseMatrix;
import org.greedyfw.api.data.SymmetricMatrix;
import org.greedyfw.api.lowrank.ImplicitMatrix;
import org.greedyfw.api.lowrank.LowRankEngine;
import org.greedyfw.api.lowrank.LowRankOptions;
import org.greedyfw.api.lowrank.LowRankSolution;
import org.greedyfw.api.solve.Method;
import org.greedyfw.api.solve.Preconditioner;
import org.greedyfw.api.solve.Solver;
import org.greedyfw.api.solve.StiefelBlocks;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Chooses the backend, the method and the form of the matrix, and starts a run. */
@Component(service = LowRankEngine.class)
public final class LowRankSolver implements LowRankEngine {
  private final Services services;

  /** Takes the loop, and the means to prove a bound. */
  @Activate
  public LowRankSolver(@Reference Solver solver, @Reference Factorisations factorisations) {
    services = new Services(solver, factorisations);
  }

  @Override
  public LowRankSolution maximise(
      SymmetricMatrix matrix, LowRankOptions options, Settings settings) {
    RankPolicy ranks =
        new RankPolicy(matrix.size(), matrix.base() instanceof DenseMatrix, options, settings);
    return solve(
        matrix.entries(),
        ranks,
        options,
        settings,
        workspace -> prepare(matrix, options, settings, workspace));
  }

  @Override
  public LowRankSolution maximise(
      ImplicitMatrix matrix, LowRankOptions options, Settings settings) {
    RankPolicy ranks = new RankPolicy(matrix.size(), true, options, settings);
    return solve(
        matrix.entries(),
        ranks,
        options,
        settings,
        workspace -> prepare(matrix, options, settings, workspace));
  }

  @Override
  public LowRankSolution maximise(RemoteMatrix matrix, LowRankOptions options, Settings settings) {
    RankPolicy ranks = new RankPolicy(matrix.size(), true, options, settings);
    Method method = method(Method.Offer.ROUND_TRIPS, true, options, settings);
    Formulation formulation =
        new RemoteFormulation(
            matrix, StiefelBlocks.of(options.blockRows()), keepsDiagonal(method, options));
    return solve(
        formulation.entries(),
        ranks,
        options,
        matrix.onItsBackend(settings),
        workspace ->
            new Setup(formulation, Optional.empty(), method.name(), Precision.DOUBLE, false));
  }

  private LowRankSolution solve(
      long entries,
      RankPolicy ranks,
      LowRankOptions options,
      Settings settings,
      Function<Workspace, Setup> preparation) {
    Clock clock = settings.startClock();
    return services
        .solver()
        .onBackend(
            settings,
            entries,
            ranks.initial(),
            backend -> {
              try (Workers workers = new Workers(settings.threads());
                  Workspace workspace = backend.open(workers)) {
                return new RelaxationRun(
                        services,
                        preparation.apply(workspace),
                        options,
                        settings,
                        clock,
                        ranks,
                        workspace,
                        workers)
                    .solve(backend.name());
              }
            });
  }

  private Setup prepare(
      SymmetricMatrix matrix, LowRankOptions options, Settings settings, Workspace workspace) {
    boolean unitRows = options.blockRows() == 1;
    Method method =
        method(Method.Offer.SWEEPS, unitRows && workspace.hasSweeps(), options, settings);
    Formulation formulation =
        new ExplicitFormulation(
            matrix,
            StiefelBlocks.of(options.blockRows()),
            keepsDiagonal(method, options),
            method.preferences().contains(Method.Preference.COLOURED_ROWS) && unitRows,
            services.factorisations());
    return new Setup(
        formulation,
        Optional.empty(),
        method.name(),
        unitRows && isAutomatic(settings) ? Precision.SINGLE : Precision.DOUBLE,
        unitRows && isAutomatic(settings));
  }

  private Setup prepare(
      ImplicitMatrix matrix, LowRankOptions options, Settings settings, Workspace workspace) {
    Optional<Preconditioner> preconditioner = matrix.preconditioner(workspace);
    Method method =
        method(Method.Offer.PRECONDITIONER, preconditioner.isPresent(), options, settings);
    return new Setup(
        new ImplicitFormulation(matrix, StiefelBlocks.of(options.blockRows())),
        preconditioner,
        method.name(),
        Precision.DOUBLE,
        false);
  }

  /** A given shift asks for Frank-Wolfe, which needs no offer. */
  private Method method(
      Method.Offer offer, boolean offered, LowRankOptions options, Settings settings) {
    return services
        .solver()
        .method(settings, offered && options.shift().isEmpty() ? Set.of(offer) : Set.of());
  }

  private static boolean keepsDiagonal(Method method, LowRankOptions options) {
    return method.preferences().contains(Method.Preference.DIAGONAL) || options.shift().isPresent();
  }

  private static boolean isAutomatic(Settings settings) {
    return settings.method().equals(Settings.AUTO);
  }
}
