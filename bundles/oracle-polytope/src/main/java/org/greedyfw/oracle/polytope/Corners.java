package org.greedyfw.oracle.polytope;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.greedyfw.api.NoOptimumException;
import org.greedyfw.api.compute.Block;
import org.greedyfw.api.data.RigorousSum;
import org.greedyfw.api.data.SparseMatrix;
import org.greedyfw.api.solve.Duality;
import org.greedyfw.api.solve.Oracle;
import org.greedyfw.api.solve.Sections;
import org.greedyfw.api.solve.Vertices;

/** The oracle of a box, some of whose sides may be open. */
final class Corners implements Oracle, Vertices, Duality {
  /** An entry of a direction below this part of the largest is zero but for rounding. */
  private static final double FLAT = 1e-13;

  private final double[] lower;
  private final double[] upper;

  private record Move(int variable, double to, double gain) {}

  Corners(double[] lower, double[] upper) {
    this.lower = lower;
    this.upper = upper;
  }

  @Override
  public void maximise(Block direction, Block current, Block best) {
    double[] slopes = direction.read();
    double[] x = current.read();
    double flat = flat(slopes);
    for (int i = 0; i < x.length; i++) {
      double end = slopes[i] > 0 ? upper[i] : slopes[i] < 0 ? lower[i] : Double.NaN;
      if (Double.isInfinite(end) && Math.abs(slopes[i]) > flat) {
        throw unbounded(i);
      }
      x[i] = Double.isFinite(end) ? end : Math.max(lower[i], Math.min(upper[i], x[i]));
    }
    best.write(x);
  }

  @Override
  public boolean contains(Block point) {
    double[] x = point.read();
    return IntStream.range(0, x.length).allMatch(i -> lower[i] <= x[i] && x[i] <= upper[i]);
  }

  @Override
  public void sample(RandomGenerator random, Block point) {
    double[] x = new double[lower.length];
    for (int i = 0; i < x.length; i++) {
      boolean high =
          Double.isInfinite(lower[i]) || (random.nextBoolean() && Double.isFinite(upper[i]));
      double end = high ? upper[i] : lower[i];
      x[i] = Double.isFinite(end) ? end : 0;
    }
    point.write(x);
  }

  @Override
  public Optional<Vertices> vertices() {
    return Optional.of(this);
  }

  @Override
  public Optional<Duality> duality() {
    return Optional.of(this);
  }

  @Override
  public Optional<Oracle> fork() {
    return Optional.of(this);
  }

  @Override
  public double[] least() {
    return lower.clone();
  }

  @Override
  public double[] most() {
    return upper.clone();
  }

  @Override
  public boolean isBox() {
    return true;
  }

  @Override
  public Optional<Sections> sections(SparseMatrix forms) {
    return Optional.of(new LiftedProgram(Box.between(lower, upper), forms));
  }

  @Override
  public Optimum certify(double[] direction) {
    double[] x = new double[lower.length];
    RigorousSum score = RigorousSum.of(0);
    for (int i = 0; i < x.length; i++) {
      x[i] =
          direction[i] > 0
              ? upper[i]
              : direction[i] < 0 ? lower[i] : Math.max(lower[i], Math.min(upper[i], 0));
      if (Double.isInfinite(x[i])) {
        throw unbounded(i);
      }
      score.addProduct(direction[i], x[i]);
    }
    return new Certificate(x, new double[0], direction.clone(), true, score.upper());
  }

  @Override
  public Optional<double[]> findTie(Block direction, Block point) {
    double[] slopes = direction.read();
    double[] x = point.read();
    double flat = flat(slopes);
    return moves(slopes, x).stream()
        .filter(move -> move.gain >= 0 || Math.abs(slopes[move.variable]) <= flat)
        .findFirst()
        .map(move -> after(move, x));
  }

  @Override
  public Iterator<double[]> neighbours(Block direction, Block point, RandomGenerator random) {
    double[] x = point.read();
    return moves(direction.read(), x).stream().map(move -> after(move, x)).iterator();
  }

  @Override
  public Optional<double[]> ray(RandomGenerator random) {
    double[] ray = new double[lower.length];
    for (int i = 0; i < ray.length; i++) {
      ray[i] =
          (Double.isInfinite(upper[i]) ? random.nextDouble(1, 2) : 0)
              - (Double.isInfinite(lower[i]) ? random.nextDouble(1, 2) : 0);
    }
    return Arrays.stream(ray).anyMatch(entry -> entry != 0) ? Optional.of(ray) : Optional.empty();
  }

  /** Every change of one entry to an end, or some way along an open side; the best first. */
  private List<Move> moves(double[] slopes, double[] x) {
    List<Move> moves = new ArrayList<>();
    for (int i = 0; i < x.length; i++) {
      for (double end : new double[] {lower[i], upper[i]}) {
        double to = Double.isFinite(end) ? end : x[i] + Math.copySign(1 + Math.abs(x[i]), end);
        if (to != x[i]) {
          moves.add(new Move(i, to, slopes[i] * (to - x[i])));
        }
      }
    }
    moves.sort(Comparator.comparingDouble(Move::gain).reversed());
    return moves;
  }

  private static NoOptimumException unbounded(int variable) {
    return new NoOptimumException(
        "the problem is unbounded: the objective improves without end along variable "
            + (variable + 1));
  }

  private static double[] after(Move move, double[] x) {
    double[] moved = x.clone();
    moved[move.variable] = move.to;
    return moved;
  }

  private static double flat(double[] slopes) {
    return FLAT * Arrays.stream(slopes).map(Math::abs).max().orElse(0);
  }
}
