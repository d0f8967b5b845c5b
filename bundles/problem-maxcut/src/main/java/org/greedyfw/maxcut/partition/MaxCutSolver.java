package org.greedyfw.maxcut.partition;

import java.util.Optional;
import org.greedyfw.api.Named;
import org.greedyfw.api.Settings;
import org.greedyfw.api.UnavailableException;
import org.greedyfw.api.compute.Backend;
import org.greedyfw.api.compute.Factorisations;
import org.greedyfw.api.data.Graph;
import org.greedyfw.api.tree.TreeSearch;
import org.greedyfw.maxcut.CutOptions;
import org.greedyfw.maxcut.MaxCut;
import org.greedyfw.maxcut.Partition;
import org.greedyfw.maxcut.UnitDiagonalSdp;
import org.greedyfw.maxcut.exact.ExactCuts;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Cuts a graph by the relaxation of a quarter of its Laplacian. */
@Component(service = MaxCut.class)
public final class MaxCutSolver implements MaxCut {

  private final UnitDiagonalSdp sdp;
  private final Optional<ExactCuts> exact;

  /** Takes the solver of the relaxation, and what an exact search is made of. */
  @Activate
  public MaxCutSolver(
      @Reference UnitDiagonalSdp sdp,
      @Reference TreeSearch search,
      @Reference Factorisations factorisations,
      @Reference(target = "(" + Named.NAME_PROPERTY + "=cpu)") Backend cpu) {
    this.sdp = sdp;
    exact = Optional.of(new ExactCuts(search, factorisations, cpu));
  }

  /** For programs without OSGi that need no exact search. */
  public MaxCutSolver(UnitDiagonalSdp sdp) {
    this.sdp = sdp;
    exact = Optional.empty();
  }

  @Override
  public Partition solve(Graph graph, CutOptions options, Settings settings) {
    CutProblem problem = new CutProblem(graph);
    if (!options.isExact()) {
      return Partitioner.solve(sdp, problem, options, settings);
    }
    return ExactPartitioner.solve(
        sdp,
        exact.orElseThrow(
            () -> new UnavailableException("this solver was made without a tree search")),
        problem,
        options,
        settings);
  }
}
