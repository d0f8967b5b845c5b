package org.greedyfw.api.solve;

import java.util.random.RandomGenerator;
import org.greedyfw.api.compute.Block;
import org.osgi.annotation.versioning.ConsumerType;

/** Maximises linear functions over a compact set, for one run. */
@ConsumerType
@FunctionalInterface
public interface Oracle {
  /**
   * Writes to {@code best} a point y of the set that maximises ⟨direction, y⟩. On a tie it keeps
   * {@code current} where it can. The three blocks differ, and only {@code best} changes.
   */
  void maximise(Block direction, Block current, Block best);

  /** What methods may assume of the set. */
  default Geometry geometry() {
    return Geometry.GENERAL;
  }

  /** Writes a random point of the set; by default, the best one for a Gaussian direction. */
  default void sample(RandomGenerator random, Block point) {
    try (Block direction = point.like();
        Block origin = point.like()) {
      direction.fill(random::nextGaussian);
      maximise(direction, origin, point);
    }
  }
}
