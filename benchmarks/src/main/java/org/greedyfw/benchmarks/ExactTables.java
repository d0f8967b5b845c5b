package org.greedyfw.benchmarks;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The time of a whole process until its answer is proved optimal. */
final class ExactTables {
  private static final int LIMIT = 120;
  private static final int REPEATS = 3;
  private static final List<String> QUBOS = List.of("be100.1", "be250.1", "bqp250-1");

  private final Bench bench;

  ExactTables(Bench bench) {
    this.bench = bench;
  }

  /** BiqBin's file {@code params} must lie beside its program. Without it, its times are NaN. */
  void cuts(Optional<String> biqbin) throws Exception {
    Map<Path, Double> graphs = bench.references("exact", 1);
    Map<Path, Double> library = bench.references("biqmac", 1);
    library.forEach(
        (file, optimum) -> {
          if (Bench.name(file).matches("[gpw].*_100\\.0")) {
            graphs.put(file, optimum);
          }
        });
    Bench.header("Instance", "Subproblems", "GFW, s", "BiqBin, s", "Ratio");
    double ours = 0;
    double theirs = 0;
    for (Map.Entry<Path, Double> graph : graphs.entrySet()) {
      Bench.Finished run = prove("cut", graph.getValue(), "maxcut", graph.getKey());
      double peer = biqbin(biqbin, Files.readString(graph.getKey()), graph.getValue());
      compare(Bench.name(graph.getKey()), run, peer);
      ours += run.seconds();
      theirs += peer;
    }
    Bench.row("All graphs | | %.1f | %.1f | %.1f", ours, theirs, theirs / ours);
    for (String name : QUBOS) {
      Path file = bench.data.resolve("biqmac/qubo/" + name + ".sparse");
      Bench.Finished run = prove("value", Objects.requireNonNull(library.get(file)), "qubo", file);
      compare(name, run, biqbin(biqbin, asGraph(file), -run.number("value")));
    }
  }

  void programsAndComponents() throws Exception {
    Map<Path, Double> programs = bench.references("polytopes", 1);
    programs.keySet().removeIf(file -> !Bench.name(file).matches("ex2_1_[1-8].*"));
    programs.putAll(bench.references("convex-max", 1));
    Bench.header("Instance", "Subproblems", "Seconds", "Gap left");
    for (Path file : programs.keySet()) {
      Bench.Finished run = bench.gfw("solve", file, "--exact", "--time-limit", LIMIT / 4);
      report(Bench.name(file), run, run.number("gap"));
    }
    for (String line :
        Files.readAllLines(bench.data.resolve("spca/reference.tsv")).stream().skip(1).toList()) {
      String[] cells = line.split("\t", -1);
      Bench.Finished run =
          bench.gfw(
              "spca",
              bench.data.resolve("spca/" + cells[0]),
              "--" + cells[1],
              "--k",
              cells[2],
              "--exact",
              "--time-limit",
              LIMIT / 4);
      JsonObject first = run.json().getAsJsonArray("components").get(0).getAsJsonObject();
      report(
          cells[0] + ", k = " + cells[2],
          run,
          first.get("upper_bound").getAsDouble() / first.get("variance").getAsDouble() - 1);
    }
  }

  /** Graphs that are too large to close. */
  void bounds() throws Exception {
    Bench.header("Graph", "Cut", "Relaxation", "Bound after 30 s");
    for (String name : List.of("G1", "G11", "G14", "G22", "G55", "G81")) {
      Bench.Finished run =
          bench.gfw(
              "maxcut", bench.data.resolve("gset/" + name + ".txt"), "--exact", "--time-limit", 30);
      Bench.row(
          "%s | %.0f | %.1f | %.0f",
          name, run.number("cut"), run.number("objective"), run.number("upper_bound"));
    }
  }

  /** The median run. */
  private Bench.Finished prove(String field, double optimum, String command, Path file)
      throws Exception {
    List<Bench.Finished> runs = new ArrayList<>();
    while (runs.size() < REPEATS) {
      Bench.Finished run = bench.gfw(command, file, "--exact", "--time-limit", LIMIT);
      if (!run.converged() || run.number(field) != optimum) {
        throw new IllegalStateException(file + " was not proved at its published optimum");
      }
      runs.add(run);
    }
    runs.sort(Comparator.comparingDouble(Bench.Finished::seconds));
    return runs.get(REPEATS / 2);
  }

  /** BiqBin writes beside its input, and so gets a copy. */
  private double biqbin(Optional<String> program, String graph, double optimum) throws Exception {
    if (program.isEmpty()) {
      return Double.NaN;
    }
    Path path = Path.of(program.get()).toAbsolutePath();
    Path copy = Files.writeString(Files.createTempFile(bench.scratch, "graph", ""), graph);
    Bench.Finished run =
        bench.run(
            Double.POSITIVE_INFINITY,
            "",
            "env",
            "OPENBLAS_NUM_THREADS=1",
            path,
            copy,
            path.resolveSibling("params"));
    if (!run.out().contains("Maximum value = " + Math.round(optimum) + "\n")) {
      throw new IllegalStateException("BiqBin did not reach " + optimum);
    }
    return run.seconds();
  }

  /** The graph whose maximum cut is minus a QUBO's minimum. Its first vertex is the extra one. */
  private static String asGraph(Path qubo) throws IOException {
    List<int[]> rows =
        Files.readAllLines(qubo).stream()
            .filter(line -> !line.isBlank())
            .map(
                line ->
                    Stream.of(line.strip().split("\\s+", -1)).mapToInt(Integer::parseInt).toArray())
            .toList();
    int[] sums = new int[rows.get(0)[0] + 1];
    List<String> edges = new ArrayList<>();
    for (int[] entry : rows.subList(1, rows.size())) {
      sums[entry[0]] += entry[2];
      if (entry[0] != entry[1]) {
        sums[entry[1]] += entry[2];
        edges.add((entry[0] + 1) + " " + (entry[1] + 1) + " " + entry[2]);
      }
    }
    IntStream.range(1, sums.length)
        .filter(i -> sums[i] != 0)
        .forEach(i -> edges.add("1 " + (i + 1) + " " + -sums[i]));
    return sums.length + " " + edges.size() + "\n" + String.join("\n", edges) + "\n";
  }

  private static void compare(String name, Bench.Finished run, double peer) {
    Bench.row(
        "%s | %.0f | %.1f | %.1f | %.1f",
        name, run.number("nodes"), run.seconds(), peer, peer / run.seconds());
  }

  private static void report(String name, Bench.Finished run, double gap) {
    Bench.row(
        "%s | %.0f | %.1f | %s",
        name,
        run.number("nodes"),
        run.seconds(),
        run.converged() ? "proved" : String.format(Locale.ROOT, "%.1f%%", 100 * gap));
  }
}
