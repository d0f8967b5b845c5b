package org.greedyfw.experiments.generate;

import java.util.List;
import java.util.stream.IntStream;
import org.greedyfw.api.Named;
import org.greedyfw.api.Parameter;
import org.greedyfw.api.command.Answer;
import org.greedyfw.api.command.Chart;
import org.greedyfw.api.command.Command;
import org.greedyfw.api.command.CommonParameters;
import org.greedyfw.api.command.Invocation;
import org.greedyfw.api.data.DenseMatrix;
import org.osgi.service.component.annotations.Component;

/** The command {@code generate dense}. */
@Component(service = Command.class, property = Named.NAME_PROPERTY + "=" + GenerateDense.NAME)
public final class GenerateDense implements Command {
  static final String NAME = "generate dense";

  private static final Parameter<Integer> SIZE =
      Parameter.integer("size", "The number of rows, n.").atLeast(1).required();

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public String summary() {
    return "Write the matrix (G + G')/n, with G standard normal, as .npy";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(SIZE, CommonParameters.SEED, Generating.OUT);
  }

  @Override
  public Answer run(Invocation invocation) {
    int size = invocation.arguments().get(SIZE);
    DenseMatrix matrix =
        Instances.dense(
            size,
            invocation.arguments().get(CommonParameters.SEED),
            invocation.settings().startClock()::isCancelled);
    return Answer.empty()
        .field("size", size)
        .line("Matrix", "%d x %d", size, size)
        .file(Generating.OUT, () -> matrix)
        .chart(() -> firstRow(matrix));
  }

  private static Chart firstRow(DenseMatrix matrix) {
    double[] row = new double[matrix.columns()];
    matrix.copyRow(0, row, 0);
    return Chart.of("The first row", "column", "entry")
        .stems("", IntStream.rangeClosed(1, row.length).asDoubleStream().toArray(), row);
  }
}
