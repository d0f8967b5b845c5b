package org.greedyfw.benchmarks;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The time to solve sparse relaxations. */
final class RelaxationTables {
  private static final double TOLERANCE = 1e-6;
  private static final int REPEATS = 3;

  /** A peer is stopped after this long, and its time is shown as a lower limit. */
  private static final double PEER_LIMIT = 20;

  private final Bench bench;

  RelaxationTables(Bench bench) {
    this.bench = bench;
  }

  /** Whole processes, taking turns. */
  void fresh(Optional<String> lorads) throws Exception {
    Bench.header("Graph", "GFW, s", (lorads.isPresent() ? "LoRADS" : "our bcm") + ", s", "Ratio");
    for (String name : List.of("G63", "G67", "G70", "G81")) {
      Path graph = bench.data.resolve("gset/" + name + ".txt");
      double[] ours = new double[REPEATS];
      double[] theirs = new double[REPEATS];
      for (int k = 0; k < REPEATS; k++) {
        Bench.Finished run = bench.gfw("maxcut", graph, "--tol", TOLERANCE, "--search-time", 0);
        ours[k] = run.converged() ? run.seconds() : Double.NaN;
        theirs[k] =
            lorads.isPresent()
                ? bench.run(PEER_LIMIT, "", lorads.get(), toSdpa(graph)).seconds()
                : bench
                    .run(
                        PEER_LIMIT,
                        "",
                        bench.launcher(),
                        "maxcut",
                        graph,
                        "--tol",
                        TOLERANCE,
                        "--search-time",
                        0,
                        "--method",
                        "bcm")
                    .seconds();
      }
      compare(name, Bench.median(ours), Bench.median(theirs));
    }
  }

  /** Solve times in one shell, after a first pass, against the time to the same objective error. */
  void warm(Optional<String> mixing) throws Exception {
    Map<Path, Double> optima = bench.references("gset", 1);
    Path network = toRudy("as-22july06");
    optima.put(
        network,
        bench.gfw("maxcut", network, "--tol", 1e-8, "--search-time", 0).number("objective"));
    String pass =
        optima.keySet().stream()
            .map(graph -> "gfw:maxcut '" + graph + "' --tol 1e-6 --search-time 0 --json\n")
            .collect(Collectors.joining());
    List<Bench.Finished> runs = bench.shell(pass.repeat(1 + REPEATS));
    Bench.header("Graph", "GFW, s", (mixing.isPresent() ? "mixing" : "our bcm") + ", s", "Ratio");
    double logRatios = 0;
    int index = 0;
    for (Map.Entry<Path, Double> entry : optima.entrySet()) {
      double[] ours = new double[REPEATS];
      for (int k = 0; k < REPEATS; k++) {
        Bench.Finished run = runs.get((k + 1) * optima.size() + index);
        ours[k] = run.converged() ? run.solveSeconds() : Double.NaN;
      }
      double goal = entry.getValue() * (1 - TOLERANCE);
      double theirs =
          mixing.isPresent()
              ? mixingTime(mixing.get(), entry.getKey(), goal)
              : bcmTime(entry.getKey(), goal);
      logRatios +=
          Math.log(
              compare(
                  Bench.name(entry.getKey()), Bench.median(ours), Math.min(PEER_LIMIT, theirs)));
      index++;
    }
    Bench.row("Geometric mean | | | %.1f", Math.exp(logRatios / optima.size()));
  }

  /** A METIS graph with no weights, in the rudy format that every peer reads. */
  private Path toRudy(String name) throws IOException {
    List<String> lines =
        Files.readAllLines(bench.data.resolve("graphs/" + name + ".graph")).stream()
            .filter(line -> !line.startsWith("%"))
            .toList();
    String[] header = lines.get(0).strip().split("\\s+", -1);
    StringBuilder text = new StringBuilder(header[0] + " " + header[1] + "\n");
    for (int i = 1; i < lines.size(); i++) {
      for (String word : lines.get(i).split("\\s+", -1)) {
        if (!word.isEmpty() && Integer.parseInt(word) > i) {
          text.append(i + " " + word + " 1\n");
        }
      }
    }
    return Files.writeString(bench.scratch.resolve(name + ".txt"), text);
  }

  private static double compare(String name, double ours, double theirs) {
    String limit = theirs >= PEER_LIMIT ? "> " : "";
    Bench.row("%s | %.3g | %s%.3g | %s%.1f", name, ours, limit, theirs, limit, theirs / ours);
    return theirs / ours;
  }

  /** By the program's own clock, which leaves out reading. It prints minus the objective. */
  private double mixingTime(String program, Path graph, double goal) throws Exception {
    Path copy =
        Files.copy(graph, bench.scratch.resolve("graph.txt"), StandardCopyOption.REPLACE_EXISTING);
    Process process =
        bench.builder(program, "-s", "maxcut", "-k", 32, "-e", "1e-300", "-t", "max", copy).start();
    Pattern iterate = Pattern.compile("time (\\S+)\\s+fval (\\S+)");
    try (BufferedReader lines = process.inputReader(StandardCharsets.UTF_8)) {
      for (String line = lines.readLine(); line != null; line = lines.readLine()) {
        Matcher found = iterate.matcher(line);
        if (found.find()
            && (-Double.parseDouble(found.group(2)) >= goal
                || Double.parseDouble(found.group(1)) > PEER_LIMIT)) {
          return Double.parseDouble(found.group(1));
        }
      }
      return Double.NaN;
    } finally {
      process.destroyForcibly().waitFor();
    }
  }

  private double bcmTime(Path graph, double goal) throws Exception {
    bench.gfw(
        "maxcut",
        graph,
        "--method",
        "bcm",
        "--rank",
        32,
        "--tol",
        TOLERANCE,
        "--search-time",
        0,
        "--time-limit",
        PEER_LIMIT,
        "--trace",
        "trace.csv");
    return bench.secondsToReach(goal);
  }

  /** A quarter of the Laplacian, with a unit diagonal. */
  private Path toSdpa(Path graph) throws IOException {
    String[] words = Files.readString(graph).strip().split("\\s+", -1);
    int size = Integer.parseInt(words[0]);
    double[] degrees = new double[size + 1];
    StringBuilder text =
        new StringBuilder(size + "\n1\n" + size + "\n" + "1.0 ".repeat(size) + "\n");
    for (int k = 2; k < words.length; k += 3) {
      int i = Integer.parseInt(words[k]);
      int j = Integer.parseInt(words[k + 1]);
      double weight = Double.parseDouble(words[k + 2]);
      degrees[i] += weight;
      degrees[j] += weight;
      text.append("0 1 " + Math.min(i, j) + " " + Math.max(i, j) + " " + -weight / 4 + "\n");
    }
    IntStream.rangeClosed(1, size)
        .filter(i -> degrees[i] != 0)
        .forEach(i -> text.append("0 1 " + i + " " + i + " " + degrees[i] / 4 + "\n"));
    IntStream.rangeClosed(1, size).forEach(i -> text.append(i + " 1 " + i + " " + i + " 1.0\n"));
    return Files.writeString(bench.scratch.resolve("graph.dat-s"), text);
  }
}
