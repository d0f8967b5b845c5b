package org.greedyfw.benchmarks;

import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import org.greedyfw.api.Workers;
import org.greedyfw.api.compute.Block;
import org.greedyfw.api.compute.Operator;
import org.greedyfw.api.compute.Precision;
import org.greedyfw.api.compute.Sweeper;
import org.greedyfw.api.compute.Workspace;
import org.greedyfw.api.data.Graph;
import org.greedyfw.api.data.SymmetricMatrix;
import org.greedyfw.backend.cpu.CpuBackend;
import org.greedyfw.engine.lowrank.Colouring;
import org.greedyfw.experiments.generate.Instances;
import org.greedyfw.experiments.generate.Weights;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;

/** A product and a sweep on all cores, under the heap settings of {@code bin/gfw}. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 2, time = 2)
@Measurement(iterations = 5, time = 1)
@Fork(
    value = 1,
    jvmArgs = {
      "--add-modules=jdk.incubator.vector",
      "-XX:ObjectAlignmentInBytes=64",
      "-XX:+UseSerialGC",
      "-XX:+IgnoreUnrecognizedVMOptions",
      "-XX:+UseTransparentHugePages"
    })
@SuppressWarnings("NullAway.Init") // JMH fills the parameters and calls setUp.
public class KernelBenchmark {
  static final int DENSE_SIZE = 8000;

  @Param({"dense", "grid", "random"})
  public String matrix;

  @Param({"SINGLE", "DOUBLE"})
  public String precision;

  @Param({"32", "64", "128"})
  public int rank;

  private Workers workers;
  private Operator operator;
  private Sweeper sweeper;
  private Block x;
  private Block product;

  @Setup
  public void setUp() {
    workers = new Workers(Runtime.getRuntime().availableProcessors());
    Workspace workspace = new CpuBackend().open(workers);
    SymmetricMatrix a =
        switch (matrix) {
          case "dense" -> SymmetricMatrix.of(Instances.dense(DENSE_SIZE, 0));
          case "grid" -> byColour(Instances.grid(100, 200, true, Weights.SIGNS, 0));
          default -> byColour(Instances.randomGraph(200_000, 600_000, Weights.UNIT, 0));
        };
    operator = workspace.load(a);
    sweeper = operator.sweeper().orElseThrow();
    x = workspace.allocate(a.size(), rank, Precision.valueOf(precision));
    x.fill(new SplittableRandom(0)::nextGaussian);
    x.normaliseRows(x, x);
    product = x.like();
  }

  @TearDown
  public void tearDown() {
    workers.close();
  }

  @Benchmark
  public Block product() {
    operator.apply(x, product);
    return product;
  }

  @Benchmark
  public double sweep() {
    sweeper.sweep(x, 0.9);
    return sweeper.gain();
  }

  private static SymmetricMatrix byColour(Graph graph) {
    return SymmetricMatrix.of(graph).reordered(Colouring.order(graph.weights()));
  }
}
