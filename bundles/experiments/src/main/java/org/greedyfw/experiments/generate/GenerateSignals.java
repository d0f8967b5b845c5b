package org.greedyfw.experiments.generate;

import java.math.RoundingMode;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import org.greedyfw.api.Arguments;
import org.greedyfw.api.Named;
import org.greedyfw.api.Parameter;
import org.greedyfw.api.command.Answer;
import org.greedyfw.api.command.Command;
import org.greedyfw.api.command.CommonParameters;
import org.greedyfw.api.command.Digits;
import org.greedyfw.api.command.Invocation;
import org.greedyfw.api.solve.Shape;
import org.osgi.service.component.annotations.Component;

/** The command {@code generate signals}. */
@Component(service = Command.class, property = Named.NAME_PROPERTY + "=" + GenerateSignals.NAME)
public final class GenerateSignals implements Command {
  static final String NAME = "generate signals";

  private static final Parameter<Integer> ROWS =
      Parameter.integer("rows", "The number of measurements.").atLeast(1).orElse(100);
  private static final Parameter<Integer> COLUMNS =
      Parameter.integer("columns", "The length of a signal.").atLeast(1).orElse(256);
  private static final Parameter<Integer> NONZEROS =
      Parameter.integer("nonzeros", "The non-zeros in each signal.").atLeast(0).required();
  private static final Parameter<Integer> SIGNALS =
      Parameter.integer("signals", "The number of signals.").atLeast(1).orElse(1);
  private static final Parameter<Double> DEVIATION =
      Parameter.real("deviation", "The standard deviation of each measurement's error.")
          .atLeast(0)
          .orElse(0.0);
  private static final Parameter<Path> OUT =
      Parameter.output("out", "Write A: as CSV if the name ends so, else as .npy.").required();
  private static final Parameter<Path> MEASUREMENTS =
      Parameter.output("measurements", "Write B, likewise.").required();
  private static final Parameter<Path> TRUTH =
      Parameter.output("truth", "Write the signals, likewise.");

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public String summary() {
    return "Write a Gaussian matrix and its measurements of sparse signals";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(
        ROWS,
        COLUMNS,
        NONZEROS,
        SIGNALS,
        DEVIATION,
        CommonParameters.SEED,
        OUT,
        MEASUREMENTS,
        TRUTH);
  }

  @Override
  public Answer run(Invocation invocation) {
    Arguments arguments = invocation.arguments();
    Shape shape = new Shape(arguments.get(ROWS), arguments.get(COLUMNS));
    Sensing sensing =
        Sensing.of(
            shape,
            arguments.get(NONZEROS),
            arguments.get(SIGNALS),
            arguments.get(DEVIATION),
            new SplittableRandom(arguments.get(CommonParameters.SEED)));
    return Answer.empty()
        .field("noise", sensing.noise())
        .line("Matrix", "%s", shape)
        .line("Noise", "at most %s", Digits.of(sensing.noise(), 3, RoundingMode.UP))
        .file(OUT, sensing::matrix)
        .file(MEASUREMENTS, sensing::measurements)
        .file(TRUTH, sensing::signals);
  }
}
