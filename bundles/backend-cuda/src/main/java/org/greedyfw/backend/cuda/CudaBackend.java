package org.greedyfw.backend.cuda;

import java.util.Optional;
import org.greedyfw.api.GfwException;
import org.greedyfw.api.Named;
import org.greedyfw.api.UnavailableException;
import org.greedyfw.api.Workers;
import org.greedyfw.api.compute.Backend;
import org.greedyfw.api.compute.Workspace;
import org.greedyfw.jcuda.NativeLibraries;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;

/**
 * The first GPU that the driver shows. Every run creates this class, so it names no type of JCuda's
 * and loads nothing until a device is wanted.
 */
@Component(service = Backend.class, property = Named.NAME_PROPERTY + "=" + CudaBackend.NAME)
public final class CudaBackend implements Backend, AutoCloseable {
  static final String NAME = "cuda";

  /**
   * Below this many multiplications in a product, the CPU solves in a few seconds, which leaves a
   * device too little to gain.
   */
  private static final double LEAST_WORK = 0x1p30;

  /** An entry in both precisions, and its index if the matrix is sparse. */
  private static final double BYTES_PER_ENTRY = 16;

  /** The blocks in double precision that the hungriest method holds, scratch space included. */
  private static final double BLOCKS = 14;

  /** Left free for the libraries' own buffers. */
  private static final double HEADROOM = 0x1p28;

  private @Nullable Device device;
  private @Nullable UnavailableException stopped;

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public String summary() {
    return "An NVIDIA GPU, through cuBLAS and cuSPARSE";
  }

  @Override
  public synchronized Optional<String> unavailableReason() {
    try {
      device().freeBytes();
      return Optional.empty();
    } catch (GfwException e) {
      return Optional.of(String.valueOf(e.getMessage()));
    }
  }

  @Override
  public int rating(long entries, int columns) {
    if ((double) entries * columns < LEAST_WORK) {
      return -1;
    }
    double blockBytes = Double.BYTES * Math.sqrt((double) entries) * columns;
    return fits(BYTES_PER_ENTRY * entries + BLOCKS * blockBytes + HEADROOM) ? 1 : -1;
  }

  @Override
  public synchronized Workspace open(Workers workers) {
    return new CudaWorkspace(device().openSession());
  }

  /** Frees all that is on the device. A run in progress ends at its next operation. */
  @Deactivate
  @Override
  public synchronized void close() {
    stopped = Session.stoppedException();
    Device connected = device;
    device = null;
    if (connected != null) {
      connected.close();
    }
  }

  private synchronized boolean fits(double bytes) {
    try {
      return bytes <= device().freeBytes();
    } catch (GfwException unusable) {
      return false;
    }
  }

  /** A failure is not remembered, since a device may only be busy. */
  private Device device() {
    if (stopped != null) {
      throw stopped;
    }
    if (device == null) {
      Optional<String> missing = NativeLibraries.load();
      if (missing.isPresent()) {
        throw new UnavailableException(missing.get());
      }
      device = Device.connect();
    }
    return device;
  }
}
