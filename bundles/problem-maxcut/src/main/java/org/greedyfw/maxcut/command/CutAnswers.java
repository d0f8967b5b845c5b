package org.greedyfw.maxcut.command;

import java.math.RoundingMode;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import org.greedyfw.api.Parameter;
import org.greedyfw.api.Status;
import org.greedyfw.api.command.Answer;
import org.greedyfw.api.command.Digits;
import org.greedyfw.api.command.Invocation;
import org.greedyfw.api.command.Outcome;
import org.greedyfw.api.compute.Precision;
import org.greedyfw.api.data.Graph;
import org.greedyfw.api.data.RigorousSum;
import org.greedyfw.api.data.Table;
import org.greedyfw.maxcut.Partition;
import org.greedyfw.maxcut.Relaxation;
import org.greedyfw.maxcut.partition.DefaultEffort;

/** The parts of an answer that the commands of this bundle share. */
final class CutAnswers {
  /** The relaxation's objective is evaluated in floating point, to about this relative accuracy. */
  private static final double OBJECTIVE_ACCURACY = 0x1p-40;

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

  /** Starts an answer that is the relaxation itself. */
  static Answer begin(Invocation invocation, Relaxation relaxation) {
    return advise(
        invocation,
        describe(relaxation, relaxation.status(), 1, relaxation.seconds()),
        relaxation,
        relaxation.status());
  }

  /** Starts the answer for a partition; {@code sign} is −1 for a minimum. */
  static Answer begin(Invocation invocation, Partition partition, int sign) {
    Relaxation relaxation = partition.relaxation();
    Status status = partition.status();
    if (partition.nodes().isEmpty()) {
      return advise(
          invocation, describe(relaxation, status, sign, relaxation.seconds()), relaxation, status);
    }
    Answer answer =
        describe(relaxation, status, sign, relaxation.seconds() + partition.searchSeconds())
            .field("upper_bound", partition.bound())
            .field(
                "gap",
                partition.shortfall() == 0
                    ? 0
                    : partition.shortfall() / Math.abs(partition.value()))
            .field("bound", certainty(partition.isProved()))
            .field("nodes", partition.nodes().getAsLong());
    return switch (status) {
      case TIME_LIMIT -> answer.advise("a larger --time-limit");
      case STALLED ->
          answer.advise(
              "a smaller graph, or weights that are closer in size; the search cannot tighten this bound");
      default -> answer;
    };
  }

  private static Answer describe(Relaxation relaxation, Status status, int sign, double seconds) {
    return Answer.of(
            new Summary(
                status,
                relaxation.method(),
                relaxation.backend(),
                relaxation.kernel(),
                relaxation.iterations(),
                sign * relaxation.objective() + 0.0,
                seconds))
        .field("upper_bound", relaxation.upperBound())
        .field("gap", relaxation.gap())
        .field("bound", certainty(relaxation.isProved()))
        .field("rank", relaxation.rank())
        .field("shift", relaxation.shift())
        .field("rate_estimate", relaxation.rate().asFields())
        .file(CutParameters.FACTOR, relaxation::factor)
        .file(CutParameters.DUAL, relaxation::dual);
  }

  private static Answer advise(
      Invocation invocation, Answer answer, Relaxation relaxation, Status status) {
    return CutParameters.advice(invocation.arguments(), status)
        .or(
            () ->
                Optional.of(
                        "judging by the absolute gap, since the objective is too near zero for a relative one")
                    .filter(text -> status == Status.STALLED && !hasRelativeGap(relaxation)))
        .map(answer::advise)
        .orElse(answer);
  }

  /** Starts the answer for a split of a graph. */
  static Answer ofGraph(
      Invocation invocation,
      Graph graph,
      Partition partition,
      SearchLog search,
      Parameter<Path> out) {
    Answer answer =
        begin(invocation, partition, 1)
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
    addValue(answer, search, partition, 1);
    return addTolerance(addBound(answer, partition, 1), invocation, partition, graph.vertices());
  }

  /** Says which gap was aimed at, and how to get a smaller one if the graph's size chose it. */
  static Answer addTolerance(
      Answer answer, Invocation invocation, Partition partition, int vertices) {
    OptionalDouble given = invocation.settings().tolerance();
    double tolerance = given.orElse(DefaultEffort.tolerance(vertices));
    answer.field("tolerance", tolerance);
    if (given.isPresent()
        || partition.nodes().isPresent()
        || tolerance == DefaultEffort.USUAL_TOLERANCE) {
      return answer;
    }
    answer.line("Tolerance", "%.0e, the default for a graph of this size", tolerance);
    if (partition.status() == Status.TIME_LIMIT) {
      return answer.advise(
          "a larger --time-limit; with neither that nor --tol, a graph of this size gets a default one");
    }
    double gap = partition.relaxation().gap();
    return partition.status() == Status.CONVERGED
            && gap > DefaultEffort.USUAL_TOLERANCE
            && !partition.isOptimal()
        ? answer.advise(
            String.format(
                Locale.ROOT, "--tol %.0e or less for a tighter bound, which takes longer", gap / 3))
        : answer;
  }

  /** Adds the answer itself; {@code sign} is −1 for a minimum. */
  static void addValue(Answer answer, SearchLog search, Partition partition, int sign) {
    String goal = search.goal();
    String quality =
        partition.isOptimal()
            ? "optimal" + (partition.shortfall() == 0 ? "" : ", to a relative 1e-6")
            : shortfall(
                sign * partition.value(), partition.shortfall(), partition.isProved(), sign);
    answer
        .field(goal, partition.value())
        .field("optimal", partition.isOptimal())
        .field("search_seconds", partition.searchSeconds())
        .line(
            Character.toUpperCase(goal.charAt(0)) + goal.substring(1),
            "%s (%s)",
            Digits.of(partition.value(), 12, RoundingMode.HALF_EVEN),
            quality)
        .chart(() -> CutCharts.ofPartition(partition, search, sign));
  }

  /** Adds the bound and the relaxation behind a partition. */
  static Answer addBound(Answer answer, Partition partition, int sign) {
    Relaxation relaxation = partition.relaxation();
    addBoundLine(answer, partition.bound(), partition.isProved(), sign);
    partition
        .nodes()
        .ifPresent(nodes -> answer.line("Tree", "%d subproblem%s", nodes, nodes == 1 ? "" : "s"));
    return answer.line(
        "Relaxation",
        "%s (%s)",
        Digits.of(sign * relaxation.objective(), 9, RoundingMode.HALF_EVEN),
        details(relaxation));
  }

  /** Adds the lines for a relaxation that is itself the answer. */
  static Answer addObjective(Answer answer, Relaxation relaxation) {
    double objective = relaxation.objective();
    double room =
        RigorousSum.of(relaxation.upperBound())
            .add(-objective)
            .widen(OBJECTIVE_ACCURACY * objective)
            .upper();
    answer.line(
        "Objective",
        "%s (%s)",
        Digits.of(objective, 9, RoundingMode.HALF_EVEN),
        shortfall(objective, room, relaxation.isProved(), 1));
    return addBoundLine(answer, relaxation.upperBound(), relaxation.isProved(), 1)
        .line("Factor", "%s", details(relaxation));
  }

  /** The bound is rounded outwards, so that what is printed holds too. */
  private static Answer addBoundLine(Answer answer, double bound, boolean proved, int sign) {
    RoundingMode outwards = sign > 0 ? RoundingMode.CEILING : RoundingMode.FLOOR;
    return answer.line(
        sign > 0 ? "Upper bound" : "Lower bound",
        "%s (%s)",
        Digits.of(bound, 9, outwards),
        certainty(proved));
  }

  /**
   * How far a maximised value can be from the optimum. For a positive value, 1 − value/optimum
   * grows with the optimum, so the room limits the percentage too. Beside a value near zero a
   * percentage says nothing.
   */
  private static String shortfall(double value, double room, boolean proved, int sign) {
    double share = room / (value + room) * (1 + 4 * Precision.DOUBLE.epsilon());
    String percent =
        room > 0 && room < value ? ", or " + Digits.of(100 * share, 2, RoundingMode.UP) + "%," : "";
    return (proved ? "at most " : "by estimate at most ")
        + Digits.of(room, 3, RoundingMode.UP)
        + percent
        + (sign > 0 ? " below" : " above")
        + " the best possible";
  }

  private static String details(Relaxation relaxation) {
    boolean relative = hasRelativeGap(relaxation);
    return String.format(
        Locale.ROOT,
        "rank %d, %s gap to the bound %.1e",
        relaxation.rank(),
        relative ? "relative" : "absolute",
        relative ? relaxation.gap() : relaxation.upperBound() - relaxation.objective());
  }

  /** Whether the objective is clearly further from zero than from the bound. */
  private static boolean hasRelativeGap(Relaxation relaxation) {
    return relaxation.upperBound() - relaxation.objective() < Math.abs(relaxation.objective()) / 2;
  }

  static String certainty(boolean proved) {
    return proved ? "proved" : "estimated";
  }
}
