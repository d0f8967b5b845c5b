package org.greedyfw.spark.panels;

import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.apache.spark.SparkThrowable;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.greedyfw.api.GfwException;
import org.greedyfw.api.InputException;

/** Runs Spark's jobs, and turns their failures into one line. */
public final class Jobs {
  private static final int LONGEST_CAUSE = 400;

  private Jobs() {}

  /** The items 0 to {@code count} − 1, one to a partition. */
  public static JavaRDD<Integer> indices(JavaSparkContext context, int count) {
    return context.parallelize(IntStream.range(0, count).boxed().toList(), count);
  }

  /** Brings all items to the driver, in the order of their partitions. */
  public static <T> List<T> collect(JavaRDD<T> items) {
    return run(items::collect);
  }

  /** Does any work that starts a job. */
  public static <T> T run(Supplier<T> work) {
    try {
      return work.get();
    } catch (Exception failure) {
      // Scala throws SparkException without declaring it.
      for (Throwable link = failure; link != null; link = link.getCause()) {
        if (link instanceof SparkThrowable known
            && String.valueOf(known.getCondition()).startsWith("FAILED_READ_FILE")) {
          throw new InputException(
              known.getMessageParameters().get("path")
                  + ": cannot be read, and may be damaged: "
                  + cause(failure),
              failure);
        }
      }
      throw new GfwException("Spark gave up: " + cause(failure), failure);
    }
  }

  /** The first line of the innermost message. */
  public static String cause(Throwable failure) {
    Throwable root = failure;
    while (root.getCause() != null) {
      root = root.getCause();
    }
    if (root instanceof OutOfMemoryError) {
      return "a process ran out of memory (see --executor-memory and --driver-memory)";
    }
    String line =
        Objects.requireNonNullElse(root.getMessage(), root.toString())
            .lines()
            .findFirst()
            .orElse("");
    return line.substring(0, Math.min(line.length(), LONGEST_CAUSE));
  }
}
