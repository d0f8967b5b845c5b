package org.greedyfw.sync;

import org.greedyfw.api.command.Outcome;
import org.osgi.annotation.versioning.ProviderType;

/**
 * Poses, with a bound on the least cost there is. The objective is their cost, recounted from the
 * measurements.
 */
@ProviderType
public interface PoseEstimate extends Outcome {
  /**
   * The input's measurements, with a value for every pose. The lowest id of each connected part is
   * at the origin.
   */
  PoseGraph graph();

  /** No poses cost less than this, however the run stopped. */
  double lowerBound();

  /** (cost − lower bound)/cost; 0 if the poses fit the measurements up to rounding. */
  double gap();

  /**
   * Whether the bound is proved. Only a graph whose Cholesky factor does not fit in memory gets an
   * estimate.
   */
  boolean isProved();

  /**
   * Whether the run has stalled because the relaxation itself lies below the poses, so that no
   * further work would close the gap.
   */
  boolean hasRelaxationGap();

  /** The most columns in the factor behind any part's bound. */
  int rank();

  /** The number of connected parts, single poses included. */
  int parts();
}
