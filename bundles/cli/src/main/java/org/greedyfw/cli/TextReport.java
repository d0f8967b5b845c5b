package org.greedyfw.cli;

import java.io.PrintWriter;
import java.util.List;
import java.util.Map;
import org.greedyfw.api.Status;
import org.greedyfw.api.command.Answer;

/** An answer as a few aligned lines for a person. */
final class TextReport {
  private TextReport() {}

  static void print(Answer answer, double totalSeconds, PrintWriter out) {
    answer
        .outcome()
        .ifPresent(
            outcome -> {
              answer.line(
                  "Status",
                  "%s after %d iterations%s",
                  outcome.status().label(),
                  outcome.iterations(),
                  advice(outcome.status()));
              answer.line(
                  "Run",
                  "%s on %s (%s), %.2f s solving, %.2f s in all",
                  outcome.method(),
                  outcome.backend(),
                  outcome.kernel(),
                  outcome.seconds(),
                  totalSeconds);
            });
    printAligned(answer.lines(), out);
  }

  static void printAligned(List<Map.Entry<String, String>> rows, PrintWriter out) {
    int width = rows.stream().mapToInt(row -> row.getKey().length()).max().orElse(0) + 2;
    for (Map.Entry<String, String> row : rows) {
      out.println(row.getKey() + " ".repeat(width - row.getKey().length()) + row.getValue());
    }
  }

  private static String advice(Status status) {
    return switch (status) {
      case CONVERGED, INTERRUPTED -> "";
      case STALLED -> "; try a larger --tol, or fewer fixed options";
      case ITERATION_LIMIT -> "; raise --max-iter to go further";
      case TIME_LIMIT -> "; raise --time-limit to go further";
    };
  }
}
