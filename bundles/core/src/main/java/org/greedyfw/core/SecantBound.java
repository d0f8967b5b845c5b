package org.greedyfw.core;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.DoubleConsumer;
import org.greedyfw.api.Clock;
import org.greedyfw.api.NoOptimumException;
import org.greedyfw.api.compute.Factorisations;
import org.greedyfw.api.data.RigorousSum;
import org.greedyfw.api.data.SymmetricMatrix;
import org.greedyfw.api.solve.Duality;
import org.greedyfw.api.solve.Oracle;
import org.jspecify.annotations.Nullable;

/**
 * Bounds ⟨x, Ax⟩ + ⟨c, x⟩ over a polyhedron. Each square of a {@link Majorants majorant} lies below
 * its secant, which leaves one linear program. More of them narrow the ranges that matter most.
 */
final class SecantBound {
  /** The work on narrowing ranges, and again on moving the tangent. */
  private static final long MOST_WORK = 600_000_000;

  /** Narrowing ends after this many ranges in a row have stayed nearly as they were. */
  private static final int PATIENCE = 12;

  private static final double NEARLY = 0.01;
  private static final int TANGENTS = 30;

  /** The maximiser of the relaxation that gave the bound. */
  double @Nullable [] point;

  /** The majorants that gave a bound, with the best bound of each. */
  final Map<Majorant, Double> bounds = new LinkedHashMap<>();

  final SymmetricMatrix matrix;
  final double constant;
  final Ranges ranges;

  private final Oracle oracle;
  private final Duality duality;
  private final double[] linear;
  private final DoubleConsumer listener;
  private double bound = Double.POSITIVE_INFINITY;
  private long ownWork;

  /** The listener sees each better bound. Ranges of variables are narrowed in place. */
  SecantBound(
      Oracle oracle,
      SymmetricMatrix matrix,
      double[] linear,
      double constant,
      Ranges ranges,
      DoubleConsumer listener) {
    this.oracle = oracle;
    duality = oracle.duality().orElseThrow();
    this.matrix = matrix;
    this.linear = linear;
    this.constant = constant;
    this.ranges = ranges;
    this.listener = listener;
  }

  /**
   * Finds a first bound under the oracle's clock, and improves it until {@code improving} is over.
   */
  void compute(Factorisations factorisations, Clock improving) {
    Majorants majorants = new Majorants(matrix, ranges);
    if (!majorants.isSeparable() && !improving.isOver()) {
      majorants
          .spectral(factorisations)
          .map(squares -> new Majorant(matrix, squares, new double[0]))
          .ifPresent(spectral -> narrow(spectral, improving));
    }
    if (point != null && improving.isOver()) {
      return;
    }
    double[] radii = majorants.radii(factorisations, improving);
    Majorant diagonal = new Majorant(matrix, majorants.withDiagonal(radii), radii);
    double[] x = narrow(diagonal, improving);
    double[] touching = ranges.centre();
    long limit = work() + MOST_WORK;
    for (int step = 0;
        x != null
            && !majorants.isSeparable()
            && step < TANGENTS
            && work() < limit
            && !improving.isOver();
        step++) {
      for (int j = 0; j < x.length; j++) {
        touching[j] += (x[j] - touching[j]) / (step + 2);
      }
      x = relax(diagonal, touching);
    }
  }

  /**
   * Alternates the relaxation with narrowing the squares that it misses most. Returns its last
   * point.
   */
  private double @Nullable [] narrow(Majorant chosen, Clock clock) {
    List<Square> squares = chosen.squares;
    long limit = work() + MOST_WORK;
    for (Square square : squares) {
      if (!square.isBounded()
          && (work() > limit || !tighten(square, squares, duality) || !square.isBounded())) {
        return null;
      }
    }
    long before = work();
    double[] x = relax(chosen, ranges.centre());
    // Where one program costs this much, the few ranges that could be narrowed would not matter.
    limit = before + MOST_WORK;
    for (int idle = 0; x != null && idle < PATIENCE && work() < limit; ) {
      double[] at = x;
      List<Square> loose =
          squares.stream()
              .filter(square -> !square.tightened && square.error(at) > 0)
              .sorted(Comparator.comparingDouble(square -> -square.error(at)))
              .toList();
      // A copy leaves the basis where the relaxation wants it.
      Optional<Oracle> fork = oracle.fork();
      fork.ifPresent(copy -> copy.watch(clock));
      Oracle aside = fork.orElse(oracle);
      boolean narrowed = false;
      try {
        for (int k = 0;
            k < loose.size() && idle < PATIENCE && work() + aside.work() < limit && !clock.isOver();
            k++) {
          idle = tighten(loose.get(k), squares, aside.duality().orElseThrow()) ? 0 : idle + 1;
          narrowed |= idle == 0;
        }
      } catch (CancellationException timeIsUp) {
        limit = 0;
      }
      ownWork += aside.work();
      if (!narrowed) {
        break;
      }
      x = relax(chosen, ranges.centre());
    }
    return x;
  }

  /**
   * Solves for each limit that no known point is near, and says whether the range has shrunk much.
   */
  private boolean tighten(Square square, List<Square> all, Duality programs) {
    double width = square.most - square.least;
    square.tightened = true;
    if (!(square.mostSeen > square.most - NEARLY * width) || !square.isBounded()) {
      square.most = Math.min(square.most, extreme(square, 1, all, programs));
    }
    if (!(square.leastSeen < square.least + NEARLY * width) || !square.isBounded()) {
      square.least = Math.max(square.least, -extreme(square, -1, all, programs));
    }
    if (square.isAxial()) {
      ranges.least[square.variables[0]] = square.least;
      ranges.most[square.variables[0]] = square.most;
    }
    return square.most - square.least < (1 - NEARLY) * width;
  }

  private double extreme(Square square, int sign, List<Square> all, Duality programs) {
    double[] direction = new double[linear.length];
    for (int k = 0; k < square.variables.length; k++) {
      direction[square.variables[k]] = sign * square.entries[k];
    }
    try {
      return solve(direction, all, programs).bound();
    } catch (NoOptimumException unboundedOrEmpty) {
      return Double.POSITIVE_INFINITY;
    }
  }

  /** Maximises the sum of the secants and the tangent at z. Null if that has no bound. */
  private double @Nullable [] relax(Majorant chosen, double[] z) {
    RigorousSum[] slopes = linearPart(linear.length);
    RigorousSum offset = RigorousSum.of(constant);
    chosen.addTangent(z, slopes, offset);
    ownWork += 10 * matrix.entries();
    for (Square square : chosen.squares) {
      offset.add(square.intercept(square.least, square.most));
      for (int k = 0; k < square.variables.length; k++) {
        slopes[square.variables[k]].addProduct(
            square.slope(square.least, square.most), square.entries[k]);
      }
    }
    double[] direction = ranges.round(slopes, offset);
    if (!Arrays.stream(direction).allMatch(Double::isFinite)) {
      return null;
    }
    try {
      Duality.Optimum optimum = solve(direction, chosen.squares, duality);
      double found = offset.add(optimum.bound()).upper();
      if (Double.isFinite(found)) {
        bounds.merge(chosen, found, Math::min);
      }
      if (found < bound) {
        bound = found;
        point = optimum.point();
        listener.accept(bound);
      }
      return optimum.point();
    } catch (NoOptimumException unboundedOrEmpty) {
      return null;
    }
  }

  private Duality.Optimum solve(double[] direction, List<Square> squares, Duality programs) {
    Duality.Optimum optimum = programs.certify(direction);
    for (Square square : squares) {
      square.see(optimum.point());
      ownWork += 10 + 2L * square.variables.length;
    }
    ownWork += 20L * direction.length;
    return optimum;
  }

  /** The entries of c, and then zeros up to this length. */
  RigorousSum[] linearPart(int length) {
    RigorousSum[] slopes = new RigorousSum[length];
    Arrays.setAll(slopes, j -> RigorousSum.of(j < linear.length ? linear[j] : 0));
    return slopes;
  }

  private long work() {
    return ownWork + oracle.work();
  }
}
