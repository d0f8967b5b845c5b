package org.greedyfw.benchmarks;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The quality of cuts. */
final class CutTables {
  private static final double SECONDS = 10;
  private static final Set<String> GRAPHS =
      Set.of("G1", "G14", "G22", "G35", "G55", "G63", "G67", "G70", "G81");

  private final Bench bench;

  CutTables(Bench bench) {
    this.bench = bench;
  }

  void gset(Optional<String> mqlib) throws Exception {
    Bench.header(
        "Graph",
        "Best known",
        "GFW",
        "Short by",
        mqlib.isPresent() ? "BURER2002" : "Plain rounding",
        "Short by");
    double ourTotal = 0;
    double theirTotal = 0;
    for (Map.Entry<Path, Double> entry : bench.references("gset", 2).entrySet()) {
      Path graph = entry.getKey();
      double best = entry.getValue();
      if (GRAPHS.contains(Bench.name(graph))) {
        double ours = bench.gfw("maxcut", graph, "--search-time", SECONDS).number("cut");
        double theirs =
            mqlib.isPresent()
                ? burer(mqlib.get(), graph)
                : bench.gfw("maxcut", graph, "--search-time", 0).number("cut");
        Bench.row(
            "%s | %.0f | %.0f | %.3f%% | %.0f | %.3f%%",
            Bench.name(graph),
            best,
            ours,
            100 * (1 - ours / best),
            theirs,
            100 * (1 - theirs / best));
        ourTotal += 100 * (1 - ours / best);
        theirTotal += 100 * (1 - theirs / best);
      }
    }
    Bench.row("Mean | | | %.3f%% | | %.3f%%", ourTotal / GRAPHS.size(), theirTotal / GRAPHS.size());
  }

  void biqMac() throws Exception {
    Map<Path, Double> optima = bench.references("biqmac", 1);
    int found = 0;
    double slowest = 0;
    for (Map.Entry<Path, Double> entry : optima.entrySet()) {
      boolean qubo = entry.getKey().startsWith(bench.data.resolve("biqmac/qubo"));
      Bench.Finished run = bench.gfw(qubo ? "qubo" : "maxcut", entry.getKey());
      found += run.number(qubo ? "value" : "cut") == entry.getValue() ? 1 : 0;
      slowest = Math.max(slowest, run.seconds());
    }
    Bench.header("Instances", "Optimum found", "Slowest process, s");
    Bench.row("%d | %d | %.1f", optima.size(), found, slowest);
  }

  /** MQLib prints one line of CSV, whose fourth cell is the best value. */
  private double burer(String program, Path graph) throws Exception {
    String out =
        bench
            .run(
                Double.POSITIVE_INFINITY,
                "",
                program,
                "-fM",
                graph,
                "-h",
                "BURER2002",
                "-r",
                SECONDS,
                "-s",
                1)
            .out();
    return Double.parseDouble(out.split(",", -1)[3]);
  }
}
