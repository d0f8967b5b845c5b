package org.greedyfw.engine.lowrank.bound;

import java.util.Optional;
import java.util.random.RandomGenerator;
import org.greedyfw.api.Clock;
import org.greedyfw.api.Workers;
import org.greedyfw.api.compute.Block;
import org.greedyfw.api.compute.Operator;
import org.greedyfw.api.compute.Precision;
import org.greedyfw.api.compute.Workspace;
import org.greedyfw.api.lowrank.ImplicitMatrix;
import org.greedyfw.api.solve.StiefelBlocks;
import org.greedyfw.engine.lowrank.bound.LanczosBracket.Verdict;
import org.jspecify.annotations.Nullable;

/** Bounds one matrix's relaxation: by Cholesky where that is affordable, and else by Lanczos. */
public final class Certifier {
  /** A factorisation of up to this cost, a few tenths of a second, is always worth its proof. */
  private static final double ALWAYS_AFFORDABLE = 2e10;

  /** Below this cost, a few more factorisations to tighten a bound go unnoticed. */
  private static final double NEGLIGIBLE = 1e7;

  /**
   * Below this cost, a proof that rounding has defeated is tried again so often, with more slack.
   */
  private static final double CHEAP = 2e9;

  private static final int CHEAP_RETRIES = 10;

  /** Beyond this many rows, ordering a sparse matrix may take longer than Lanczos does. */
  private static final int MOST_ROWS_TO_ORDER = 200_000;

  /** A product with a vector takes as long, for each entry, as this many dense operations. */
  private static final double ENTRY_COST = 60;

  private static final int MOST_LANCZOS_STEPS = 50_000;
  private static final int LEAST_LANCZOS_STEPS = 200;
  private static final int QUICK_LANCZOS_STEPS = 60;

  /** A bracket on the slack is tight enough once its ends are within this ratio. */
  private static final double TIGHT = 1.1;

  private static final int MOST_BISECTIONS = 6;

  /** With no estimate to go by, the bracket starts this wide, and gets more bisections. */
  private static final double WIDEST_BRACKET = 1e8;

  private static final double MODEST_GAIN = 4;
  private static final int MOST_BLIND_BISECTIONS = 8;

  /** A little of the allowed gap is kept back, so that rounding does not push a bound over it. */
  private static final double USABLE = 0.97;

  private final BoundedMatrix matrix;
  private final StiefelBlocks blocks;
  private final Operator operator;
  private final Workspace workspace;
  private final Workers workers;

  private final RandomGenerator random;

  private final double norm;

  /** Whether a cheap proof is repeated with less slack than was asked for. */
  private final boolean sharpening;

  private Optional<ImplicitMatrix.Prover> prover = Optional.empty();
  private boolean planned;

  /** The last factor whose proof failed, and at which slack. */
  private @Nullable Inspection refuted;

  private double refutedSlack;
  private boolean insisting;

  /** What a proof adds to the slack against rounding; known after the first. */
  private double proofMargin;

  /** Prepares to bound {@code matrix}, which {@code operator} holds on the workspace. */
  public Certifier(
      BoundedMatrix matrix,
      StiefelBlocks blocks,
      Operator operator,
      Workspace workspace,
      Workers workers,
      boolean sharpening,
      RandomGenerator random) {
    this.matrix = matrix;
    this.blocks = blocks;
    this.operator = operator;
    this.workspace = workspace;
    this.workers = workers;
    this.sharpening = sharpening;
    this.random = random;
    norm = matrix.extent().norm();
  }

  /**
   * Commits to proofs, whatever they cost.
   *
   * @return the cost of one, in operations at the speed of a dense product
   * @throws InputException if the factor cannot fit in memory
   */
  public double insistOnProof(Clock clock) {
    prover = matrix.planProof(Double.POSITIVE_INFINITY, clock);
    planned = true;
    insisting = prover.isPresent();
    return prover.map(ImplicitMatrix.Prover::cost).orElse(0.0);
  }

  /** A bound at most {@code gap} above the objective, if this factor is good enough. */
  public Optional<Certificate> within(Inspection factor, double gap, Clock clock) {
    double allowed = gap / matrix.size();
    plan(allowed, clock);
    double slack = USABLE * allowed - proofMargin;
    if (prover.isEmpty() || (slack < allowed / 2 && !insisting)) {
      return estimateWithin(factor, USABLE * allowed, clock);
    }
    boolean marginKnown = proofMargin > 0;
    Optional<Certificate> proof = prove(factor, slack, clock);
    if (proof.isEmpty()) {
      refuted = factor;
      refutedSlack = slack;
      return proof;
    }
    if (!marginKnown && proof.get().bound() - factor.objective() > gap) {
      return within(factor, gap, clock);
    }
    return sharpening && prover.get().cost() < NEGLIGIBLE
        ? tighten(factor, factor.leastSlack(), slack, proof, MOST_BISECTIONS, clock)
        : proof;
  }

  /** As {@link #within}, for a remote matrix and the factor that was inspected. */
  public Optional<Certificate> withinByBlocks(
      Inspection factor, Block point, double gap, Clock clock) {
    double slack = USABLE * gap / matrix.size();
    try (BlockEstimator estimator = estimator(factor, point)) {
      return estimator.suffices(slack, clock)
          ? Optional.of(estimate(factor, slack))
          : Optional.empty();
    }
  }

  /** As {@link #best}, likewise. */
  public Optional<Certificate> bestByBlocks(Inspection factor, Block point, Clock clock) {
    double most = mostSlack(factor);
    try (BlockEstimator estimator = estimator(factor, point)) {
      double slack = estimator.leastSufficient(most, clock);
      return slack < most ? Optional.of(estimate(factor, slack)) : Optional.empty();
    }
  }

  /** No bound from this factor is closer to the objective than this, by a short Lanczos run. */
  public double quickLeastGap(Inspection factor, Clock clock) {
    try (Lanczos lanczos = lanczos(factor)) {
      lanczos.advance(QUICK_LANCZOS_STEPS, clock);
      return matrix.size() * lanczos.leastSlack(Verdict.OPEN, 2 * norm);
    } finally {
      if (matrix.size() > MOST_ROWS_TO_ORDER) {
        operator.trim();
      }
    }
  }

  /**
   * The best bound that this factor gives with modest work, or before the clock is over. Empty if
   * there is none below Gershgorin's.
   */
  public Optional<Certificate> best(Inspection factor, Clock clock) {
    double most = mostSlack(factor);
    if (!(most > 0)) {
      return Optional.empty();
    }
    if (matrix.hasOwnProver()) {
      return searchBlindly(factor, most, clock);
    }
    plan(factor.leastSlack() / 10, clock);
    double limit =
        prover
            .map(it -> LEAST_LANCZOS_STEPS + it.cost() / productCost())
            .orElse((double) MOST_LANCZOS_STEPS);
    double low = 0;
    double high = most;
    try (Lanczos lanczos = lanczos(factor)) {
      for (boolean going = true; going && high > TIGHT * low && lanczos.steps() < limit; ) {
        going = lanczos.advance(8 + lanczos.steps() / 8, clock);
        low = Math.max(factor.leastSlack(), lanczos.leastSlack(Verdict.OPEN, most));
        high = lanczos.leastSlack(Verdict.DEFINITE, most);
      }
    }
    if (!(high < most)) {
      return Optional.empty();
    }
    Certificate estimate = estimate(factor, high);
    Optional<Certificate> proof = prove(factor, high, clock);
    // A slack within rounding of the least eigenvalue may fail although it is enough.
    int retries =
        insisting
            ? Integer.MAX_VALUE
            : prover.filter(it -> it.cost() < CHEAP).isPresent() ? CHEAP_RETRIES : 0;
    while (retries-- > 0 && proof.isEmpty() && !clock.isOver()) {
      high *= 4;
      if (!(high > 0 && high < most)) {
        return Optional.of(estimate).filter(found -> !insisting);
      }
      proof = prove(factor, high, clock);
    }
    return proof.isPresent()
        ? tighten(factor, low, high, proof, MOST_BISECTIONS, clock)
        : Optional.of(estimate);
  }

  /**
   * Searches by proofs alone. The first is modest, so that a run with time for only one gets a
   * bound.
   */
  private Optional<Certificate> searchBlindly(Inspection factor, double most, Clock clock) {
    double modest = most / MODEST_GAIN;
    Optional<Certificate> proof = prove(factor, modest, clock);
    double failing =
        Math.max(
            factor.equals(refuted) ? refutedSlack : factor.leastSlack(), most / WIDEST_BRACKET);
    return proof.isPresent()
        ? tighten(factor, failing, modest, proof, MOST_BLIND_BISECTIONS, clock)
        : tighten(factor, modest, most, proof, MOST_BISECTIONS, clock);
  }

  private Optional<Certificate> estimateWithin(Inspection factor, double slack, Clock clock) {
    Verdict verdict =
        matrix
            .coloured()
            .flatMap(
                it -> GaussSeidelLanczos.start(it, factor.multipliersPlus(slack), workers, random))
            .map(test -> test.decide(MOST_LANCZOS_STEPS, clock))
            .orElseGet(() -> decideByProducts(factor, slack, clock));
    return verdict == Verdict.DEFINITE ? Optional.of(estimate(factor, slack)) : Optional.empty();
  }

  private Verdict decideByProducts(Inspection factor, double slack, Clock clock) {
    try (Lanczos lanczos = lanczos(factor)) {
      boolean going = true;
      while (going
          && lanczos.steps() < MOST_LANCZOS_STEPS
          && lanczos.judge(slack) == Verdict.OPEN) {
        going = lanczos.advance(8 + lanczos.steps() / 64, clock);
      }
      return lanczos.judge(slack);
    }
  }

  private Certificate estimate(Inspection factor, double slack) {
    return new Certificate(factor.multipliersPlus(slack), blocks.blockRows(), false);
  }

  /** Bisects, on a logarithmic scale, between a slack that fails and one that is enough. */
  private Optional<Certificate> tighten(
      Inspection factor,
      double failing,
      double enough,
      Optional<Certificate> proof,
      int bisections,
      Clock clock) {
    double low = Math.max(failing, Precision.DOUBLE.epsilon() * norm);
    double high = enough;
    Optional<Certificate> best = proof;
    for (int k = 0; k < bisections && high > TIGHT * low; k++) {
      double middle = Math.sqrt(low * high);
      Optional<Certificate> attempt = prove(factor, middle, clock);
      if (attempt.isPresent()) {
        best = best.isEmpty() || attempt.get().bound() < best.get().bound() ? attempt : best;
        high = middle;
      } else {
        low = middle;
      }
    }
    return best;
  }

  private Optional<Certificate> prove(Inspection factor, double slack, Clock clock) {
    if (prover.isEmpty() || clock.isOver()) {
      return Optional.empty();
    }
    if (prover.get().cost() > ALWAYS_AFFORDABLE) {
      operator.trim();
    }
    Optional<Certificate> proof =
        prover
            .flatMap(it -> it.prove(factor.multipliersPlus(slack), workers, clock))
            .map(dual -> new Certificate(dual, blocks.blockRows(), true));
    if (proof.isPresent()) {
      double margin = (proof.get().bound() - factor.objective()) / matrix.size() - slack;
      proofMargin = Math.max(Double.MIN_NORMAL, margin);
    }
    return proof;
  }

  private Lanczos lanczos(Inspection factor) {
    return new Lanczos(
        new DualSlack(operator, blocks, factor, workspace), factor, slackNorm(factor), random);
  }

  private BlockEstimator estimator(Inspection factor, Block point) {
    return new BlockEstimator(
        new DualSlack(operator, blocks, factor, workspace),
        factor,
        point,
        slackNorm(factor),
        random);
  }

  private double slackNorm(Inspection factor) {
    return norm + Math.max(norm, factor.multiplierNorm());
  }

  /** The slack at which a bound is no better than the one that needs no factor. */
  private double mostSlack(Inspection factor) {
    return (matrix.extent().ceiling() - factor.objective()) / matrix.size();
  }

  /** Takes Cholesky if it costs no more than Lanczos would to resolve this slack. */
  private void plan(double slack, Clock clock) {
    if (planned || matrix.size() > MOST_ROWS_TO_ORDER) {
      return;
    }
    double steps =
        Math.min(
            MOST_LANCZOS_STEPS,
            10 * Math.sqrt(matrix.extent().magnitude() / matrix.size() / slack));
    prover = matrix.planProof(Math.max(ALWAYS_AFFORDABLE, steps * productCost()), clock);
    planned = !clock.isOver();
  }

  private double productCost() {
    return ENTRY_COST * (matrix.entries() + 8.0 * matrix.size());
  }
}
