package org.greedyfw.spca;

import org.greedyfw.api.Settings;
import org.greedyfw.api.compute.RemoteSamples;
import org.greedyfw.api.data.NamedMatrix;
import org.osgi.annotation.versioning.ProviderType;

/**
 * The service that finds unit vectors x with few entries and a large variance ⟨x, Cx⟩. Each further
 * component seeks the most variance that the earlier ones do not explain.
 */
@ProviderType
public interface SparsePca {
  /** Takes one sample to a row. Columns are centred, and variances divide by samples − 1. */
  SparseComponents ofSamples(NamedMatrix samples, SpcaOptions options, Settings settings);

  /** The same for samples on other machines. */
  SparseComponents ofSamples(RemoteSamples samples, SpcaOptions options, Settings settings);

  /** Takes a covariance or correlation matrix. */
  SparseComponents ofCovariance(NamedMatrix covariance, SpcaOptions options, Settings settings);
}
