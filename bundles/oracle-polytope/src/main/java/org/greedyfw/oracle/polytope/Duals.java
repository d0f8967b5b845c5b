package org.greedyfw.oracle.polytope;

import java.util.Arrays;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.greedyfw.api.NoOptimumException;
import org.greedyfw.api.data.SparseMatrix;
import org.greedyfw.api.solve.Duality;
import org.greedyfw.api.solve.Sections;
import org.jspecify.annotations.Nullable;

/** The duals of a polyhedron's linear programs, and the bounds that they prove. */
final class Duals implements Duality {
  /** A bound this near to the score, relative to its terms, is not worth more work. */
  private static final double CLOSE = 1e-9;

  /** The part of its terms by which a cost is tilted. */
  private static final double TILT = 1e-10;

  private final LinearProgram program;
  private @Nullable Ranges ranges;
  private boolean enclosed;

  Duals(LinearProgram program) {
    this.program = program;
  }

  /** Those of a copy of the program, with the ranges that are known so far. */
  Duals(LinearProgram program, Duals other) {
    this.program = program;
    ranges = other.ranges;
    enclosed = other.enclosed;
  }

  static NoOptimumException unbounded() {
    return new NoOptimumException(
        "the problem is unbounded: the objective improves without end along a ray of the set");
  }

  /** A bound up to this is as good as the score at x. */
  static double nearlyTheScore(double[] direction, double[] x) {
    return IntStream.range(0, direction.length)
        .mapToDouble(j -> direction[j] * x[j])
        .map(term -> term + CLOSE * Math.abs(term))
        .sum();
  }

  @Override
  public Optional<Sections> sections(SparseMatrix forms) {
    return Optional.of(new LiftedProgram(program.form.region, forms));
  }

  @Override
  public double[] least() {
    return enclosure().least.clone();
  }

  @Override
  public double[] most() {
    return enclosure().most.clone();
  }

  @Override
  public boolean isBox() {
    return program.form.rows == 0;
  }

  @Override
  public Optimum certify(double[] direction) {
    if (direction.length != program.form.variables
        || !Arrays.stream(direction).allMatch(Double::isFinite)) {
      throw new IllegalArgumentException(
          "the direction needs " + program.form.variables + " finite entries");
    }
    LinearProgram.Answer answer = program.maximise(direction, true);
    if (answer.ending == Ending.UNBOUNDED) {
      throw unbounded();
    }
    DualBound dual = new DualBound(program, direction, answer.multipliers);
    double enough = nearlyTheScore(direction, answer.point);
    double bound = dual.within(implied().least, implied().most);
    try {
      if (bound > enough && answer.ending == Ending.OPTIMAL) {
        bound = Math.min(bound, program.aside(copy -> tiltedBound(copy, direction)));
      }
      if (bound > enough && !enclosed) {
        bound = Math.min(bound, dual.within(enclosure().least, enclosure().most));
      }
    } catch (CancellationException timeIsUp) {
      // The optimum stands, with the bound that there is.
    }
    return new Certificate(
        answer.point.clone(),
        answer.multipliers.high,
        dual.reducedCosts,
        answer.ending == Ending.OPTIMAL,
        bound);
  }

  /**
   * A reduced cost that should be zero has either sign after rounding, and with an open side then
   * proves nothing. The dual for costs that are tilted towards the open sides has the safe sign.
   */
  private double tiltedBound(LinearProgram copy, double[] direction) {
    StandardForm form = copy.form;
    Tableau tableau = copy.tableau();
    Ranges limits = implied();
    double[] terms = Refinement.costTerms(form, tableau.basis, tableau.costs.scaled);
    double[] tilted = direction.clone();
    for (int j = 0; j < tilted.length; j++) {
      double wide = StandardForm.WIDE * form.units[j];
      int towards = (limits.most[j] > wide ? 1 : 0) - (limits.least[j] < -wide ? 1 : 0);
      tilted[j] +=
          towards
              * TILT
              * (Math.min(terms[j], 1 + Math.abs(tableau.costs.scaled[j])) + tableau.costs.finest)
              * tableau.costs.unit
              / form.units[j];
    }
    return new DualBound(copy, direction, copy.maximise(tilted, true).multipliers)
        .within(limits.least, limits.most);
  }

  private Ranges implied() {
    if (ranges == null) {
      ranges = new Ranges(program.form.region);
    }
    return ranges;
  }

  private Ranges enclosure() {
    if (!enclosed) {
      ranges = program.aside(copy -> Enclosure.of(copy, implied()));
      enclosed = true;
    }
    return implied();
  }
}
