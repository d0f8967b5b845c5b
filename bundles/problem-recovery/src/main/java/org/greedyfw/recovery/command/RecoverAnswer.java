package org.greedyfw.recovery.command;

import java.math.RoundingMode;
import java.nio.file.Path;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.greedyfw.api.Arguments;
import org.greedyfw.api.Parameter;
import org.greedyfw.api.Status;
import org.greedyfw.api.command.Answer;
import org.greedyfw.api.command.Chart;
import org.greedyfw.api.command.Digits;
import org.greedyfw.api.data.DenseMatrix;
import org.greedyfw.api.data.Matrix;
import org.greedyfw.api.data.NamedMatrix;
import org.greedyfw.api.data.Table;
import org.greedyfw.recovery.Recovery;
import org.greedyfw.recovery.Signal;
import org.greedyfw.recovery.solver.ColumnLengths;

/** What the command shows and saves. */
record RecoverAnswer(NamedMatrix system, NamedMatrix sides, Recovery recovery) {
  static final Parameter<Path> OUT =
      Parameter.output(
          "out", "Write the signals, one to a column, as CSV, or as .npy if the name ends so.");
  static final Parameter<Boolean> NORMALIZE =
      Parameter.flag(
          "normalize", "Weigh each column of A by its length; x stays in its own units.");

  /** Columns that differ by this factor favour the long ones enough to spoil a recovery. */
  private static final double UNEQUAL_LENGTHS = 4;

  private static final String INDEX = "variable";

  private static final int SHOWN_SIGNALS = 4;

  Answer build(Arguments arguments) {
    List<Signal> signals = recovery.signals();
    int rows = system.matrix().rows();
    Answer answer =
        Answer.of(recovery)
            .field("signals", signals.stream().map(RecoverAnswer::fields).toList())
            .line(
                "System",
                "%d measurements of %d unknowns, %d signal%s",
                rows,
                system.matrix().columns(),
                signals.size(),
                signals.size() == 1 ? "" : "s")
            .file(OUT, () -> arguments.get(OUT).toString().endsWith(".npy") ? all() : table());
    for (int s = 0; s < Math.min(signals.size(), SHOWN_SIGNALS); s++) {
      Signal signal = signals.get(s);
      String title = "Signal " + (s + 1);
      answer
          .line(
              title,
              "%d non-zero%s, residual %.1e, %s",
              signal.nonzeros(),
              signal.nonzeros() == 1 ? "" : "s",
              signal.residual(),
              signal.status().label())
          .chart(() -> chart(title, signal.values()));
    }
    if (signals.size() > SHOWN_SIGNALS) {
      IntSummaryStatistics counts = signals.stream().mapToInt(Signal::nonzeros).summaryStatistics();
      answer.line(
          "All",
          "%d to %d non-zeros, residuals up to %s; see --out",
          counts.getMin(),
          counts.getMax(),
          Digits.of(
              signals.stream().mapToDouble(Signal::residual).max().orElseThrow(),
              2,
              RoundingMode.UP));
    }
    long unsolved =
        signals.stream()
            .filter(
                signal ->
                    signal.nonzeros() == 0
                        && signal.residual() > 0
                        && signal.status().compareTo(Status.TIME_LIMIT) >= 0)
            .count();
    if (unsolved > 0) {
      answer.line("Caution", "%d left at zero, which need not fit the measurements", unsolved);
    }
    if (!arguments.get(NORMALIZE) && recovery.status() == Status.CONVERGED) {
      suggestNormalizing(answer);
    }
    long doubtful =
        signals.stream()
            .filter(
                signal -> 3L * signal.nonzeros() > 2L * rows && rows < system.matrix().columns())
            .count();
    return doubtful == 0
        ? answer
        : answer.line(
            "Caution",
            "%d with over two thirds as many non-zeros as measurements, and so hardly sparse; more measurements or a larger --noise may help",
            doubtful);
  }

  /** With non-zeros for over half of the measurements, a sparser signal may fit them too. */
  private void suggestNormalizing(Answer answer) {
    Matrix matrix = system.matrix();
    if (matrix.rows() < matrix.columns()
        && recovery.signals().stream().anyMatch(signal -> 2L * signal.nonzeros() > matrix.rows())) {
      double spread = new ColumnLengths(matrix).spread();
      if (spread >= UNEQUAL_LENGTHS) {
        answer.advise(
            "--normalize, since the lengths of A's columns differ by a factor of "
                + Digits.of(spread, 2, RoundingMode.DOWN));
      }
    }
  }

  private static Map<String, Object> fields(Signal signal) {
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("x", signal.values());
    fields.put("residual", signal.residual());
    fields.put("nonzeros", signal.nonzeros());
    fields.put("iterations", signal.iterations());
    fields.put("status", signal.status().label());
    fields.put("objective", signal.objective());
    fields.put("epsilon", signal.epsilon());
    return fields;
  }

  private static Chart chart(String title, double[] x) {
    return Chart.of(title, "entry", "value")
        .stems("x", IntStream.rangeClosed(1, x.length).asDoubleStream().toArray(), x);
  }

  private DenseMatrix all() {
    DenseMatrix.Builder all =
        DenseMatrix.builder(system.matrix().columns(), recovery.signals().size());
    for (int s = 0; s < recovery.signals().size(); s++) {
      double[] x = recovery.signals().get(s).values();
      for (int j = 0; j < x.length; j++) {
        all.set(j, s, x[j]);
      }
    }
    return all.build();
  }

  private Table table() {
    int count = recovery.signals().size();
    NamedMatrix sheet =
        NamedMatrix.of(all())
            .withColumnNames(
                sides.columnNames().size() == count
                    ? sides.columnNames()
                    : IntStream.rangeClosed(1, count).mapToObj(s -> "signal" + s).toList());
    return Table.of(
        INDEX, system.columnNames().isEmpty() ? sheet : sheet.withRowNames(system.columnNames()));
  }
}
