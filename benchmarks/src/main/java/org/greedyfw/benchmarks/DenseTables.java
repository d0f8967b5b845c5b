package org.greedyfw.benchmarks;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.options.OptionsBuilder;

/** The paper's dense instance, and the product kernel under it. */
final class DenseTables {
  /** The paper gives each method this long. */
  private static final double BASELINE_SECONDS = 60;

  private final Bench bench;
  private final Path script;

  DenseTables(Bench bench) {
    this.bench = bench;
    script = bench.root.resolve("benchmarks/numpy_baseline.py");
  }

  void timeToObjective(Optional<String> python) throws Exception {
    Bench.header(
        "n",
        (python.isPresent() ? "NumPy" : "our gfw") + " reaches",
        "in, s",
        "GFW passes it in, s",
        "Ratio",
        "GFW converges in, s",
        "Peak memory / 8n²");
    for (int size : new int[] {8000, 20_000}) {
      bench.gfw("generate", "dense", "--size", size, "--out", "a.npy");
      int rank = (int) Math.ceil(Math.sqrt(2.0 * size));
      double shift = 25e-4 * Math.sqrt(20_000.0 / size);
      Bench.Finished baseline =
          python.isPresent()
              ? bench.run(
                  Double.POSITIVE_INFINITY,
                  "",
                  python.get(),
                  script,
                  "gfw",
                  "a.npy",
                  rank,
                  shift,
                  BASELINE_SECONDS)
              : bench.gfw(
                  "sdp",
                  "a.npy",
                  "--method",
                  "gfw",
                  "--rank",
                  rank,
                  "--shift",
                  shift,
                  "--time-limit",
                  BASELINE_SECONDS);
      double spent = baseline.solveSeconds();
      Bench.Finished run = bench.gfw("sdp", "a.npy", "--trace", "trace.csv");
      double ours = bench.secondsToReach(baseline.number("objective"));
      double solve = run.converged() ? run.solveSeconds() : Double.NaN;
      Bench.row(
          "%d | %.4f | %.0f | %.2f | %.1f | %.1f | %.2f",
          size,
          baseline.number("objective"),
          spent,
          ours,
          spent / ours,
          solve,
          run.peakBytes() / 8 / size / size);
    }
  }

  void product(Optional<String> python) throws Exception {
    Bench.header("Precision", "Columns", "GFW, GFLOP/s", "NumPy, GFLOP/s", "Ratio");
    int size = KernelBenchmark.DENSE_SIZE;
    for (String precision : List.of("DOUBLE", "SINGLE")) {
      for (int rank : new int[] {64, 128}) {
        RunResult result =
            new Runner(
                    new OptionsBuilder()
                        .include("KernelBenchmark.product")
                        .param("matrix", "dense")
                        .param("precision", precision)
                        .param("rank", Integer.toString(rank))
                        .output(bench.scratch.resolve("jmh.log").toString())
                        .shouldFailOnError(true)
                        .build())
                .runSingle();
        double operations = 2e-9 * size * size * rank;
        double ours = operations / (result.getPrimaryResult().getScore() / 1000);
        double theirs =
            python.isPresent()
                ? operations
                    / bench
                        .run(
                            Double.POSITIVE_INFINITY,
                            "",
                            python.get(),
                            script,
                            "product",
                            size,
                            rank,
                            precision)
                        .number("seconds")
                : Double.NaN;
        Bench.row(
            "%s | %d | %.0f | %.0f | %.2f",
            precision.toLowerCase(Locale.ROOT), rank, ours, theirs, ours / theirs);
      }
    }
  }
}
