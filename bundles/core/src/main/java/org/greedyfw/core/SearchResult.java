package org.greedyfw.core;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import org.greedyfw.api.Status;
import org.greedyfw.api.data.DenseMatrix;
import org.greedyfw.api.data.RigorousSum;
import org.greedyfw.api.search.Optimality;
import org.greedyfw.api.search.Solution;
import org.greedyfw.api.solve.Rate;
import org.greedyfw.api.solve.Result;

/** The outcome of a search, for the objective factor · f + offset, where f was maximised. */
final class SearchResult implements Solution {
  /** A relative gap up to this makes a point globally optimal. */
  private static final double GLOBAL = 1e-6;

  private final Summary search;
  private final double objective;
  private final double gap;
  private final boolean maximised;
  private final List<Milestone> history;

  /** What does not depend on the units of the objective. */
  record Summary(
      DenseMatrix point,
      Result result,
      Optimality local,
      Status status,
      int starts,
      int hits,
      OptionalLong nodes,
      String backend,
      String kernel) {}

  record Moment(double seconds, double objective, double bound) implements Milestone {}

  SearchResult(Summary search, List<Milestone> history) {
    this(search, search.result.objective(), search.result.gap(), true, history);
  }

  private SearchResult(
      Summary search, double objective, double gap, boolean maximised, List<Milestone> history) {
    this.search = search;
    this.objective = objective;
    this.gap = gap;
    this.maximised = maximised;
    this.history = history;
  }

  @Override
  public Solution rescaled(double factor, double offset) {
    boolean upper = maximised == factor > 0;
    List<Milestone> moved = new ArrayList<>();
    for (Milestone at : history) {
      RigorousSum bound = RigorousSum.of(offset).addProduct(factor, at.bound());
      moved.add(
          new Moment(
              at.seconds(),
              factor * at.objective() + offset,
              upper ? bound.upper() : bound.lower()));
    }
    return new SearchResult(
        search, factor * objective + offset, Math.abs(factor) * gap, upper, List.copyOf(moved));
  }

  /** The point is feasible only up to rounding, which may put its objective beyond the bound. */
  @Override
  public OptionalDouble bound() {
    double bound = last().bound();
    return Double.isFinite(bound)
        ? OptionalDouble.of(maximised ? Math.max(bound, objective) : Math.min(bound, objective))
        : OptionalDouble.empty();
  }

  @Override
  public double relativeGap() {
    double distance = Math.abs(bound().orElse(Double.POSITIVE_INFINITY) - objective);
    return distance == 0 ? 0 : distance / Math.abs(objective);
  }

  @Override
  public Optimality optimality() {
    return relativeGap() <= GLOBAL ? Optimality.GLOBAL : search.local;
  }

  @Override
  public List<Milestone> history() {
    return history;
  }

  @Override
  public double objective() {
    return objective;
  }

  @Override
  public double gap() {
    return gap;
  }

  @Override
  public DenseMatrix point() {
    return search.point;
  }

  @Override
  public int starts() {
    return search.starts;
  }

  @Override
  public int hits() {
    return search.hits;
  }

  @Override
  public Rate rate() {
    return search.result.rate();
  }

  @Override
  public OptionalLong nodes() {
    return search.nodes;
  }

  /** An exact search has converged if and only if its point is proved, in the caller's units. */
  @Override
  public Status status() {
    return search.nodes.isPresent() && optimality() == Optimality.GLOBAL
        ? Status.CONVERGED
        : search.status;
  }

  @Override
  public String method() {
    return search.result.method();
  }

  @Override
  public String backend() {
    return search.backend;
  }

  @Override
  public String kernel() {
    return search.kernel;
  }

  @Override
  public long iterations() {
    return search.result.iteration();
  }

  @Override
  public double seconds() {
    return last().seconds();
  }

  private Milestone last() {
    return history.get(history.size() - 1);
  }
}
