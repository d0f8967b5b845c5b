package org.greedyfw.benchmarks;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Runs programs in a scratch folder, and prints rows. */
final class Bench implements AutoCloseable {
  private static final long POLL_MILLIS = 2;

  final Path root;
  final Path data;
  final Path scratch;

  /** What a process printed, how long it took, and its peak memory; 0 bytes where unknown. */
  record Finished(String out, double seconds, double peakBytes) {
    JsonObject json() {
      return JsonParser.parseString(out).getAsJsonObject();
    }

    double number(String field) {
      return json().get(field).getAsDouble();
    }

    double solveSeconds() {
      return json().getAsJsonObject("seconds").get("solve").getAsDouble();
    }

    boolean converged() {
      return json().get("status").getAsString().equals("converged");
    }
  }

  Bench(Path root, Path data) throws IOException {
    this.root = root.toAbsolutePath();
    this.data = data.toAbsolutePath();
    scratch = Files.createTempDirectory("gfw-bench-");
  }

  Finished gfw(Object... words) throws Exception {
    List<Object> command = new ArrayList<>(List.of(launcher()));
    command.addAll(List.of(words));
    command.add("--json");
    return run(Double.POSITIVE_INFINITY, "", command.toArray());
  }

  /** Runs commands that each print one line of JSON, all in one shell. */
  List<Finished> shell(String script) throws Exception {
    return run(Double.POSITIVE_INFINITY, script, launcher(), "shell")
        .out()
        .lines()
        .map(line -> new Finished(line, 0, 0))
        .toList();
  }

  Path launcher() {
    return root.resolve("distribution/target/gfw/bin/gfw");
  }

  Finished run(double limit, String input, Object... command) throws Exception {
    Path out = scratch.resolve("stdout");
    ProcessBuilder builder =
        builder(command)
            .redirectInput(Files.writeString(scratch.resolve("stdin"), input).toFile())
            .redirectOutput(out.toFile());
    long begun = System.nanoTime();
    Process process = builder.start();
    double peak = 0;
    for (int polls = 0; !process.waitFor(POLL_MILLIS, TimeUnit.MILLISECONDS); polls++) {
      peak = polls % 25 == 0 ? Math.max(peak, peakBytes(process)) : peak;
      if ((System.nanoTime() - begun) * 1e-9 > limit) {
        process.destroyForcibly().waitFor();
        return new Finished("", limit, peak);
      }
    }
    double seconds = (System.nanoTime() - begun) * 1e-9;
    if (process.exitValue() != 0) {
      throw new IOException(
          builder.command() + " failed: " + Files.readString(scratch.resolve("stderr")));
    }
    return new Finished(Files.readString(out), seconds, peak);
  }

  ProcessBuilder builder(Object... command) {
    return new ProcessBuilder(Stream.of(command).map(String::valueOf).toList())
        .directory(scratch.toFile())
        .redirectError(scratch.resolve("stderr").toFile());
  }

  /** A column of a folder's {@code reference.tsv}, by file. */
  Map<Path, Double> references(String folder, int column) throws IOException {
    Map<Path, Double> values = new LinkedHashMap<>();
    List<String> lines = Files.readAllLines(data.resolve(folder).resolve("reference.tsv"));
    for (String line : lines.subList(1, lines.size())) {
      String[] cells = line.split("\t", -1);
      values.put(data.resolve(folder).resolve(cells[0]), Double.valueOf(cells[column]));
    }
    return values;
  }

  /** When the last run's {@code trace.csv} first reached an objective; infinite if never. */
  double secondsToReach(double objective) throws IOException {
    return Files.readAllLines(scratch.resolve("trace.csv")).stream()
        .skip(1)
        .map(line -> line.split(",", -1))
        .filter(cells -> Double.parseDouble(cells[2]) >= objective)
        .mapToDouble(cells -> Double.parseDouble(cells[1]))
        .findFirst()
        .orElse(Double.POSITIVE_INFINITY);
  }

  static void header(String... titles) {
    System.out.println("| " + String.join(" | ", titles) + " |\n|" + "---|".repeat(titles.length));
  }

  @SuppressWarnings("AnnotateFormatMethod") // Its annotation is not a dependency.
  static void row(String format, Object... values) {
    System.out.println("| " + String.format(Locale.ROOT, format, values) + " |");
  }

  static String name(Path file) {
    return file.getFileName().toString().replace(".txt", "");
  }

  static double median(double[] values) {
    return Arrays.stream(values).sorted().toArray()[values.length / 2];
  }

  @Override
  public void close() throws IOException {
    try (Stream<Path> files = Files.walk(scratch)) {
      for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(file);
      }
    }
  }

  private static double peakBytes(Process process) {
    try {
      Matcher peak =
          Pattern.compile("VmHWM:\\s*(\\d+) kB")
              .matcher(Files.readString(Path.of("/proc/" + process.pid() + "/status")));
      return peak.find() ? 1024 * Double.parseDouble(peak.group(1)) : 0;
    } catch (IOException notLinuxOrJustEnded) {
      return 0;
    }
  }
}
