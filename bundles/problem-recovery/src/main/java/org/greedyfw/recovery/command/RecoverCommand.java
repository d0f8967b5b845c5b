package org.greedyfw.recovery.command;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.greedyfw.api.Arguments;
import org.greedyfw.api.InputException;
import org.greedyfw.api.Named;
import org.greedyfw.api.Parameter;
import org.greedyfw.api.Settings;
import org.greedyfw.api.command.Answer;
import org.greedyfw.api.command.Invocation;
import org.greedyfw.api.command.ProblemType;
import org.greedyfw.api.data.Matrix;
import org.greedyfw.api.data.NamedMatrix;
import org.greedyfw.recovery.RecoveryMethod;
import org.greedyfw.recovery.RecoveryOptions;
import org.greedyfw.recovery.SparseRecovery;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** The command {@code recover}. */
@Component(service = ProblemType.class, property = Named.NAME_PROPERTY + "=" + RecoverCommand.NAME)
public final class RecoverCommand implements ProblemType {
  static final String NAME = "recover";

  private static final Parameter<Path> MATRIX = Parameter.input("a", "The matrix A.").positional();
  private static final Parameter<Path> SIDES =
      Parameter.input("b", "The measurements, one column b for each signal.").positional();
  private static final Parameter<Double> NOISE =
      Parameter.real("noise", "Allow a residual |Ax - b| of this length.")
          .labelled("DELTA")
          .atLeast(0);
  private static final Parameter<Double> EPSILON =
      Parameter.real(
              "epsilon",
              "The size below which an entry hardly counts. Default: a quarter of a typical entry.")
          .labelled("E");
  private static final Parameter<String> METHOD =
      Parameter.text("method", "How to recover.", "split", "rwl1", "prox", "l1", Settings.AUTO)
          .labelled("M")
          .orElse("split");
  private static final Parameter<Double> TOLERANCE =
      Parameter.real("tol", "Stop at a step of T times epsilon. Default: 0.01.")
          .labelled("T")
          .atLeast(0);
  private static final Parameter<Path> START =
      Parameter.input("start", "Start from signals that --out wrote.");

  private final SparseRecovery recovery;

  /** Takes the typed service. */
  @Activate
  public RecoverCommand(@Reference SparseRecovery recovery) {
    this.recovery = recovery;
  }

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public String summary() {
    return "Find a sparse x with Ax = b, exactly or within a noise bound";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(
        MATRIX,
        SIDES,
        NOISE,
        METHOD,
        EPSILON,
        RecoverAnswer.NORMALIZE,
        TOLERANCE,
        RecoverAnswer.OUT,
        START);
  }

  @Override
  public Answer run(Invocation invocation) {
    Arguments arguments = invocation.arguments();
    RecoveryOptions options =
        RecoveryOptions.defaults()
            .withNoise(arguments.find(NOISE).orElse(0.0))
            .withNormalizing(arguments.get(RecoverAnswer.NORMALIZE));
    if (!arguments.get(METHOD).equals(Settings.AUTO)) {
      options =
          options.withMethod(
              RecoveryMethod.valueOf(arguments.get(METHOD).toUpperCase(Locale.ROOT)));
    }
    options = arguments.find(EPSILON).map(options::withEpsilon).orElse(options);
    NamedMatrix matrix = invocation.read(MATRIX, NamedMatrix.class);
    NamedMatrix sides = invocation.read(SIDES, NamedMatrix.class);
    if (arguments.find(START).isPresent()) {
      options = options.withStart(invocation.read(START, Matrix.class));
    }
    Settings settings =
        arguments
            .find(TOLERANCE)
            .map(invocation.settings()::withTolerance)
            .orElse(invocation.settings());
    try {
      return new RecoverAnswer(
              matrix, sides, recovery.recover(matrix.matrix(), sides.matrix(), options, settings))
          .build(arguments);
    } catch (InputException e) {
      throw new InputException(
          arguments.get(MATRIX) + " and " + arguments.get(SIDES) + ": " + e.getMessage(), e);
    }
  }
}
