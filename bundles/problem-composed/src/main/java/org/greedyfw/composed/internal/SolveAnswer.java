package org.greedyfw.composed.internal;

import java.math.RoundingMode;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.greedyfw.api.Arguments;
import org.greedyfw.api.Parameter;
import org.greedyfw.api.Status;
import org.greedyfw.api.command.Answer;
import org.greedyfw.api.command.Chart;
import org.greedyfw.api.command.Digits;
import org.greedyfw.api.compute.Precision;
import org.greedyfw.api.data.DenseMatrix;
import org.greedyfw.api.data.NamedMatrix;
import org.greedyfw.api.data.RigorousSum;
import org.greedyfw.api.data.Table;
import org.greedyfw.api.search.Solution;
import org.greedyfw.api.solve.Shape;

/** What {@code solve} shows and saves. */
final class SolveAnswer {
  static final Parameter<Path> OUT =
      Parameter.output("out", "Write the point as CSV, or as .npy if the name ends so.");
  private static final String INDEX = "variable";

  private static final int SHOWN_ENTRIES = 8;

  /** A relative gap below this is not worth a mention. */
  private static final double ROUNDING = 1e-9;

  private SolveAnswer() {}

  static Answer of(Solution solution, boolean maximises, List<String> names, Arguments arguments) {
    DenseMatrix point = solution.point();
    double[][] rows = new double[point.rows()][point.columns()];
    IntStream.range(0, rows.length).forEach(row -> point.copyRow(row, rows[row], 0));
    double[] entries = Arrays.stream(rows).flatMapToDouble(Arrays::stream).toArray();
    boolean binary =
        arguments.find(OUT).filter(file -> file.toString().endsWith(".npy")).isPresent();
    Answer answer =
        Answer.of(solution)
            .field("x", point.columns() == 1 ? entries : Arrays.asList(rows))
            .field("fw_gap", solution.gap())
            .field("optimality", solution.optimality().label())
            .field("starts", solution.starts())
            .field("hits", solution.hits())
            .field("rate_estimate", solution.rate().asFields())
            .field(maximises ? "upper_bound" : "lower_bound", solution.bound().orElse(Double.NaN))
            .field("gap", solution.relativeGap())
            .line(
                "Objective",
                "%s (%s)",
                Digits.of(solution.objective(), 12),
                meaning(solution, maximises));
    solution
        .bound()
        .ifPresent(
            bound ->
                answer.line(
                    maximises ? "Upper bound" : "Lower bound",
                    "%s (proved)",
                    Digits.of(bound, 12, maximises ? RoundingMode.CEILING : RoundingMode.FLOOR)));
    solution.nodes().ifPresent(nodes -> addTree(answer, nodes, solution.status()));
    answer
        .line(
            "Point",
            "%s",
            point.columns() == 1
                ? describe(entries, names)
                : new Shape(point.rows(), point.columns()) + " matrix; see --out")
        .file(OUT, () -> binary ? (point.columns() == 1 ? entries : point) : table(point, names))
        .chart(() -> chart(entries, names));
    if (solution.starts() > 1) {
      answer.line("Starts", "%d of %d reached this value", solution.hits(), solution.starts());
    }
    if (solution.nodes().orElse(1) == 1
        && (solution.starts() > 1 || solution.bound().isPresent())) {
      answer.chart(() -> history(solution));
    }
    return answer;
  }

  private static void addTree(Answer answer, long nodes, Status status) {
    answer.field("nodes", nodes).line("Tree", "%d subproblem%s", nodes, nodes == 1 ? "" : "s");
    if (status == Status.STALLED) {
      answer.advise(
          "finite limits on all variables, and an objective whose optimum is not near zero");
    }
  }

  private static String meaning(Solution solution, boolean maximises) {
    String extreme = maximises ? "maximum" : "minimum";
    String room =
        solution.bound().isPresent()
            ? shortfall(solution, maximises)
            : "a better one may lie elsewhere";
    return switch (solution.optimality()) {
      case GLOBAL ->
          "the global "
              + extreme
              + (solution.relativeGap() > ROUNDING && solution.relativeGap() <= 1e-6
                  ? ", to a relative " + Digits.of(solution.relativeGap(), 1, RoundingMode.UP)
                  : "");
      case STRICT_LOCAL -> "a strict local " + extreme + "; " + room;
      case STATIONARY -> "a stationary point; " + room;
      case NONE ->
          "a feasible point"
              + (solution.bound().isPresent() ? "; " + room : ", with nothing more established");
    };
  }

  /** The percentage is of the objective, and says nothing if the bound is further off than zero. */
  private static String shortfall(Solution solution, boolean maximises) {
    RigorousSum distance =
        RigorousSum.of(solution.bound().orElseThrow()).add(-solution.objective());
    double room = maximises ? distance.upper() : -distance.lower();
    double share = room / Math.abs(solution.objective()) * (1 + 4 * Precision.DOUBLE.epsilon());
    return "at most "
        + Digits.of(room, 3, RoundingMode.UP)
        + (share < 1 ? ", or " + Digits.of(100 * share, 2, RoundingMode.UP) + "%," : "")
        + (maximises ? " below" : " above")
        + " the best possible";
  }

  private static Chart history(Solution solution) {
    List<Solution.Milestone> history = solution.history();
    // Each value holds until the next one, so the lines are steps.
    int count = 2 * history.size() - 1;
    double[] seconds =
        IntStream.range(0, count).mapToDouble(k -> history.get((k + 1) / 2).seconds()).toArray();
    Chart chart =
        Chart.of("The search", "seconds", "objective")
            .line(
                "best point",
                seconds,
                IntStream.range(0, count)
                    .mapToDouble(k -> history.get(k / 2).objective())
                    .toArray());
    return solution.bound().isEmpty()
        ? chart
        : chart.line(
            "bound",
            seconds,
            IntStream.range(0, count).mapToDouble(k -> history.get(k / 2).bound()).toArray());
  }

  private static String describe(double[] x, List<String> names) {
    int[] used = IntStream.range(0, x.length).filter(j -> x[j] != 0).toArray();
    String shown =
        Arrays.stream(used)
            .limit(SHOWN_ENTRIES)
            .mapToObj(
                j -> (names.isEmpty() ? "x" + (j + 1) : names.get(j)) + " = " + Digits.of(x[j], 6))
            .collect(Collectors.joining(", "));
    if (used.length > SHOWN_ENTRIES) {
      return shown + " and " + (used.length - SHOWN_ENTRIES) + " more; see --out";
    }
    return used.length == 0 ? "all zeros" : shown + (used.length < x.length ? ", the rest 0" : "");
  }

  private static Table table(DenseMatrix point, List<String> names) {
    List<String> titles =
        point.columns() == 1
            ? List.of("value")
            : IntStream.rangeClosed(1, point.columns()).mapToObj(j -> "column" + j).toList();
    NamedMatrix sheet = NamedMatrix.of(point).withColumnNames(titles);
    return Table.of(INDEX, names.isEmpty() ? sheet : sheet.withRowNames(names));
  }

  private static Chart chart(double[] entries, List<String> names) {
    Chart chart = Chart.of("The point", "variable", "value");
    return names.isEmpty() || names.size() > 60
        ? chart.stems(
            "x", IntStream.rangeClosed(1, entries.length).asDoubleStream().toArray(), entries)
        : chart.bars("x", names, entries);
  }
}
