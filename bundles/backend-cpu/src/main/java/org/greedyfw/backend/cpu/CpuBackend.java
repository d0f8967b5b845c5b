package org.greedyfw.backend.cpu;

import org.greedyfw.api.Named;
import org.greedyfw.api.Workers;
import org.greedyfw.api.compute.Backend;
import org.greedyfw.api.compute.Workspace;
import org.osgi.service.component.annotations.Component;

/** The backend that is always there. */
@Component(service = Backend.class, property = Named.NAME_PROPERTY + "=" + CpuBackend.NAME)
public final class CpuBackend implements Backend {
  static final String NAME = "cpu";

  private final KernelSet kernels;

  /** Uses the vector kernels where the JVM allows. */
  public CpuBackend() {
    this(KernelSet.fastest());
  }

  private CpuBackend(KernelSet kernels) {
    this.kernels = kernels;
  }

  /** A backend on the scalar kernels, whatever the JVM allows. */
  public static CpuBackend scalar() {
    return new CpuBackend(KernelSet.scalar());
  }

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public String summary() {
    return kernels.summary();
  }

  @Override
  public Workspace open(Workers workers) {
    return new CpuWorkspace(kernels, workers);
  }
}
