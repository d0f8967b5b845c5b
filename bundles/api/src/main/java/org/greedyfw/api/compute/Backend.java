package org.greedyfw.api.compute;

import org.greedyfw.api.Named;
import org.greedyfw.api.Workers;
import org.osgi.annotation.versioning.ConsumerType;

/** A service that holds matrices and does the heavy operations. */
@ConsumerType
public interface Backend extends Named {
  /** Opens the resources of one run, which may use {@code workers} for work on the host. */
  Workspace open(Workers workers);

  /**
   * How well this backend suits products of a matrix that holds {@code entries} numbers with blocks
   * of that many columns. Left to choose, GFW takes the available backend with the highest rating,
   * and never a negative one. The CPU rates 0. This is asked before {@link #unavailableReason()},
   * so it should not probe a device.
   */
  default int rating(long entries, int columns) {
    return 0;
  }
}
