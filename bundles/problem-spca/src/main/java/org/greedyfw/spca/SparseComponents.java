package org.greedyfw.spca;

import java.util.List;
import java.util.OptionalLong;
import java.util.SortedMap;
import org.greedyfw.api.command.Outcome;
import org.greedyfw.api.compute.RemoteSamples;
import org.greedyfw.api.data.DenseMatrix;
import org.greedyfw.api.data.Matrix;
import org.osgi.annotation.versioning.ProviderType;

/** What a sparse PCA found. Its objective is the sum of the adjusted variances. */
@ProviderType
public interface SparseComponents extends Outcome {
  /** The components; fewer than were asked for only if the run was cut short. */
  List<SparseComponent> components();

  /** The sum of the variances of all variables. */
  double totalVariance();

  /** The number of subproblems that were bounded, if the search was exact. */
  OptionalLong nodes();

  /** The first component for each number of variables that the sweep tried; empty without one. */
  SortedMap<Integer, SparseComponent> sweep();

  /**
   * The coordinates of any samples along the components. They are centred and scaled as the
   * analysed data was, so a row's scores do not depend on the other rows.
   *
   * @throws org.greedyfw.api.InputException if the analysis had only a covariance matrix
   */
  DenseMatrix scores(Matrix samples);

  /** The same for samples on other machines. The scores come to this one. */
  DenseMatrix scores(RemoteSamples samples);
}
