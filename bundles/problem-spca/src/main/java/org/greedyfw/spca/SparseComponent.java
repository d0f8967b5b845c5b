package org.greedyfw.spca;

import org.osgi.annotation.versioning.ProviderType;

/** One direction. Its largest loading is positive. */
@ProviderType
public interface SparseComponent {
  /** The variables in use, counted from 0, in ascending order. */
  int[] support();

  /** Their weights, of length 1 together. */
  double[] loadings();

  /** The variance along it. */
  double variance();

  /** The part of that variance which a regression on the earlier components leaves. */
  double adjustedVariance();

  /**
   * No direction that the options allow has more adjusted variance, given the earlier components.
   * That holds in exact arithmetic.
   */
  double upperBound();

  /** Whether the adjusted variance is within a relative 1e-6 of that bound. */
  boolean isOptimal();
}
