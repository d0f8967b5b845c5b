package org.greedyfw.api.solve;

import java.util.Optional;
import org.greedyfw.api.Clock;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * The parts of a polyhedron that lie between limits, for a search that splits it. Any number of
 * threads may call, and each answer depends on its arguments alone.
 */
@ConsumerType
public interface Sections {
  /**
   * Maximises ⟨direction, x⟩ over the points between the limits.
   *
   * @param basis that of a similar section, or an empty array
   * @throws java.util.concurrent.CancellationException if the clock is over
   */
  Optimum maximise(double[] direction, double[] least, double[] most, byte[] basis, Clock clock);

  /** What is known of one section. */
  @ConsumerType
  interface Optimum {
    /** No point scores more, in exact arithmetic. It is −∞ for an empty section, and may be ∞. */
    double bound();

    /** A maximiser, up to rounding, unless none was found. */
    Optional<double[]> point();

    /**
     * For each variable, the least by which the bound falls with each unit of distance from its
     * upper limit; or negatively, from its lower one.
     */
    double[] rates();

    /** Where the solve ended, in a form that only its maker reads. */
    byte[] basis();
  }
}
