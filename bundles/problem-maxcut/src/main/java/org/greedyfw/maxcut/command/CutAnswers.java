package org.greedyfw.maxcut.command;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.greedyfw.api.Parameter;
import org.greedyfw.api.Status;
import org.greedyfw.api.command.Answer;
import org.greedyfw.api.command.Outcome;
import org.greedyfw.api.data.Graph;
import org.greedyfw.api.data.Table;
import org.greedyfw.api.solve.Rate;
import org.greedyfw.maxcut.Partition;
import org.greedyfw.maxcut.Relaxation;

/** The parts of an answer that the commands of this bundle share. */
final class CutAnswers {
  private CutAnswers() {}

  private record Summary(
      Status status,
      String method,
      String backend,
      String kernel,
      long iterations,
      double objective,
      double seconds)
      implements Outcome {}

  /**
   * Starts an answer from the relaxation, with the status and the objective as the user sees them.
   */
  static Answer begin(Relaxation relaxation, Status status, double objective) {
    Rate rate = relaxation.rate();
    Map<String, Object> convergence = new LinkedHashMap<>();
    convergence.put("regime", rate.regime().name().toLowerCase(Locale.ROOT));
    convergence.put("parameter", rate.parameter());
    return Answer.of(
            new Summary(
                status,
                relaxation.method(),
                relaxation.backend(),
                relaxation.kernel(),
                relaxation.iterations(),
                objective,
                relaxation.seconds()))
        .field("upper_bound", relaxation.upperBound())
        .field("gap", relaxation.gap())
        .field("bound", certainty(relaxation))
        .field("rank", relaxation.rank())
        .field("shift", relaxation.shift())
        .field("rate_estimate", convergence)
        .file(CutParameters.FACTOR, relaxation::factor)
        .file(CutParameters.DUAL, relaxation::dual);
  }

  /** Starts the answer for a split of a graph; {@code goal} is the JSON name of its value. */
  static Answer ofGraph(Graph graph, Partition partition, String goal, Parameter<Path> out) {
    Relaxation relaxation = partition.relaxation();
    Answer answer =
        begin(relaxation, partition.status(), relaxation.objective())
            .field("vertices", graph.vertices())
            .field("edges", graph.edges())
            .line("Graph", "%d vertices, %d edges", graph.vertices(), graph.edges())
            .file(
                out,
                () ->
                    Table.of(
                        List.of("vertex", "side"),
                        graph.vertices(),
                        i -> List.of(graph.name(i), partition.side(i))));
    addValue(answer, goal, partition);
    return addBound(answer, "Upper bound", relaxation, 1);
  }

  static void addValue(Answer answer, String goal, Partition partition) {
    double room = Math.abs(partition.bound() - partition.value());
    String quality =
        partition.isOptimal()
            ? "optimal"
            : String.format(
                Locale.ROOT,
                "at most %s from the best possible",
                decimal(room, 3, RoundingMode.UP));
    answer
        .field(goal, partition.value())
        .field("optimal", partition.isOptimal())
        .field("search_seconds", partition.searchSeconds())
        .line(
            Character.toUpperCase(goal.charAt(0)) + goal.substring(1),
            "%s (%s)",
            decimal(partition.value(), 12, RoundingMode.HALF_EVEN),
            quality);
  }

  /** Adds the bound, rounded outwards, and the relaxation; {@code sign} is −1 for a minimum. */
  static Answer addBound(Answer answer, String label, Relaxation relaxation, int sign) {
    RoundingMode outwards = sign > 0 ? RoundingMode.CEILING : RoundingMode.FLOOR;
    answer
        .line(
            label,
            "%s (%s)",
            decimal(sign * relaxation.upperBound(), 9, outwards),
            certainty(relaxation))
        .line(
            "Relaxation",
            "%s (gap %.1e, rank %d)",
            decimal(sign * relaxation.objective(), 9, RoundingMode.HALF_EVEN),
            relaxation.gap(),
            relaxation.rank());
    return answer;
  }

  private static String certainty(Relaxation relaxation) {
    return relaxation.isProved() ? "proved" : "estimated";
  }

  private static String decimal(double value, int digits, RoundingMode mode) {
    BigDecimal rounded =
        BigDecimal.valueOf(value).round(new MathContext(digits, mode)).stripTrailingZeros();
    boolean moderate = Math.abs(value) < 1e15 && Math.abs(value) > 1e-5;
    return moderate ? rounded.toPlainString() : rounded.toString().replace('E', 'e');
  }
}
