package org.greedyfw.experiments.race;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.greedyfw.api.command.Answer;
import org.greedyfw.api.command.Chart;

/** The paper's figures of a race: the mean objective against time. */
final class Figures {
  private static final int SAMPLES = 400;

  /** The paper zooms in on the last 5 of its 60 seconds. */
  private static final double ZOOM = 5 / 60.0;

  private final Map<Entrant, List<Curve>> curves;
  private final double seconds;

  Figures(Map<Entrant, List<Curve>> curves, double seconds) {
    this.curves = curves;
    this.seconds = seconds;
  }

  Answer addTo(Answer answer) {
    return answer.chart(this::whole).chart(this::end).chart(this::convergence);
  }

  private Chart whole() {
    return plot(
        Chart.of("Objective against time", "seconds", "objective"), curves, 0, value -> value);
  }

  /** An entrant far behind would flatten the rest: the zoom is on those within 1% of the best. */
  private Chart end() {
    double best = bestAtEnd();
    Map<Entrant, List<Curve>> leaders = new LinkedHashMap<>();
    curves.forEach(
        (entrant, trials) -> {
          boolean near = objective(trials, seconds) >= best - 0.01 * Math.abs(best);
          Entrant named =
              near
                  ? entrant
                  : new Entrant(
                      entrant.label() + " (not in view)", entrant.method(), entrant.shift());
          leaders.put(named, near ? trials : List.of());
        });
    return plot(
        Chart.of("The end of the run", "seconds", "objective"),
        leaders,
        (1 - ZOOM) * seconds,
        value -> value);
  }

  private Chart convergence() {
    double best =
        curves.values().stream()
            .flatMapToDouble(trials -> Arrays.stream(times(0)).map(time -> objective(trials, time)))
            .filter(Double::isFinite)
            .max()
            .orElse(0);
    Chart chart =
        Chart.of("Convergence", "seconds", "distance to the best objective seen").logarithmic();
    return plot(chart, curves, 0, value -> best - value);
  }

  private double bestAtEnd() {
    return curves.values().stream()
        .mapToDouble(trials -> objective(trials, seconds))
        .filter(Double::isFinite)
        .max()
        .orElse(0);
  }

  private Chart plot(
      Chart empty, Map<Entrant, List<Curve>> shown, double from, DoubleUnaryOperator reading) {
    double[] times = times(from);
    Chart chart = empty;
    for (Map.Entry<Entrant, List<Curve>> entry : shown.entrySet()) {
      double[] values =
          Arrays.stream(times)
              .map(time -> objective(entry.getValue(), time))
              .map(reading)
              .toArray();
      chart = chart.line(entry.getKey().label(), times, values);
    }
    return chart;
  }

  private double[] times(double from) {
    return IntStream.rangeClosed(0, SAMPLES)
        .mapToDouble(i -> seconds - (seconds - from) * (SAMPLES - i) / SAMPLES)
        .toArray();
  }

  private static double objective(List<Curve> trials, double time) {
    return Curve.mean(trials, time, Curve.Point::objective);
  }
}
