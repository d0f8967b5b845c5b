package org.greedyfw.experiments.race;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.greedyfw.api.Parameter;
import org.greedyfw.api.command.Answer;
import org.greedyfw.api.data.Table;

/** The results of a race: means at a few times, and every iterate as a table. */
final class Standings {
  /** The times that are reported, as parts of the whole. */
  private static final double[] CHECKPOINTS = {0.05, 0.1, 0.25, 0.5, 1};

  private final Map<Entrant, List<Curve>> curves;
  private final double[] times;

  Standings(Map<Entrant, List<Curve>> curves, double seconds) {
    this.curves = curves;
    times = Arrays.stream(CHECKPOINTS).map(part -> part * seconds).toArray();
  }

  Answer addTo(Answer answer, Parameter<Path> out) {
    List<Map<String, Object>> series = new ArrayList<>();
    answer.line("Objective at", "%s  %10s", columns("%11.4g s", times), "iterations");
    curves.forEach(
        (entrant, trials) -> {
          double[] objectives =
              Arrays.stream(times)
                  .map(time -> Curve.mean(trials, time, Curve.Point::objective))
                  .toArray();
          double iterations =
              Curve.mean(trials, times[times.length - 1], point -> (double) point.iteration());
          Map<String, Object> entry = new LinkedHashMap<>();
          entry.put("name", entrant.label());
          entry.put("method", entrant.method());
          entrant.shift().ifPresent(shift -> entry.put("shift", shift));
          entry.put("trials", trials.size());
          entry.put("objectives", objectives);
          entry.put("iterations", iterations);
          series.add(entry);
          answer.line(
              entrant.label(),
              "%s  %s",
              columns("%13.6f", objectives),
              columns("%10.0f", iterations));
        });
    return answer.field("times", times).field("series", series).file(out, this::table);
  }

  private Table table() {
    List<List<?>> rows = new ArrayList<>();
    curves.forEach(
        (entrant, trials) -> {
          for (int trial = 0; trial < trials.size(); trial++) {
            for (Curve.Point point : trials.get(trial).points()) {
              rows.add(
                  List.of(
                      entrant.label(),
                      trial + 1,
                      point.iteration(),
                      (float) point.seconds(),
                      point.objective()));
            }
          }
        });
    return Table.of(
        List.of("series", "trial", "iteration", "seconds", "objective"), rows.size(), rows::get);
  }

  private static String columns(String format, double... values) {
    return Arrays.stream(values)
        .mapToObj(value -> String.format(Locale.ROOT, format, value).replace("NaN", "  -"))
        .collect(Collectors.joining(" "));
  }
}
