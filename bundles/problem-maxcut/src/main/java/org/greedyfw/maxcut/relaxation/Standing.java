package org.greedyfw.maxcut.relaxation;

import java.util.Optional;
import org.greedyfw.api.Clock;
import org.greedyfw.api.compute.Block;
import org.greedyfw.api.compute.Factorisations;
import org.greedyfw.api.compute.Operator;
import org.greedyfw.maxcut.bound.Certificate;
import org.greedyfw.maxcut.bound.Certifier;
import org.greedyfw.maxcut.bound.Inspection;

/** Where a run stands: its latest inspection, and how the bounds compare with the tolerance. */
final class Standing {
  /** Sums over the matrix are uncertain by about this part of the sum of its magnitudes. */
  private static final double ROUNDING = 0x1p-50;

  private final Formulation formulation;
  private final Operator operator;
  private final Certifier certifier;
  private final Factorisations factorisations;
  private final double tolerance;
  private Optional<Inspection> latest = Optional.empty();
  private long latestIteration;
  private Optional<Certificate> closing = Optional.empty();

  Standing(
      Formulation formulation,
      Operator operator,
      Certifier certifier,
      Factorisations factorisations,
      double tolerance) {
    this.formulation = formulation;
    this.operator = operator;
    this.certifier = certifier;
    this.factorisations = factorisations;
    this.tolerance = tolerance;
  }

  /** Inspects the factor, unless that was already done at this iteration. */
  Inspection inspect(Block point, long iteration) {
    if (latest.isEmpty() || latestIteration != iteration) {
      try (Block exact = Factors.exactCopy(point)) {
        latest = Optional.of(new Inspection(exact, operator, factorisations));
      }
      latestIteration = iteration;
      accept(certifier.gershgorin());
    }
    return latest.get();
  }

  /** Notes that the factor has changed between iterations. */
  void forget() {
    latest = Optional.empty();
  }

  /**
   * The absolute gap that the tolerance allows at this objective, in the working matrix's units.
   */
  double allowance(double objective) {
    return tolerance * Math.abs(formulation.userObjective(objective)) / formulation.unit();
  }

  /** Tries for a bound within the tolerance, at the latest inspection. */
  boolean tryToClose(Clock clock) {
    Inspection factor = latest.orElseThrow();
    certifier.within(factor, allowance(factor.objective()), clock).ifPresent(this::accept);
    return isClosed();
  }

  /** Whether a quick search finds more negative curvature than the factor's own columns span. */
  boolean seesBeyondFactor(Clock clock) {
    Inspection factor = latest.orElseThrow();
    double explained = Math.max(2 * factor.leastGap(), allowance(factor.objective()));
    return certifier.refutes(factor, explained, clock);
  }

  /** The bound that closed the gap, or else the best to be had before the clock is over. */
  Certificate settle(Block point, long iteration, Clock clock) {
    Inspection factor = inspect(point, iteration);
    Certificate certificate = closing.orElseGet(() -> certifier.best(factor, clock));
    accept(certificate);
    return certificate;
  }

  boolean isClosed() {
    return closing.isPresent();
  }

  double objective() {
    return formulation.userObjective(latest.orElseThrow().objective());
  }

  /** Whether a difference between two values of the objective is more than rounding. */
  boolean isSignificant(double userDifference) {
    return userDifference > ROUNDING * certifier.magnitude() * formulation.unit();
  }

  /** The bound in the user's units, which rounding must not leave below the objective. */
  double upperBound(Certificate certificate) {
    return Math.max(objective(), formulation.userObjective(certificate.bound()));
  }

  double relativeGap(Certificate certificate) {
    double gap = upperBound(certificate) - objective();
    return isSignificant(gap) ? gap / Math.abs(objective()) : 0;
  }

  private void accept(Certificate certificate) {
    if (relativeGap(certificate) <= tolerance) {
      closing = Optional.of(certificate);
    }
  }
}
