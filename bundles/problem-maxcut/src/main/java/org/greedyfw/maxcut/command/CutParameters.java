package org.greedyfw.maxcut.command;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.greedyfw.api.Arguments;
import org.greedyfw.api.Parameter;
import org.greedyfw.api.Status;
import org.greedyfw.api.command.Invocation;
import org.greedyfw.api.data.Matrix;
import org.greedyfw.maxcut.CutOptions;

/** The options that the commands of this bundle share. */
final class CutParameters {
  static final Parameter<Path> GRAPH =
      Parameter.input("graph", "The graph; - for standard input.").positional();
  static final Parameter<Path> FACTOR =
      Parameter.output(
          "factor", "Write the factor B, with Z = BB', as .npy; in a long run, also at intervals.");
  static final Parameter<Path> DUAL =
      Parameter.output("dual", "Write the vector y that certifies the bound, as .npy.");

  private static final Parameter<Integer> RANK =
      Parameter.integer("rank", "Fix the number of columns of B; otherwise it grows as needed.")
          .labelled("R")
          .atLeast(1);
  private static final Parameter<Double> SHIFT =
      Parameter.real("shift", "Make gfw iterate with A + SIGMA*I; otherwise it is chosen.")
          .labelled("SIGMA");
  private static final Parameter<Path> START =
      Parameter.input("start", "Start from a factor that --factor wrote.");
  private static final Parameter<Boolean> VERIFY =
      Parameter.flag("verify", "Prove the bound by a Cholesky factorisation, whatever that costs.");
  private static final Parameter<Double> SEARCH_TIME =
      Parameter.real(
              "search-time",
              "Seconds for improving the rounded answer; 0 is plain hyperplane rounding. Default: a fixed amount of work.")
          .labelled("S")
          .atLeast(0);

  private static final Parameter<Boolean> EXACT =
      Parameter.flag("exact", "Go on by branch and bound until the answer is proved optimal.");

  private CutParameters() {}

  static List<Parameter<?>> forRelaxation(Parameter<Path> input, Parameter<Path> out) {
    return List.of(input, out, RANK, SHIFT, START, FACTOR, DUAL, VERIFY);
  }

  static List<Parameter<?>> forPartition(Parameter<Path> input, Parameter<Path> out) {
    List<Parameter<?>> parameters = new ArrayList<>(forRelaxation(input, out));
    parameters.add(SEARCH_TIME);
    return parameters;
  }

  static List<Parameter<?>> forCut(Parameter<Path> input, Parameter<Path> out) {
    List<Parameter<?>> parameters = new ArrayList<>(forPartition(input, out));
    parameters.add(EXACT);
    return parameters;
  }

  /** What to try where these options have more to say than the status alone. */
  static Optional<String> advice(Arguments arguments, Status status) {
    if (status == Status.CONVERGED) {
      return Optional.empty();
    }
    if (status != Status.STALLED) {
      return arguments.find(FACTOR).map(file -> "--start " + file + " to go on from here");
    }
    return Stream.of(RANK, SHIFT)
        .filter(fixed -> arguments.find(fixed).isPresent())
        .map(fixed -> "a larger --" + fixed.name() + ", or none")
        .findFirst();
  }

  static CutOptions options(Invocation invocation) {
    Arguments arguments = invocation.arguments();
    CutOptions options =
        CutOptions.defaults()
            .withVerification(arguments.get(VERIFY))
            .withExactSearch(arguments.get(EXACT))
            .withCheckpoint(invocation.checkpoint(FACTOR));
    options = arguments.find(RANK).map(options::withRank).orElse(options);
    options = arguments.find(SHIFT).map(options::withShift).orElse(options);
    options = arguments.find(SEARCH_TIME).map(options::withSearchTime).orElse(options);
    return arguments.find(START).isPresent()
        ? options.withStart(invocation.read(START, Matrix.class))
        : options;
  }
}
