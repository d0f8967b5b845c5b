package org.greedyfw.benchmarks;

import com.google.gson.JsonObject;
import java.io.InputStream;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.zip.GZIPInputStream;

/** Pose graphs in a warm shell, against SE-Sync. Neither side's time includes reading. */
final class SyncTables {
  private static final List<String> GRAPHS =
      List.of("intel", "manhattan", "parking-garage", "sphere2500", "torus3D-edges");

  /**
   * The shell solves all graphs this many times. The first round only warms it, and the rest give a
   * median.
   */
  private static final int ROUNDS = 4;

  private static final Pattern PEER_SECONDS =
      Pattern.compile(
          "(?:problem instance \\.\\.\\. elapsed|Total elapsed) computation time: (\\S+)");

  private final Bench bench;

  SyncTables(Bench bench) {
    this.bench = bench;
  }

  /** The peers are SE-Sync's example program, as built for poses and for rotations. */
  void warm(Optional<String> posePeer, Optional<String> rotationPeer) throws Exception {
    StringBuilder script = new StringBuilder();
    for (String graph : GRAPHS) {
      try (InputStream in =
          new GZIPInputStream(
              Files.newInputStream(bench.data.resolve("sync/" + graph + ".g2o.gz")))) {
        Files.copy(in, bench.scratch.resolve(graph + ".g2o"));
      }
      script.append(
          "gfw:sync %1$s.g2o --json\ngfw:sync %1$s.g2o --json --rotations\n".formatted(graph));
    }
    List<Bench.Finished> runs = bench.shell(script.toString().repeat(ROUNDS));
    Bench.header("Graph", "Poses", "Fit", "Gap", "GFW, s", "SE-Sync, s", "Ratio");
    int cases = 2 * GRAPHS.size();
    double[] logRatios = new double[cases];
    for (int k = 0; k < cases; k++) {
      int first = k;
      JsonObject answer = runs.get(k).json();
      if (!runs.get(k).converged() || !answer.get("bound").getAsString().equals("proved")) {
        throw new IllegalStateException("no proof: " + answer);
      }
      double ours =
          Bench.median(
              IntStream.range(1, ROUNDS)
                  .mapToDouble(round -> runs.get(first + round * cases).solveSeconds())
                  .toArray());
      Optional<String> peer = k % 2 == 0 ? posePeer : rotationPeer;
      double theirs =
          peer.isPresent()
              ? Math.min(
                  peerSeconds(peer.get(), GRAPHS.get(k / 2), 1),
                  peerSeconds(
                      peer.get(), GRAPHS.get(k / 2), Runtime.getRuntime().availableProcessors()))
              : Double.NaN;
      logRatios[k] = Math.log(theirs / ours);
      Bench.row(
          "%s | %d | %s | %.0e | %.3f | %.2f | %.1f",
          GRAPHS.get(k / 2),
          answer.get("poses").getAsInt(),
          k % 2 == 0 ? "poses" : "rotations",
          answer.get("gap").getAsDouble(),
          ours,
          theirs,
          theirs / ours);
    }
    Bench.row(
        "Geometric mean | | | | | | %.1f",
        Math.exp(Arrays.stream(logRatios).filter(Double::isFinite).average().orElse(Double.NaN)));
  }

  /**
   * Generated walks that are large, or so noisy that the relaxation leaves a gap. Each is a fresh
   * process.
   */
  void walks() throws Exception {
    Bench.header("Poses", "Dimension", "Angle noise", "Status", "Gap", "Rank", "Whole process, s");
    for (double[] walk :
        new double[][] {{20_000, 3, 0.03}, {100_000, 2, 0.03}, {2000, 2, 0.4}, {1000, 3, 0.4}}) {
      bench.gfw(
          "generate",
          "poses",
          "--poses",
          (int) walk[0],
          "--dimension",
          (int) walk[1],
          "--rotation-noise",
          walk[2],
          "--out",
          "walk.g2o");
      Bench.Finished run = bench.gfw("sync", "walk.g2o");
      Bench.row(
          "%.0f | %.0f | %.2f | `%s` | %.0e | %.0f | %.0f",
          walk[0],
          walk[1],
          walk[2],
          run.json().get("status").getAsString(),
          run.number("gap"),
          run.number("rank"),
          run.seconds());
    }
  }

  /** The median of its set-up and solve together, by its own clock. */
  private double peerSeconds(String program, String graph, int threads) throws Exception {
    double[] seconds = new double[ROUNDS - 1];
    for (int k = 0; k < seconds.length; k++) {
      String out =
          bench
              .run(
                  Double.POSITIVE_INFINITY,
                  "",
                  "env",
                  "OMP_THREAD_LIMIT=" + threads,
                  "OPENBLAS_NUM_THREADS=" + threads,
                  program,
                  graph + ".g2o")
              .out();
      double[] parts =
          PEER_SECONDS
              .matcher(out)
              .results()
              .mapToDouble(match -> Double.parseDouble(match.group(1)))
              .toArray();
      // Each rank prints a total of its own before the last.
      if (parts.length < 2) {
        throw new IllegalStateException(program + " did not print its two times");
      }
      seconds[k] = parts[0] + parts[parts.length - 1];
    }
    return Bench.median(seconds);
  }
}
