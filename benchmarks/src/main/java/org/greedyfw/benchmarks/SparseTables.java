package org.greedyfw.benchmarks;

import com.google.gson.JsonArray;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Sparse PCA and sparse recovery. Every run is a fresh process. */
final class SparseTables {
  private static final double RECOVERED = 1e-3;

  private final Bench bench;
  private final Path script;

  SparseTables(Bench bench) {
    this.bench = bench;
    script = bench.root.resolve("benchmarks/sparse_baseline.py");
  }

  void wide() throws Exception {
    Bench.header(
        "500 x 50,000, k = 100",
        "Variance",
        "Planted variables found",
        "Solve, s",
        "Whole process, s",
        "Peak, MiB");
    for (int components : new int[] {1, 0}) {
      JsonArray planted =
          bench
              .gfw(
                  "generate",
                  "samples",
                  "--samples",
                  500,
                  "--variables",
                  50_000,
                  "--k",
                  100,
                  "--components",
                  components,
                  "--out",
                  "x.npy")
              .json()
              .getAsJsonArray("planted");
      Bench.Finished run = bench.gfw("spca", "x.npy", "--k", 100);
      JsonArray support =
          run.json()
              .getAsJsonArray("components")
              .get(0)
              .getAsJsonObject()
              .getAsJsonArray("support");
      Bench.row(
          "%s | %.2f | %s | %.1f | %.1f | %.0f",
          components == 0 ? "Noise alone" : "One planted component",
          run.number("objective"),
          planted.isEmpty()
              ? ""
              : planted.get(0).getAsJsonArray().asList().stream().filter(support::contains).count(),
          solveSeconds(run),
          run.seconds(),
          run.peakBytes() / 0x1p20);
    }
  }

  /**
   * The peer has no option for the number of variables, so GFW is given what its penalty led to.
   */
  void colon(Optional<String> python) throws Exception {
    if (python.isEmpty()) {
      System.out.println("This section needs --sklearn.");
      return;
    }
    Path data = bench.data.resolve("spca/colon-alon.csv");
    Bench.header(
        "alpha", "Variables", "scikit-learn's variance", "GFW's", "scikit-learn, s", "GFW, s");
    for (double alpha : new double[] {7, 6.5, 6, 5}) {
      Bench.Finished peer =
          bench.run(Double.POSITIVE_INFINITY, "", python.get(), script, "sparse-pca", data, alpha);
      Bench.Finished ours =
          bench.gfw("spca", data, "--standardize", "--k", (int) peer.number("variables"));
      Bench.row(
          "%.1f | %.0f | %.2f | %.2f | %.2f | %.2f",
          alpha,
          peer.number("variables"),
          peer.number("variance"),
          ours.number("objective"),
          peer.number("seconds"),
          solveSeconds(ours));
    }
  }

  void recovery(Optional<String> python) throws Exception {
    Bench.header(
        "100 x 256, 60 signals",
        "Non-zeros",
        "HiGHS recovers",
        "GFW recovers",
        "HiGHS, s",
        "GFW, s",
        "Ratio");
    for (int nonzeros : new int[] {30, 42, 54}) {
      generate("--nonzeros", nonzeros, "--signals", 60);
      for (String method : List.of("rwl1", "split")) {
        Bench.Finished ours =
            bench.gfw(
                "recover", "a.npy", "b.npy", "--method", method, "--epsilon", 0.1, "--threads", 1);
        Optional<Bench.Finished> peer =
            python.isPresent()
                ? Optional.of(
                    bench.run(
                        Double.POSITIVE_INFINITY,
                        "",
                        python.get(),
                        script,
                        "highs",
                        "a.npy",
                        "b.npy",
                        method))
                : Optional.empty();
        double spent = peer.map(SparseTables::solveSeconds).orElse(Double.NaN);
        Bench.row(
            "%s | %d | %s | %d | %.1f | %.2f | %.1f",
            method,
            nonzeros,
            peer.isPresent() ? recovered(peer.get()) : "",
            recovered(ours),
            spent,
            solveSeconds(ours),
            spent / solveSeconds(ours));
      }
    }
    System.out.println();
    Bench.header("1,000 x 4,000", "Recovered", "Iterations", "Solve, s", "Whole process, s");
    for (int nonzeros : new int[] {200, 320}) {
      generate("--nonzeros", nonzeros, "--rows", 1000, "--columns", 4000);
      Bench.Finished run = bench.gfw("recover", "a.npy", "b.npy");
      Bench.row(
          "%d non-zeros | %s | %.0f | %.1f | %.1f",
          nonzeros,
          recovered(run) == 1 ? "yes" : "no",
          run.number("iterations"),
          solveSeconds(run),
          run.seconds());
    }
  }

  private void generate(Object... sizes) throws Exception {
    bench.gfw(
        Stream.concat(
                Stream.of(
                    "generate",
                    "signals",
                    "--out",
                    "a.npy",
                    "--measurements",
                    "b.npy",
                    "--truth",
                    "x.csv"),
                Stream.of(sizes))
            .toArray());
  }

  private long recovered(Bench.Finished run) throws IOException {
    List<String[]> truth =
        Files.readAllLines(bench.scratch.resolve("x.csv")).stream()
            .map(line -> line.split(",", -1))
            .toList();
    JsonArray signals = run.json().getAsJsonArray("signals");
    return IntStream.range(0, signals.size())
        .filter(
            s -> {
              JsonArray x = signals.get(s).getAsJsonObject().getAsJsonArray("x");
              return IntStream.range(0, x.size())
                  .allMatch(
                      j ->
                          Math.abs(x.get(j).getAsDouble() - Double.parseDouble(truth.get(j)[s]))
                              <= RECOVERED);
            })
        .count();
  }

  private static double solveSeconds(Bench.Finished run) {
    return run.solveSeconds();
  }
}
