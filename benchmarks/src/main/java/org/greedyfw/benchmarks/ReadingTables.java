package org.greedyfw.benchmarks;

import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.SplittableRandom;

/** How long large files take to read. */
final class ReadingTables {
  private static final int VERTICES = 1_000_000;
  private static final int MILLION = 1_000_000;
  private static final int RUNS = 3;

  private final Bench bench;

  ReadingTables(Bench bench) {
    this.bench = bench;
  }

  /** Random edges, each time in a fresh process that then does the least it can. */
  void graphs() throws Exception {
    Bench.header("Layout", "Edges, millions", "MiB", "Read (s)");
    measure("rudy", 10, VERTICES + " " + 10 * MILLION + "\n", "@ @ 1", "");
    measure("Edge list, short names", 10, "", "v@ v@", "");
    measure("CSV, long names and weights", 10, "source,target,weight\n", "user_@,user_@,0.25", "");
    measure("NetworkX's dictionaries", 1, "", "@ @ {'weight': 0.25}", "");
    measure("Pajek", 1, "*Vertices " + VERTICES + "\n*Edges\n", "@ @ 0.25", "");
    measure("GML", 1, "graph [\n", "edge [ source @ target @ weight 0.25 ]", "]\n");
    measure(
        "GraphML",
        1,
        "<graphml><graph>\n",
        "<edge source='n@' target='n@'><data key='weight'>0.25</data></edge>",
        "</graph></graphml>\n");
  }

  /** Each @ in the line of an edge becomes one of its ends. */
  private void measure(String layout, int millions, String header, String edge, String footer)
      throws Exception {
    Path file = bench.scratch.resolve("graph");
    SplittableRandom random = new SplittableRandom(0);
    String[] parts = edge.split("@", -1);
    try (Writer out = Files.newBufferedWriter(file)) {
      out.write(header);
      for (int k = 0; k < millions * MILLION; k++) {
        out.write(parts[0] + (1 + random.nextInt(VERTICES)) + parts[1]);
        out.write((1 + random.nextInt(VERTICES)) + parts[2] + "\n");
      }
      out.write(footer);
    }
    double[] seconds = new double[RUNS];
    for (int run = 0; run < RUNS; run++) {
      Bench.Finished finished =
          bench.gfw(
              "maxcut", file, "--rank", 2, "--max-iter", 0, "--time-limit", 1, "--search-time", 0);
      seconds[run] = finished.json().getAsJsonObject("seconds").get("read").getAsDouble();
    }
    Bench.row(
        "%s | %d | %d | %.1f", layout, millions, Files.size(file) >> 20, Bench.median(seconds));
  }
}
