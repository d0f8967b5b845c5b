package org.greedyfw.spark.panels;

import java.io.Serializable;
import java.nio.DoubleBuffer;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import org.apache.spark.HashPartitioner;
import org.apache.spark.api.java.JavaPairRDD;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.storage.StorageLevel;
import org.greedyfw.api.compute.Block;
import org.greedyfw.api.compute.LinearMap;
import scala.Tuple2;

/** A matrix M with one panel of its rows in each partition, and the jobs that work on it. */
public final class Panels implements LinearMap, AutoCloseable {
  /** The most numbers of partial sums that come to one process, unless two sums have more. */
  private static final long MOST_GATHERED = 1 << 23;

  private final JavaRDD<Panel> partitions;
  private final Layout layout;
  private final long mostGathered;

  /** Work on one panel. */
  @FunctionalInterface
  interface Task extends Serializable {
    double[] run(Panel panel);
  }

  @FunctionalInterface
  private interface Product extends Serializable {
    double[] of(Panel panel, Operand operand);
  }

  Panels(JavaRDD<Panel> partitions, Layout layout) {
    this(partitions, layout, MOST_GATHERED);
  }

  Panels(JavaRDD<Panel> partitions, Layout layout, long mostGathered) {
    this.partitions = partitions;
    this.layout = layout;
    this.mostGathered = mostGathered;
  }

  Layout layout() {
    return layout;
  }

  JavaRDD<Panel> partitions() {
    return partitions;
  }

  /**
   * The edited panels, which the executors keep from their first use on, and spill if they must.
   */
  Panels kept(org.apache.spark.api.java.function.Function<Panel, Panel> edit) {
    return new Panels(partitions.map(edit).persist(StorageLevel.MEMORY_AND_DISK()), layout);
  }

  @Override
  public void apply(Block x, Block product) {
    requireShapes(x, layout.columns(), product, layout.rows());
    product.write(times(Operand.of(x)));
  }

  @Override
  public void applyTransposed(Block y, Block product) {
    requireShapes(y, layout.rows(), product, layout.columns());
    product.write(transposeTimes(Operand.of(y)));
  }

  double[] times(Operand x) {
    return send(
        x,
        (panel, operand) -> operand.lend(block -> Kernels.times(panel.matrix(), block).read()),
        task -> join(x.columns, task));
  }

  double[] transposeTimes(Operand y) {
    return send(
        y,
        (panel, operand) ->
            Kernels.transposeTimes(
                    panel.matrix(), operand.slice(panel.top(), panel.matrix().rows()))
                .read(),
        task -> sum(layout.columns() * y.columns, task));
  }

  /** MᵀM·x in one job, so that M·x never leaves the executors. */
  double[] gramTimes(Operand x) {
    return send(
        x,
        (panel, operand) ->
            operand.lend(
                block ->
                    Kernels.transposeTimes(panel.matrix(), Kernels.times(panel.matrix(), block))
                        .read()),
        task -> sum(layout.columns() * x.columns, task));
  }

  /** Only the first panel is made for it. */
  double[] firstRow() {
    JavaRDD<double[]> rows =
        partitions.map(
            panel -> {
              double[] row = new double[panel.matrix().columns()];
              panel.matrix().copyRow(0, row, 0);
              return row;
            });
    return Jobs.run(rows::first);
  }

  List<double[]> each(Task task) {
    return Jobs.collect(partitions.map(task::run));
  }

  /** The results one after another, where each has {@code width} numbers for each row. */
  double[] join(int width, Task task) {
    DoubleBuffer all = DoubleBuffer.allocate(Math.multiplyExact(layout.rows(), width));
    each(task).forEach(all::put);
    return all.array();
  }

  /**
   * The sum of results with this length, in an order that depends on the layout alone. While they
   * are too many for the driver, executors add them up in groups.
   */
  double[] sum(int length, Task task) {
    int stride = layout.stride();
    int group = (int) Math.max(2, mostGathered / length);
    JavaPairRDD<Integer, double[]> sums =
        partitions.mapToPair(panel -> new Tuple2<>(panel.top() / stride, task.run(panel)));
    for (int count = layout.count(); count > group; ) {
      count = (count - 1) / group + 1;
      sums =
          sums.mapToPair(sum -> new Tuple2<>(sum._1() / group, sum))
              .groupByKey(new HashPartitioner(count))
              .mapValues(Panels::addInOrder);
    }
    double[] total = addInOrder(Jobs.collect(sums.map(sum -> sum)));
    // The cleaning stops at kept panels. Beyond them it would take the files that they are made
    // from.
    if (partitions.getStorageLevel().isValid()) {
      sums.rdd().cleanShuffleDependencies(false);
    }
    return total;
  }

  /** Sends a value to each executor once, for as long as anything refers to the result. */
  <T> Broadcast<T> share(T value) {
    return JavaSparkContext.fromSparkContext(partitions.context()).broadcast(value);
  }

  @Override
  public void close() {
    if (!partitions.context().isStopped()) {
      partitions.unpersist(false);
    }
  }

  private double[] send(Operand operand, Product product, Function<Task, double[]> job) {
    Broadcast<Operand> sent = share(operand);
    try {
      return job.apply(panel -> product.of(panel, sent.value()));
    } finally {
      sent.destroy(false);
    }
  }

  private static double[] addInOrder(Iterable<Tuple2<Integer, double[]>> numbered) {
    SortedMap<Integer, double[]> terms = new TreeMap<>();
    numbered.forEach(term -> terms.put(term._1(), term._2()));
    return terms.values().stream().reduce(Kernels::add).orElseThrow();
  }

  private static void requireShapes(Block x, int depth, Block product, int height) {
    if (x.equals(product)
        || x.rows() != depth
        || product.rows() != height
        || x.columns() != product.columns()) {
      throw new IllegalArgumentException(
          "a product needs two different blocks that fit the matrix");
    }
  }
}
