package org.greedyfw.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.spark.SparkEnv;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.SparkSession;
import org.greedyfw.api.Arguments;
import org.greedyfw.api.Settings;
import org.greedyfw.api.Workers;
import org.greedyfw.api.compute.Backend;
import org.greedyfw.api.compute.RemoteMatrix;
import org.greedyfw.api.compute.RemoteSamples;
import org.greedyfw.api.compute.Workspace;
import org.greedyfw.embedded.Gfw;
import org.greedyfw.maxcut.CutOptions;
import org.greedyfw.maxcut.Relaxation;
import org.greedyfw.maxcut.UnitDiagonalSdp;
import org.greedyfw.spark.SparkData;
import org.greedyfw.spca.SparseComponents;
import org.greedyfw.spca.SparsePca;
import org.greedyfw.spca.SpcaOptions;
import scala.Tuple2;

/**
 * Measurements on a local cluster of two executors with one core each. This process is the driver.
 */
public final class SparkTables {
  private static final int SIZE = 20_000;
  private static final double MEBIBYTE = 1 << 20;

  /** The JIT compiles Spark's own code during the first fifty products of a run's hundreds. */
  private static final int SETTLING_ROUNDS = 3;

  private final Gfw gfw;
  private final Path file;

  private SparkTables(Gfw gfw, Path file) {
    this.gfw = gfw;
    this.file = file;
  }

  /** Runs the sections that are named, or all: {@code product}, {@code spca} and {@code sdp}. */
  public static void main(String[] args) throws Exception {
    List<String> sections = args.length == 0 ? List.of("product", "spca", "sdp") : List.of(args);
    Path file = Files.createTempFile("gfw-", ".npy");
    try (Gfw gfw = Gfw.start()) {
      SparkTables tables = new SparkTables(gfw, file);
      for (String section : sections) {
        switch (section) {
          case "product" -> tables.product();
          case "spca" -> tables.sparsePca();
          case "sdp" -> tables.relaxation();
          default -> throw new IllegalArgumentException("there is no section " + section);
        }
      }
    } finally {
      Files.delete(file);
    }
  }

  /** The CPU is timed before and after, since a machine's speed drifts. */
  private void product() throws Exception {
    GeneratedArray.symmetric(file, SIZE);
    Bench.header(
        "Executors, GiB each",
        "Load, s",
        "Early product, s",
        "Settled, s",
        "CPU backend, s",
        "Ratio",
        "Moved, MiB",
        "Driver's processor, s");
    for (int gibibytes : new int[] {4, 1}) {
      double before = CpuReference.run("product", file);
      double load;
      double early;
      double seconds;
      double moved;
      double driver;
      try (SparkSession session = start(gibibytes);
          Workspace workspace = gfw.service(Backend.class, "spark").open(new Workers(1))) {
        long begun = System.nanoTime();
        RemoteMatrix matrix =
            SparkData.matrix(session, file.toString(), Arguments.none(), note -> {});
        load = secondsSince(begun);
        early = CpuReference.secondsOfProduct(matrix.offDiagonal(), workspace, SIZE);
        for (int round = 0; round < SETTLING_ROUNDS; round++) {
          CpuReference.secondsOfProduct(matrix.offDiagonal(), workspace, SIZE);
        }
        long sent = loopbackBytes();
        double spent = processorSeconds();
        seconds = CpuReference.secondsOfProduct(matrix.offDiagonal(), workspace, SIZE);
        int products = CpuReference.WARM_UPS + CpuReference.PRODUCTS;
        moved = (loopbackBytes() - sent) / MEBIBYTE / products;
        driver = (processorSeconds() - spent) / products;
      }
      double cpu = (before + CpuReference.run("product", file)) / 2;
      Bench.row(
          "%d | %.0f | %.2f | %.2f | %.2f | %.2f | %.0f | %.2f",
          gibibytes, load, early, seconds, cpu, seconds / cpu, moved, driver);
    }
  }

  /** A first run of each shape warms the executors, and is not shown. */
  private void sparsePca() throws Exception {
    Bench.header(
        "Samples", "Variables", "Data, MiB", "Load, s", "Solve, s", "Executors' heaps, MiB");
    int[][][] pairs = {
      {{200_000, 100}, {2_000_000, 100}},
      {{5000, 4000}, {50_000, 4000}},
      {{500, 40_000}, {500, 400_000}}
    };
    try (SparkSession session = start(3)) {
      for (int[][] pair : pairs) {
        analyse(session, pair[0]);
        for (int[] shape : pair) {
          double[] figures = analyse(session, shape);
          Bench.row(
              "%,d | %,d | %,.0f | %.1f | %.1f | %,.0f",
              shape[0],
              shape[1],
              8.0 * shape[0] * shape[1] / MEBIBYTE,
              figures[0],
              figures[1],
              figures[2]);
        }
      }
    }
  }

  /** The seconds of loading and of solving, and the executors' live heap. */
  private double[] analyse(SparkSession session, int[] shape) throws Exception {
    GeneratedArray.samples(file, shape[0], shape[1]);
    long begun = System.nanoTime();
    RemoteSamples samples =
        SparkData.samples(session, file.toString(), Arguments.none(), note -> {});
    double load = secondsSince(begun);
    SparseComponents found =
        gfw.service(SparsePca.class)
            .ofSamples(samples, SpcaOptions.ofCardinality(20), Settings.defaults());
    if (!Arrays.equals(found.components().get(0).support(), IntStream.range(0, 20).toArray())) {
      throw new IllegalStateException("the planted component was missed");
    }
    double heap = liveHeap(session);
    samples.close();
    return new double[] {load, found.seconds(), heap};
  }

  private void relaxation() throws Exception {
    Bench.header("n", "Spark, s", "Jobs", "Gap", "CPU backend, s");
    GeneratedArray.symmetric(file, SIZE);
    double cpu = CpuReference.run("sdp", file);
    try (SparkSession session = start(4)) {
      Relaxation found =
          gfw.service(UnitDiagonalSdp.class)
              .solve(
                  SparkData.matrix(session, file.toString(), Arguments.none(), note -> {}),
                  CutOptions.defaults(),
                  Settings.defaults());
      int[] jobs = session.sparkContext().statusTracker().getJobIdsForGroup(null);
      Bench.row(
          "%d | %.0f | %d | %.1e | %.1f",
          SIZE, found.seconds(), Arrays.stream(jobs).max().orElseThrow() + 1, found.gap(), cpu);
    }
  }

  private static SparkSession start(int gibibytes) {
    return SparkSession.builder()
        .master("local-cluster[2,1," + 1024 * gibibytes + "]")
        .config("spark.executor.memory", gibibytes + "g")
        .config("spark.executor.extraClassPath", System.getProperty("java.class.path"))
        .config("spark.cores.max", 2)
        .config("spark.scheduler.minRegisteredResourcesRatio", 1.0)
        .config("spark.ui.enabled", false)
        .getOrCreate();
  }

  /** What both executors hold after a full collection, in MiB. */
  private static double liveHeap(SparkSession session) {
    return JavaSparkContext.fromSparkContext(session.sparkContext())
        .parallelize(List.of(0, 1, 2, 3), 4)
        .mapToPair(
            task -> {
              System.gc();
              return new Tuple2<>(
                  SparkEnv.get().executorId(),
                  Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory());
            })
        .collectAsMap()
        .values()
        .stream()
        .mapToDouble(bytes -> bytes / MEBIBYTE)
        .sum();
  }

  /** All that Linux has sent between the processes of this machine. */
  private static long loopbackBytes() throws IOException {
    return Long.parseLong(
        Files.readString(Path.of("/sys/class/net/lo/statistics/tx_bytes")).strip());
  }

  private static double processorSeconds() {
    return ProcessHandle.current().info().totalCpuDuration().orElseThrow().toNanos() * 1e-9;
  }

  private static double secondsSince(long nanos) {
    return (System.nanoTime() - nanos) * 1e-9;
  }
}
