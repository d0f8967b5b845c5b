package org.greedyfw.sync.solver;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.greedyfw.api.compute.Factorisations;
import org.greedyfw.api.compute.Operator;
import org.greedyfw.api.compute.Workspace;
import org.greedyfw.api.data.Memory;
import org.greedyfw.api.lowrank.ImplicitMatrix;
import org.greedyfw.api.solve.Preconditioner;

/**
 * The matrix −Q, whose form is minus the cost at the best translations. Its products are made on
 * the host.
 */
final class ReducedCost implements ImplicitMatrix {
  /** Beyond this cost, a dense factor would not fit in the memory of most machines. */
  private static final double MOST_PROOF_COST = 5e13;

  /**
   * A factor preconditions if it costs at most this, or this much for each edge. Graphs that fill
   * in more are well conditioned.
   */
  private static final double ALWAYS_AFFORDABLE = 5e10;

  private static final double AFFORDABLE_PER_EDGE = 4e6;

  /**
   * Measured: assembling a matrix takes as long as this many solves, and a solve this many
   * operations for each byte of the factor.
   */
  private static final double SOLVES_PER_ASSEMBLY = 8;

  private static final double COST_PER_BYTE = 100;

  /** The parts of its diagonal that are added to M, until it can be factorised. */
  private static final double[] REGULARISATIONS = {1e-14, 1e-11, 1e-8};

  private final Part part;
  private final Optional<Translations> translations;
  private final int side;
  private final double[] diagonal;
  private final Optional<Factorisations.Cholesky> anchored;
  private final Optional<SchurProver> prover;
  private final Factoriser factoriser;
  private double work;

  /** What a Gauss-Newton factor costs; infinite where it would not help or not fit. */
  private final double solvesPerFactor;

  /** With no translations it is the cost of the rotations alone. */
  ReducedCost(Part part, Optional<Translations> translations, Factoriser factoriser) {
    this.part = part;
    this.factoriser = factoriser;
    this.translations = translations;
    side = part.dimension + (translations.isPresent() ? 1 : 0);

    diagonal = rowScales();
    // The preconditioner and a proof are held at once.
    Optional<Factorisations.CholeskyPlan> plan =
        factoriser
            .plan(() -> CostMatrix.of(part, translations.isEmpty()), side, MOST_PROOF_COST)
            .filter(it -> it.bytes() < Memory.limit() / 3);
    anchored =
        plan.filter(it -> it.cost() <= affordableCost(part)).flatMap(this::factoriseAnchored);
    prover = plan.map(it -> new SchurProver(it, diagonal, part.dimension, side));
    boolean posed = translations.isPresent() && anchored.isPresent();
    if (posed) {
      prover.orElseThrow().reserveFor(anchored.get().margins());
    }
    solvesPerFactor = posed ? solvesPerFactor(plan.orElseThrow()) : Double.POSITIVE_INFINITY;
  }

  static double affordableCost(Part part) {
    return Math.max(ALWAYS_AFFORDABLE, AFFORDABLE_PER_EDGE * part.edges());
  }

  /**
   * The least-squares answer with the anchor's rotation held and no other constraint, if M has a
   * factor. Its blocks are not yet rotations.
   */
  Optional<double[]> chordal() {
    int d = part.dimension;
    double[] y = new double[size() * d];
    for (int a = 0; a < d; a++) {
      y[(part.anchor * d + a) * d + a] = diagonal[part.anchor * side + a];
    }
    return anchored.map(factor -> precondition(y, d));
  }

  /** Edges times columns, summed over the products so far. */
  double work() {
    return work;
  }

  @Override
  public int size() {
    return part.size() * part.dimension;
  }

  /** Q ⪯ the rotations' part of M, and each term of that is at most d + 1 times its diagonal. */
  @Override
  public double normBound() {
    return (part.dimension + 2)
        * IntStream.range(0, diagonal.length)
            .filter(row -> row % side < part.dimension)
            .mapToDouble(row -> diagonal[row])
            .max()
            .orElseThrow();
  }

  /** The cost is a sum of squares. */
  @Override
  public double eigenvalueBound() {
    return 0;
  }

  @Override
  public Operator load(Workspace workspace) {
    return (x, product) -> product.write(multiply(x.read(), x.columns()));
  }

  @Override
  public Optional<Preconditioner> preconditioner(Workspace workspace) {
    Preconditioner inverse = (x, product) -> product.write(precondition(x.read(), x.columns()));
    return Optional.of(
        Double.isFinite(solvesPerFactor)
            ? new AdaptivePreconditioner(inverse, part, factoriser, solvesPerFactor)
            : inverse);
  }

  @Override
  public Optional<Prover> prover() {
    return prover.map(Prover.class::cast);
  }

  private double solvesPerFactor(Factorisations.CholeskyPlan plan) {
    double growth = (double) GaussNewton.side(part.dimension) / side;
    return growth * growth * plan.bytes() > Memory.limit() / 6.0
        ? Double.POSITIVE_INFINITY
        : SOLVES_PER_ASSEMBLY + Math.pow(growth, 3) * plan.cost() / (COST_PER_BYTE * plan.bytes());
  }

  private double[] multiply(double[] y, int columns) {
    work += (double) part.edges() * columns;
    double[] product = new double[y.length];
    Residuals.ofRotations(part, y, columns, product);
    if (translations.isPresent()) {
      double[] t = translations.get().bestFor(y, columns);
      Residuals.ofTranslations(part, y, t, columns, product, new double[t.length]);
    }
    return product;
  }

  /** Q⁻¹ is the rotations' part of M⁻¹. With no factor, the diagonal stands in for M. */
  private double[] precondition(double[] y, int columns) {
    int length = part.dimension * columns;
    double[] x = new double[diagonal.length * columns];
    for (int i = 0; i < part.size(); i++) {
      System.arraycopy(y, i * length, x, i * side * columns, length);
    }
    if (anchored.isPresent()) {
      anchored.get().solve(x, columns);
    } else {
      Arrays.setAll(x, k -> x[k] / diagonal[k / columns]);
    }
    for (int i = 0; i < part.size(); i++) {
      System.arraycopy(x, i * side * columns, y, i * length, length);
    }
    return y;
  }

  /**
   * Turning all poses together changes nothing, so M is singular but for the noise. A spring on the
   * anchor's rotation mends that.
   */
  private Optional<Factorisations.Cholesky> factoriseAnchored(Factorisations.CholeskyPlan plan) {
    Optional<Factorisations.Cholesky> factor = Optional.empty();
    for (int k = 0;
        k < REGULARISATIONS.length && factor.isEmpty() && !factoriser.clock().isOver();
        k++) {
      double[] blocks = new double[diagonal.length * side];
      for (int row = 0; row < diagonal.length; row++) {
        boolean rotation = row % side < part.dimension;
        double regularisation = rotation || k > 0 ? REGULARISATIONS[k] : 0;
        blocks[row * side + row % side] =
            diagonal[row] * (rotation && row / side == part.anchor ? 1 : regularisation);
      }
      factor = factoriser.factorise(plan, blocks);
    }
    return factor;
  }

  /** The diagonal of M, were it not for loops, whose terms cancel. */
  private double[] rowScales() {
    int d = part.dimension;
    double[] scales = new double[part.size() * side];
    for (int e = 0; e < part.edges(); e++) {
      for (int a = 0; a < side; a++) {
        double weight = a < d ? part.kappa[e] : part.tau[e];
        double shift = a < d && side > d ? part.shifts[e * d + a] : 0;
        scales[part.from[e] * side + a] += weight + part.tau[e] * shift * shift;
        scales[part.to[e] * side + a] += weight;
      }
    }
    return scales;
  }
}
