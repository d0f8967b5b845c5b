package org.greedyfw.backend.cpu;

import org.greedyfw.api.compute.Backend;

class ScalarBackendTest extends BackendContract {
  @Override
  Backend backend() {
    return CpuBackend.scalar();
  }
}
