package org.greedyfw.maxcut.command;

import java.util.List;
import org.greedyfw.api.command.Chart;
import org.greedyfw.maxcut.Partition;
import org.greedyfw.maxcut.Relaxation;

/** The answers of this bundle's commands, drawn against their bounds. */
final class CutCharts {
  private CutCharts() {}

  /** {@code sign} is −1 for a minimum. */
  static Chart ofPartition(Partition partition, SearchLog search, int sign) {
    String goal = search.goal();
    Relaxation relaxation = partition.relaxation();
    return Chart.of("The " + goal + " against its bound", "", goal)
        .bars(
            goal,
            List.of("Hyperplane rounding", "Answer", "Relaxation"),
            new double[] {search.rounded(), partition.value(), sign * relaxation.objective()})
        .level(boundName(partition.isProved(), sign), partition.bound());
  }

  /** The trace is the objective at Z = I, and its mean over random factors. */
  static Chart ofRelaxation(Relaxation relaxation, double trace) {
    return Chart.of("The objective against its bound", "", "objective")
        .bars(
            "objective",
            List.of("Identity matrix", "Answer"),
            new double[] {trace, relaxation.objective()})
        .level(boundName(relaxation.isProved(), 1), relaxation.upperBound());
  }

  private static String boundName(boolean proved, int sign) {
    return CutAnswers.certainty(proved) + (sign > 0 ? " upper bound" : " lower bound");
  }
}
