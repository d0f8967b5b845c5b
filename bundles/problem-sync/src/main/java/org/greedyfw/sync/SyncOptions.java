package org.greedyfw.sync;

import java.util.Optional;

/** Choices for synchronisation. Each {@code with} method makes a copy. */
public final class SyncOptions {
  private final boolean rotationsOnly;
  private final Optional<PoseGraph> start;

  private SyncOptions(boolean rotationsOnly, Optional<PoseGraph> start) {
    this.rotationsOnly = rotationsOnly;
    this.start = start;
  }

  /** Full poses, from a start that is computed. */
  public static SyncOptions defaults() {
    return new SyncOptions(false, Optional.empty());
  }

  /**
   * Counts only the rotations' terms. The translations are then fitted to the rotations afterwards.
   */
  public SyncOptions withRotationsOnly(boolean wanted) {
    return new SyncOptions(wanted, start);
  }

  /** Starts from the rotations of this graph, which has a value for every measured pose. */
  public SyncOptions withStart(PoseGraph poses) {
    return new SyncOptions(rotationsOnly, Optional.of(poses));
  }

  /** Whether only the rotations' terms count. */
  public boolean isRotationsOnly() {
    return rotationsOnly;
  }

  /** The start, if there is one. */
  public Optional<PoseGraph> start() {
    return start;
  }
}
