package org.greedyfw.spark.panels;

import static org.junit.jupiter.api.Assertions.assertFalse;

import org.greedyfw.api.compute.Backend;
import org.greedyfw.testkit.BackendContract;

/** The contract, with even the smallest dense matrix on the executors. */
class SparkBackendIT extends BackendContract {
  @Override
  protected Backend backend() {
    assertFalse(Cluster.CONTEXT.isLocal());
    return new SparkBackend(Cluster.GFW.service(Backend.class, "cpu"), 0);
  }
}
