package org.greedyfw.spca.search;

import java.util.Optional;
import java.util.function.Function;
import org.greedyfw.api.Clock;
import org.greedyfw.api.InputException;
import org.greedyfw.api.Named;
import org.greedyfw.api.Settings;
import org.greedyfw.api.Workers;
import org.greedyfw.api.compute.Factorisations;
import org.greedyfw.api.compute.RemoteSamples;
import org.greedyfw.api.compute.Workspace;
import org.greedyfw.api.data.Matrix;
import org.greedyfw.api.data.NamedMatrix;
import org.greedyfw.api.solve.OracleType;
import org.greedyfw.api.solve.Solver;
import org.greedyfw.api.tree.TreeSearch;
import org.greedyfw.spca.SparseComponents;
import org.greedyfw.spca.SparsePca;
import org.greedyfw.spca.SpcaOptions;
import org.greedyfw.spca.covariance.Covariance;
import org.greedyfw.spca.covariance.Deflation;
import org.greedyfw.spca.covariance.Moments;
import org.greedyfw.spca.covariance.RemoteCovariance;
import org.greedyfw.spca.covariance.SampleCovariance;
import org.greedyfw.spca.covariance.StoredCovariance;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Sparse PCA as GFW on the variance, over the sparse sphere. */
@Component(service = SparsePca.class)
public final class GreedySparsePca implements SparsePca {
  private final Solver solver;
  private final OracleType sparseSphere;
  private final Factorisations factorisations;
  private final TreeSearch trees;

  /** Takes the services that a run is made of. */
  @Activate
  public GreedySparsePca(
      @Reference Solver solver,
      @Reference(target = "(" + Named.NAME_PROPERTY + "=sparse-sphere)") OracleType sparseSphere,
      @Reference Factorisations factorisations,
      @Reference TreeSearch trees) {
    this.trees = trees;
    this.solver = solver;
    this.sparseSphere = sparseSphere;
    this.factorisations = factorisations;
  }

  @Override
  public SparseComponents ofSamples(NamedMatrix samples, SpcaOptions options, Settings settings) {
    Clock clock = settings.startClock();
    check(options, samples.matrix().columns());
    Moments moments = Moments.of(samples, options.standardizes(), settings);
    return analyse(
        workers -> SampleCovariance.of(samples.matrix(), moments, workers),
        Optional.of(moments),
        options,
        settings,
        clock);
  }

  @Override
  public SparseComponents ofSamples(RemoteSamples samples, SpcaOptions options, Settings settings) {
    Clock clock = settings.startClock();
    check(options, samples.columns());
    Moments moments = Moments.of(samples, options.standardizes(), settings);
    return analyse(
        workers -> RemoteCovariance.of(samples, moments),
        Optional.of(moments),
        options,
        samples.onItsBackend(settings),
        clock);
  }

  @Override
  public SparseComponents ofCovariance(
      NamedMatrix covariance, SpcaOptions options, Settings settings) {
    Clock clock = settings.startClock();
    check(options, covariance.matrix().columns());
    return analyse(
        workers -> StoredCovariance.of(covariance, options.standardizes(), settings),
        Optional.empty(),
        options,
        settings,
        clock);
  }

  private SparseComponents analyse(
      Function<Workers, Covariance> data,
      Optional<Moments> moments,
      SpcaOptions options,
      Settings settings,
      Clock clock) {
    try (Workers workers = new Workers(settings.threads())) {
      Covariance whole = data.apply(workers);
      return solver.onBackend(
          settings,
          whole.entries(),
          Tournament.WIDEST_BATCH,
          backend -> {
            try (Workspace workspace = backend.open(workers)) {
              Deflation covariance = new Deflation(whole, workspace);
              Batches batches = new Batches(solver, sparseSphere, covariance, workspace, clock);
              Refiner refiner =
                  new Refiner(covariance, factorisations, options.isNonnegative(), clock);
              Tournament tournament =
                  new Tournament(batches, covariance, refiner, options, settings, clock);
              Prover prover =
                  new Prover(covariance, options, factorisations, trees, settings, clock);
              return new Extraction(covariance, tournament, prover, options, settings, clock)
                  .run(moments, backend.name(), workspace.kernel());
            }
          });
    }
  }

  private static void check(SpcaOptions options, int variables) {
    if (options.cardinality().orElse(1) > variables) {
      throw new InputException(
          "k is "
              + options.cardinality().orElse(1)
              + ", but there are only "
              + variables
              + " variables");
    }
    if (options.components() > variables) {
      throw new InputException(
          variables + " variables cannot have " + options.components() + " components");
    }
    int rows = options.starts().first().map(Matrix::rows).orElse(variables);
    if (rows != variables) {
      throw new InputException(
          "the start has " + rows + " rows, but there are " + variables + " variables");
    }
  }
}
