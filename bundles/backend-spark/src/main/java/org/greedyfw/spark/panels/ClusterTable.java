package org.greedyfw.spark.panels;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.apache.spark.api.java.JavaRDD;

/**
 * A table of numbers that the executors can read.
 *
 * @param name what messages call it
 * @param storage its entries
 * @param flipped whether the rows of the storage are its columns
 * @param rowNames fetches a name for each row, or none at all
 * @param columnNames the same for the columns
 */
public record ClusterTable(
    String name,
    Storage storage,
    boolean flipped,
    Supplier<List<String>> rowNames,
    Supplier<List<String>> columnNames) {
  /** The refusal of an input that gives other rows when it is read again. */
  public static final String CHANGED = "the input changed while it was read";

  /** A matrix in the order in which its file has it. */
  public interface Storage {
    /** Its shape. */
    Layout layout();

    /** Rectangles that fill it, in any partitions. */
    JavaRDD<Panel> rectangles();

    /** The panels of its layout, if executors can read those without a shuffle. */
    default Optional<JavaRDD<Panel>> panels() {
      return Optional.empty();
    }

    /** Refuses the first entry that is not finite, unless the reading would have done so. */
    default void requireFinite() {}
  }

  /** The table with its rows as columns. */
  public ClusterTable transposed() {
    return new ClusterTable(name, storage, !flipped, columnNames, rowNames);
  }

  Layout layout() {
    return flipped ? storage.layout().transposed() : storage.layout();
  }

  Panels byRows() {
    return storage
        .panels()
        .filter(panels -> !flipped)
        .map(panels -> new Panels(panels, layout()))
        .orElseGet(() -> Regrouping.of(storage.rectangles(), layout(), flipped));
  }

  /**
   * A bad entry spoils the sums that it is in, so it is sought only if one of them is not finite.
   */
  void requireFinite(double[] sums) {
    if (!Arrays.stream(sums).allMatch(Double::isFinite)) {
      storage.requireFinite();
    }
  }
}
