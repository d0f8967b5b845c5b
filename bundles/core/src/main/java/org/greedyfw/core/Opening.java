package org.greedyfw.core;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import org.greedyfw.api.Clock;
import org.greedyfw.api.GfwException;
import org.greedyfw.api.Settings;
import org.greedyfw.api.compute.Block;
import org.greedyfw.api.compute.Factorisations;
import org.greedyfw.api.data.Matrix;
import org.greedyfw.api.data.RigorousSum;
import org.greedyfw.api.solve.Duality;
import org.greedyfw.api.solve.Geometry;
import org.greedyfw.api.solve.Objective;
import org.greedyfw.api.solve.Oracle;
import org.jspecify.annotations.Nullable;

/** What a search does before its first run: it finds the ranges, the bound and a first point. */
final class Opening {
  /** Where a set does not give its ranges, this many random points stand for them. */
  private static final int SAMPLES = 8;

  /** The share of a time limit that may go on improving the bound. */
  private static final double BOUND_SHARE = 0.25;

  private final Objective objective;
  private final Oracle oracle;
  private final Leaderboard board;
  private final Clock clock;
  private Optional<Ranges> ranges = Optional.empty();
  private double @Nullable [] feasible;
  private double @Nullable [] relaxed;
  private @Nullable SecantBound secantBound;
  private boolean cutShort;

  Opening(Objective objective, Oracle oracle, Leaderboard board, Clock clock) {
    this.objective = objective;
    this.oracle = oracle;
    this.board = board;
    this.clock = clock;
  }

  /** The ranges of the variables, if the set gives them. */
  Optional<Ranges> ranges() {
    return ranges;
  }

  /** The point at which the bound's relaxation is best, unless the first start is there. */
  Optional<double[]> relaxed() {
    return Optional.ofNullable(relaxed);
  }

  /** The bound on a quadratic over a polyhedron. */
  Optional<SecantBound> secantBound() {
    return Optional.ofNullable(secantBound);
  }

  boolean wasCutShort() {
    return cutShort;
  }

  /** Sets {@code point} to a point of the set, even if time is up. */
  void begin(
      Optional<Matrix> given,
      Factorisations factorisations,
      Block point,
      SplittableRandom random,
      Settings settings) {
    Clock endless = clock.uncancellable().until(Double.POSITIVE_INFINITY);
    if (given.isPresent()) {
      WarmStart.place(given.get(), objective, oracle, point, random, settings);
    } else if (oracle.duality().isEmpty()) {
      oracle.sample(random, point);
    }
    boolean placed = given.isPresent() || oracle.duality().isEmpty();
    oracle.watch(clock);
    try {
      oracle.duality().ifPresent(duality -> bound(duality, factorisations, point, settings));
      if (given.isEmpty()) {
        moveToCentre(point, random);
      }
      relaxed = Arrays.equals(relaxed, point.read()) ? null : relaxed;
      placed = true;
    } catch (CancellationException timeIsUp) {
      cutShort = true;
    }
    if (!placed) {
      oracle.watch(endless);
      try (Block zero = point.like();
          Block origin = point.like()) {
        oracle.maximise(zero, origin, point);
      }
    }
  }

  private void bound(
      Duality duality, Factorisations factorisations, Block like, Settings settings) {
    if (!objective.isLinear()) {
      ranges = Optional.of(new Ranges(duality.least(), duality.most()));
    }
    if (!objective.isLinear() && (objective.quadraticPart().isEmpty() || like.columns() > 1)) {
      return;
    }
    try (Block origin = like.like();
        Block gradient = like.like()) {
      double constant = objective.evaluate(origin, gradient);
      if (objective.isLinear()) {
        Duality.Optimum optimum = duality.certify(gradient.read());
        board.enterBound(RigorousSum.of(constant).add(optimum.bound()).upper());
        feasible = optimum.point();
        return;
      }
      settings.listener().onActivity("bounding");
      SecantBound secants =
          new SecantBound(
              oracle,
              objective.quadraticPart().orElseThrow(),
              gradient.read(),
              constant,
              ranges.orElseThrow(),
              board::enterBound);
      try {
        secants.compute(factorisations, clock.until(BOUND_SHARE * clock.limit()));
      } catch (CancellationException | GfwException verdict) {
        throw verdict;
      } catch (RuntimeException | Error fault) {
        clock.cancelAfterFault("the bound", fault);
      }
      relaxed = secants.point;
      secantBound = secants;
      settings.listener().onActivity("");
    }
  }

  private void moveToCentre(Block point, SplittableRandom random) {
    if (feasible != null) {
      point.write(feasible);
    } else if (oracle.geometry() == Geometry.GENERAL && !objective.isLinear()) {
      double[] centre = ranges.orElseGet(() -> sampledRanges(point, random)).centre();
      if (ranges.isPresent()) {
        point.write(centre);
      }
      new Kicks(objective, oracle, random).stepFrom(centre, point);
    }
  }

  private Ranges sampledRanges(Block point, SplittableRandom random) {
    List<double[]> samples = new ArrayList<>(List.<double[]>of(point.read()));
    try (Block sample = point.like()) {
      while (samples.size() < SAMPLES && !clock.isOver()) {
        oracle.sample(random, sample);
        samples.add(sample.read());
      }
    }
    return Ranges.around(samples);
  }
}
