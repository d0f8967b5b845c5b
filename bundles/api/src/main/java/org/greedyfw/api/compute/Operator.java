package org.greedyfw.api.compute;

import java.util.Optional;
import org.osgi.annotation.versioning.ConsumerType;

/** A symmetric matrix A on a backend. */
@ConsumerType
public interface Operator {
  /** Sets {@code product} to A·x. The two are different blocks of one shape and precision. */
  void apply(Block x, Block product);

  /** Frees copies of the matrix that can be made again on demand, ahead of a large allocation. */
  default void trim() {}

  /** Row-by-row updates with this matrix, if the backend has them. */
  default Optional<Sweeper> sweeper() {
    return Optional.empty();
  }
}
