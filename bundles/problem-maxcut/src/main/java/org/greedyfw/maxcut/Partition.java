package org.greedyfw.maxcut;

import java.util.OptionalLong;
import org.greedyfw.api.Status;
import org.osgi.annotation.versioning.ProviderType;

/** A split in two sides, with a bound on the best there is. */
@ProviderType
public interface Partition {
  /** The number of vertices or variables. */
  int size();

  /** The side, 0 or 1, of a vertex; or the value of a variable. */
  int side(int index);

  /** What the split is worth in the problem's own terms, recounted from the input. */
  double value();

  /** No split is better than this. It is the relaxation's bound, or an exact search's. */
  double bound();

  /** Whether the bound is proved, in the sense of {@link Relaxation#isProved()}. */
  boolean isProved();

  /** The best split is at most this much better than this one, as surely as the bound holds. */
  double shortfall();

  /**
   * Whether no split is better, in exact arithmetic. Where the values are not multiples of one
   * unit, an exact search leaves a {@link #shortfall()} of up to a relative 1e-6.
   */
  boolean isOptimal();

  /**
   * The relaxation's status, or interrupted if the search was cancelled. An exact search has
   * converged only if the split is optimal.
   */
  Status status();

  /** The seconds spent rounding and searching. */
  double searchSeconds();

  /** The number of subproblems that were bounded, if the search was exact. */
  OptionalLong nodes();

  /** The plain relaxation. */
  Relaxation relaxation();
}
