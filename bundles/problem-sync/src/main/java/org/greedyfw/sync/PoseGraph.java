package org.greedyfw.sync;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.greedyfw.api.InputException;

/**
 * Poses with ids, some of which may have a known value, and measurements between them. The poses
 * are numbered in order of id. Immutable.
 */
public final class PoseGraph {
  private final int dimension;
  private final long[] ids;
  private final Map<Long, Pose> poses;
  private final List<Measurement> measurements;

  private PoseGraph(Builder built) {
    dimension = built.dimension;
    poses = new HashMap<>(built.poses);
    measurements = List.copyOf(built.measurements);
    long[] all = new long[poses.size() + 2 * measurements.size()];
    int count = 0;
    for (long id : poses.keySet()) {
      all[count++] = id;
    }
    for (Measurement measurement : measurements) {
      all[count++] = measurement.from();
      all[count++] = measurement.to();
    }
    Arrays.sort(all);
    count = 0;
    for (long id : all) {
      if (count == 0 || id != all[count - 1]) {
        all[count++] = id;
      }
    }
    ids = Arrays.copyOf(all, count);
  }

  /** Starts a graph in 2 or 3 dimensions. */
  public static Builder builder(int dimension) {
    Pose.requireDimension(dimension);
    return new Builder(dimension);
  }

  /** 2 or 3. */
  public int dimension() {
    return dimension;
  }

  /** The number of poses. */
  public int size() {
    return ids.length;
  }

  /** The id of a pose. */
  public long id(int index) {
    return ids[index];
  }

  /** The number of the pose with this id; negative if there is none. */
  public int indexOf(long id) {
    return Arrays.binarySearch(ids, id);
  }

  /** The value of the pose with this id, if it has one. */
  public Optional<Pose> pose(long id) {
    return Optional.ofNullable(poses.get(id));
  }

  /** The measurements, in the order in which they were added. */
  public List<Measurement> measurements() {
    return measurements;
  }

  /** Collects poses and measurements in any order. */
  public static final class Builder {
    private final int dimension;
    private final Map<Long, Pose> poses = new HashMap<>();
    private final List<Measurement> measurements = new ArrayList<>();

    private Builder(int dimension) {
      this.dimension = dimension;
    }

    /** Gives a pose its value, once. */
    public Builder addPose(long id, Pose pose) {
      if (poses.putIfAbsent(id, fitting(pose)) != null) {
        throw new InputException("pose " + id + " is given twice");
      }
      return this;
    }

    /** Adds a measurement. Its poses need not have been added, and repeats all count. */
    public Builder addMeasurement(Measurement measurement) {
      fitting(measurement.relative());
      measurements.add(measurement);
      return this;
    }

    /** Builds the graph. */
    public PoseGraph build() {
      return new PoseGraph(this);
    }

    private Pose fitting(Pose pose) {
      if (pose.dimension() != dimension) {
        throw new InputException(
            "mixed dimensions: this is "
                + pose.dimension()
                + "-D, but the graph is "
                + dimension
                + "-D");
      }
      return pose;
    }
  }
}
