package org.greedyfw.experiments.generate;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.greedyfw.api.Arguments;
import org.greedyfw.api.InputException;
import org.greedyfw.api.Named;
import org.greedyfw.api.Parameter;
import org.greedyfw.api.command.Answer;
import org.greedyfw.api.command.Command;
import org.greedyfw.api.command.CommonParameters;
import org.greedyfw.api.command.Invocation;
import org.greedyfw.api.data.DenseMatrix;
import org.greedyfw.api.data.Matrix;
import org.greedyfw.api.data.Table;
import org.osgi.service.component.annotations.Component;

/**
 * The command {@code generate samples}: noise, plus factors that each move a few variables
 * together.
 */
@Component(service = Command.class, property = Named.NAME_PROPERTY + "=" + GenerateSamples.NAME)
public final class GenerateSamples implements Command {
  static final String NAME = "generate samples";

  private static final Parameter<Integer> SAMPLES =
      Parameter.integer("samples", "The number of rows.").atLeast(2).required();
  private static final Parameter<Integer> VARIABLES =
      Parameter.integer("variables", "The number of columns.").atLeast(1).required();
  private static final Parameter<Integer> COUNT =
      Parameter.integer("k", "The variables in each planted component.")
          .labelled("K")
          .atLeast(1)
          .required();
  private static final Parameter<Integer> COMPONENTS =
      Parameter.integer("components", "The number of planted components.")
          .labelled("M")
          .atLeast(0)
          .orElse(1);
  private static final Parameter<Path> OUT =
      Parameter.output("out", "The file to write: CSV if the name ends so, else .npy.").required();

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public String summary() {
    return "Write Gaussian samples with planted sparse components";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(SAMPLES, VARIABLES, COUNT, COMPONENTS, CommonParameters.SEED, OUT);
  }

  @Override
  public Answer run(Invocation invocation) {
    Arguments arguments = invocation.arguments();
    int rows = arguments.get(SAMPLES);
    int columns = arguments.get(VARIABLES);
    int k = arguments.get(COUNT);
    int components = arguments.get(COMPONENTS);
    if ((long) k * components > columns) {
      throw new InputException(
          components
              + " components of "
              + k
              + " variables need more than "
              + columns
              + " variables");
    }
    DenseMatrix.Builder samples = DenseMatrix.builder(rows, columns);
    SplittableRandom random = new SplittableRandom(arguments.get(CommonParameters.SEED));
    int[] planted = random.ints(0, columns).distinct().limit((long) k * components).toArray();
    double[] row = new double[columns];
    for (int i = 0; i < rows; i++) {
      Arrays.setAll(row, j -> random.nextGaussian());
      for (int c = 0; c < components; c++) {
        double factor = random.nextGaussian() / Math.sqrt(c + 1.0);
        Arrays.stream(planted, c * k, (c + 1) * k).forEach(j -> row[j] += factor);
      }
      // Six decimals keep a CSV file short.
      Arrays.setAll(row, j -> Math.rint(row[j] * 1e6) / 1e6);
      samples.setRow(i, row, 0);
    }
    List<List<Integer>> supports =
        IntStream.range(0, components)
            .mapToObj(
                c ->
                    Arrays.stream(planted, c * k, (c + 1) * k)
                        .map(j -> j + 1)
                        .sorted()
                        .boxed()
                        .toList())
            .toList();
    Answer answer =
        Answer.empty()
            .field("planted", supports)
            .line("Samples", "%d x %d", rows, columns)
            .file(
                OUT,
                () ->
                    arguments.get(OUT).toString().endsWith(".csv")
                        ? named(samples.build())
                        : samples.build());
    supports.forEach(
        support ->
            answer.line(
                "Planted",
                "%s",
                support.size() > 20 ? support.size() + " variables; see --json" : support));
    return answer;
  }

  private static Table named(Matrix samples) {
    return Table.of(
        IntStream.rangeClosed(1, samples.columns()).mapToObj(j -> "v" + j).toList(),
        samples.rows(),
        row -> IntStream.range(0, samples.columns()).mapToObj(j -> samples.get(row, j)).toList());
  }
}
