package org.greedyfw.oracle.polytope;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.greedyfw.api.Clock;
import org.greedyfw.api.GfwException;
import org.greedyfw.api.data.Polyhedron;
import org.greedyfw.api.data.SparseMatrix;
import org.greedyfw.api.solve.Duality;
import org.greedyfw.api.solve.Sections;

/** A polyhedron with added variables, solved under other limits from a stored basis. */
final class LiftedProgram implements Sections {
  private final StandardForm form;
  private final Verdicts verdicts;

  /** It is only ever copied. */
  private final Tableau slacks;

  @SuppressWarnings("ArrayRecordComponent") // It is never compared.
  private record Found(double bound, Optional<double[]> point, double[] rates, byte[] basis)
      implements Optimum {}

  LiftedProgram(Polyhedron region, SparseMatrix forms) {
    form = new StandardForm(lift(region, forms));
    verdicts = new Verdicts(form);
    slacks = new Tableau(form);
  }

  @Override
  public Optimum maximise(
      double[] direction, double[] least, double[] most, byte[] basis, Clock clock) {
    Simplex simplex = new Simplex(tableau(least, most, basis));
    Costs costs = new Costs(form, direction);
    Found found = solve(simplex, costs, false, least, most, clock);
    if (!isSettled(found, direction)) {
      found = solve(simplex, costs, true, least, most, clock);
    }
    return isSettled(found, direction) ? found : solveAfresh(found, direction, least, most, clock);
  }

  private Found solve(
      Simplex simplex, Costs costs, boolean tight, double[] least, double[] most, Clock clock) {
    Ending ending = simplex.solve(costs, tight, clock);
    if (ending == Ending.INFEASIBLE) {
      double[] none = new double[form.variables];
      // A score that is zero everywhere has a negative bound only where there is no point.
      if (new DualBound(verdicts, none, simplex.farkasRay(PivotRow.ZERO)).within(least, most) < 0) {
        return new Found(Double.NEGATIVE_INFINITY, Optional.empty(), none, simplex.tableau.sides);
      }
    }
    DualBound dual = new DualBound(verdicts, costs.given, simplex.multipliers());
    return new Found(
        dual.within(least, most),
        ending == Ending.OPTIMAL ? Optional.of(simplex.point()) : Optional.empty(),
        dual.certainRates(),
        simplex.tableau.sides);
  }

  /** The whole solver scales the section anew, and has ways with open sides. */
  private Found solveAfresh(
      Found known, double[] direction, double[] least, double[] most, Clock clock) {
    try {
      LinearProgram program = new LinearProgram(form.region.withBounds(least, most));
      program.watch(clock);
      Duality.Optimum optimum = new Duals(program).certify(direction);
      return new Found(
          Math.min(known.bound, optimum.bound()),
          Optional.of(optimum.point()),
          new double[form.variables],
          known.basis);
    } catch (GfwException unconfirmed) {
      // Its verdict that a set is empty allows for rounding in the data, and so proves no bound.
      return known;
    }
  }

  private static boolean isSettled(Found found, double[] direction) {
    return found.bound
        <= found
            .point
            .map(x -> Duals.nearlyTheScore(direction, x))
            .orElse(Double.NEGATIVE_INFINITY);
  }

  private Tableau tableau(double[] least, double[] most, byte[] basis) {
    double[] lower = form.lower.clone();
    double[] upper = form.upper.clone();
    for (int j = 0; j < form.variables; j++) {
      lower[j] = least[j] / form.units[j];
      upper[j] = most[j] / form.units[j];
    }
    byte[] sides = basis.length == 0 ? slacks.sides : basis;
    double[] values = new double[form.total];
    for (int j = 0; j < form.total; j++) {
      double limit = sides[j] == Tableau.UPPER ? upper[j] : lower[j];
      values[j] = sides[j] != Tableau.BETWEEN && Double.isFinite(limit) ? limit : 0;
    }
    Tableau tableau = new Tableau(slacks, lower, upper);
    tableau.moveTo(
        values, IntStream.range(0, form.total).filter(j -> sides[j] == Tableau.BASIC).toArray());
    return tableau;
  }

  private static Polyhedron lift(Polyhedron region, SparseMatrix forms) {
    int own = region.matrix().rows();
    int rows = own + forms.rows();
    int size = region.dimension() + forms.rows();
    SparseMatrix.Builder matrix = SparseMatrix.builder(rows, size);
    double[] rowLower = new double[rows];
    double[] rowUpper = new double[rows];
    for (int i = 0; i < rows; i++) {
      SparseMatrix part = i < own ? region.matrix() : forms;
      int row = i < own ? i : i - own;
      for (int k = part.rowStart(row); k < part.rowStart(row + 1); k++) {
        matrix.add(i, part.column(k), part.value(k));
      }
      if (i < own) {
        rowLower[i] = region.rowLower(i);
        rowUpper[i] = region.rowUpper(i);
      } else {
        matrix.add(i, region.dimension() + row, -1);
      }
    }
    double[] least = new double[size];
    double[] most = new double[size];
    Arrays.setAll(least, j -> j < region.dimension() ? region.lower(j) : Double.NEGATIVE_INFINITY);
    Arrays.setAll(most, j -> j < region.dimension() ? region.upper(j) : Double.POSITIVE_INFINITY);
    return Polyhedron.of(matrix.build(), rowLower, rowUpper).withBounds(least, most);
  }
}
