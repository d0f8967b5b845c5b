package org.greedyfw.experiments.recovery;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.greedyfw.api.Parameter;
import org.greedyfw.api.command.Answer;
import org.greedyfw.api.command.Chart;
import org.greedyfw.api.data.Table;
import org.greedyfw.recovery.RecoveryMethod;

/** The attempts of the recovery experiment, and their means. */
final class Tally {
  static final Parameter<Path> OUT = Parameter.output("out", "Write the means as CSV.");
  static final List<RecoveryMethod> METHODS =
      List.of(RecoveryMethod.L1, RecoveryMethod.RWL1, RecoveryMethod.SPLIT, RecoveryMethod.PROX);

  private static final List<String> HEADER =
      List.of(
          "method", "nonzeros", "trials", "recovery_rate", "iterations", "seconds", "unconverged");

  private final SortedMap<Integer, List<Map<RecoveryMethod, Attempt>>> trials = new TreeMap<>();

  record Attempt(boolean recovered, boolean converged, long iterations, double seconds) {
    double rate() {
      return recovered ? 1 : 0;
    }
  }

  synchronized void add(int nonzeros, Map<RecoveryMethod, Attempt> trial) {
    trials.computeIfAbsent(nonzeros, level -> new ArrayList<>()).add(trial);
  }

  synchronized Answer answer() {
    Answer answer =
        Answer.empty().line("", "%s", "share recovered, mean iterations and mean milliseconds");
    answer.line(
        "Non-zeros",
        "%s",
        METHODS.stream()
            .map(method -> String.format(Locale.ROOT, "%-21s", method.label()))
            .collect(Collectors.joining())
            .strip());
    List<Map<String, Object>> results = new ArrayList<>();
    trials.forEach(
        (level, all) -> {
          StringBuilder line = new StringBuilder();
          for (RecoveryMethod method : METHODS) {
            double rate = mean(all, method, Attempt::rate);
            double iterations = mean(all, method, attempt -> (double) attempt.iterations);
            double seconds = mean(all, method, Attempt::seconds);
            line.append(
                String.format(
                    Locale.ROOT, "%4.2f %5.1f %6.1f    ", rate, iterations, 1e3 * seconds));
            long unconverged =
                all.stream()
                    .map(trial -> trial.get(method))
                    .filter(attempt -> !attempt.converged)
                    .count();
            List<Object> cells =
                List.of(method.label(), level, all.size(), rate, iterations, seconds, unconverged);
            Map<String, Object> result = new LinkedHashMap<>();
            IntStream.range(0, cells.size()).forEach(i -> result.put(HEADER.get(i), cells.get(i)));
            results.add(result);
          }
          answer.line(level.toString(), "%s", line.toString().strip());
        });
    List<Map<RecoveryMethod, Attempt>> all =
        trials.values().stream().flatMap(List::stream).toList();
    long apart =
        all.stream()
            .filter(
                trial ->
                    recovers(trial, RecoveryMethod.RWL1) != recovers(trial, RecoveryMethod.SPLIT))
            .count();
    return answer
        .line("Apart", "rwl1 and split differ in recovering %d of %d signals", apart, all.size())
        .field("results", results)
        .field("rwl1_and_split_apart", apart)
        .file(
            OUT,
            () -> Table.of(HEADER, results.size(), row -> List.copyOf(results.get(row).values())))
        .chart(() -> chart("Recovery rate", "share recovered", Attempt::rate))
        .chart(
            () ->
                chart("Iterations", "mean steps after l1", attempt -> (double) attempt.iterations))
        .chart(() -> chart("Time", "mean seconds", Attempt::seconds).logarithmic());
  }

  private synchronized Chart chart(String title, String label, ToDoubleFunction<Attempt> reading) {
    Chart chart = Chart.of(title, "non-zeros", label);
    double[] levels = trials.keySet().stream().mapToDouble(level -> level).toArray();
    for (RecoveryMethod method : METHODS) {
      double[] means =
          trials.values().stream().mapToDouble(all -> mean(all, method, reading)).toArray();
      // As a line, RWL1 would be hidden under Split.
      chart =
          method == RecoveryMethod.RWL1
              ? chart.points(method.label(), levels, means)
              : chart.line(method.label(), levels, means);
    }
    return chart;
  }

  private static boolean recovers(Map<RecoveryMethod, Attempt> trial, RecoveryMethod method) {
    return Objects.requireNonNull(trial.get(method)).recovered;
  }

  private static double mean(
      List<Map<RecoveryMethod, Attempt>> all,
      RecoveryMethod method,
      ToDoubleFunction<Attempt> reading) {
    return all.stream()
        .map(trial -> trial.get(method))
        .mapToDouble(reading)
        .average()
        .orElseThrow();
  }
}
