package org.greedyfw.benchmarks;

import java.util.stream.Stream;

/** Whole runs on irregular and on very large graphs. */
final class NetworkTables {
  private static final String GRAPH = "network.txt";

  private final Bench bench;

  NetworkTables(Bench bench) {
    this.bench = bench;
  }

  /** The relaxation alone, to the usual gap. */
  void irregular() throws Exception {
    header();
    generate(20_000, 100_000, "--spread", 4);
    row("20,000 vertices, `--spread 4`", "maxcut", GRAPH, "--search-time", 0);
    generate(200_000, 1_000_000, "--skew", 0.75);
    row("200,000 vertices, `--skew 0.75`", "maxcut", GRAPH, "--search-time", 0);
    generate(200_000, 1_000_000);
    row("200,000 vertices, uniform", "maxcut", GRAPH, "--search-time", 0);
    row(
        "as-22july06",
        "communities",
        bench.data.resolve("graphs/as-22july06.graph"),
        "--search-time",
        0);
  }

  void million() throws Exception {
    header();
    generate(1_000_000, 3_000_000);
    row("Uniform, `--tol 1e-3`", "maxcut", GRAPH, "--tol", 1e-3);
    row("Uniform", "maxcut", GRAPH);
    row("Uniform", "communities", GRAPH);
    generate(1_000_000, 3_000_000, "--weights", "gaussian");
    row("`--weights gaussian`", "qubo", GRAPH);
    generate(1_000_000, 3_000_000, "--skew", 0.75, "--spread", 2);
    row("`--skew 0.75 --spread 2`", "maxcut", GRAPH);
  }

  void tenMillion() throws Exception {
    header();
    generate(10_000_000, 30_000_000);
    row("Ten million vertices, uniform", "maxcut", GRAPH);
  }

  private void generate(int vertices, int edges, Object... options) throws Exception {
    bench.gfw(
        Stream.concat(
                Stream.of(
                    "generate", "graph", "--vertices", vertices, "--edges", edges, "--out", GRAPH),
                Stream.of(options))
            .toArray());
  }

  private static void header() {
    Bench.header(
        "Graph", "Command", "Gap", "Bound", "Rank", "Solve, s", "Whole process, s", "Peak, GiB");
  }

  private void row(String name, Object... command) throws Exception {
    Bench.Finished run = bench.gfw(command);
    Bench.row(
        "%s | `%s` | %.1e%s | `%s` | %.0f | %.1f | %.1f | %.2f",
        name,
        command[0],
        run.number("gap"),
        run.converged() ? "" : ", not converged",
        run.json().get("bound").getAsString(),
        run.number("rank"),
        run.solveSeconds(),
        run.seconds(),
        run.peakBytes() / 0x1p30);
  }
}
