package org.greedyfw.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.greedyfw.api.Arguments;
import org.greedyfw.api.Named;
import org.greedyfw.api.Parameter;
import org.greedyfw.api.Settings;
import org.greedyfw.api.command.Command;
import org.greedyfw.api.command.ProblemType;

/** The options that commands get without declaring them. */
final class CommonOptions {
  static final Parameter<Boolean> JSON =
      Parameter.flag("json", "Print one JSON object in place of the summary.");
  static final Parameter<Boolean> QUIET =
      Parameter.flag("quiet", "Print no notes, and no summary.");
  static final Parameter<Path> TRACE =
      Parameter.output("trace", "Write every iterate's readings as CSV.");
  static final Parameter<String> FORMAT =
      Parameter.text("format", "The format of the input; 'gfw list' names them.")
          .labelled("F")
          .orElse(Settings.AUTO);

  private static final Parameter<Double> TOLERANCE =
      Parameter.real("tol", "The relative gap at which to stop.").labelled("T").atLeast(0);
  private static final Parameter<Long> MAX_ITERATIONS =
      Parameter.of("max-iter", Long.class, "Stop after this many iterations.")
          .labelled("N")
          .atLeast(0);
  private static final Parameter<Double> TIME_LIMIT =
      Parameter.real("time-limit", "Stop this many seconds after the input is read.")
          .labelled("S")
          .atLeast(0);
  private static final Parameter<Long> SEED =
      Parameter.of("seed", Long.class, "The random seed.").labelled("N").orElse(0L);
  private static final Parameter<Integer> THREADS =
      Parameter.integer("threads", "The number of threads. Default: all cores.")
          .atLeast(1)
          .atMost(4096);
  private static final String BACKEND = "backend";
  private static final String METHOD = "method";

  private CommonOptions() {}

  /** A command's own parameters, then the common ones whose names it has not taken. */
  static List<Parameter<?>> complete(Command command, Catalogue catalogue) {
    List<Parameter<?>> common = new ArrayList<>();
    if (command instanceof ProblemType) {
      common.addAll(List.of(TOLERANCE, MAX_ITERATIONS, TIME_LIMIT, SEED, THREADS));
      common.addAll(
          List.of(
              selector(METHOD, catalogue.methods()),
              selector(BACKEND, catalogue.backends()),
              FORMAT,
              TRACE));
    }
    common.addAll(List.of(JSON, QUIET));
    Map<String, Parameter<?>> byName = new LinkedHashMap<>();
    command.parameters().forEach(own -> byName.put(own.name(), own));
    common.forEach(option -> byName.putIfAbsent(option.name(), option));
    return List.copyOf(byName.values());
  }

  static Settings settings(Arguments arguments) {
    Settings settings =
        Settings.defaults()
            .withSeed(arguments.get(SEED))
            .withMethod(arguments.get(selector(METHOD, List.of())))
            .withBackend(arguments.get(selector(BACKEND, List.of())));
    settings = arguments.find(TOLERANCE).map(settings::withTolerance).orElse(settings);
    settings = arguments.find(MAX_ITERATIONS).map(settings::withMaxIterations).orElse(settings);
    settings = arguments.find(TIME_LIMIT).map(settings::withTimeLimit).orElse(settings);
    return arguments.find(THREADS).map(settings::withThreads).orElse(settings);
  }

  /** The names are only shown: a service that is missing is not bad usage, and has its own code. */
  private static Parameter<String> selector(String kind, List<? extends Named> installed) {
    StringJoiner names = new StringJoiner(", ", "One of ", ".").add(Settings.AUTO);
    installed.forEach(service -> names.add(service.name()));
    return Parameter.text(kind, names.toString()).labelled("NAME").orElse(Settings.AUTO);
  }
}
