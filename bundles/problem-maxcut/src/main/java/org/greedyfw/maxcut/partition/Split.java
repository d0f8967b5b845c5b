package org.greedyfw.maxcut.partition;

import java.util.BitSet;
import java.util.Objects;
import java.util.OptionalLong;
import org.greedyfw.api.Status;
import org.greedyfw.maxcut.Partition;
import org.greedyfw.maxcut.Relaxation;

/** A partition whose sides are bits. */
record Split(
    int size,
    BitSet sides,
    double value,
    double bound,
    boolean isProved,
    double shortfall,
    boolean isOptimal,
    Status status,
    double searchSeconds,
    OptionalLong nodes,
    Relaxation relaxation)
    implements Partition {
  @Override
  public int side(int index) {
    return sides.get(Objects.checkIndex(index, size)) ? 1 : 0;
  }
}
