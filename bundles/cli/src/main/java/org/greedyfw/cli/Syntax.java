package org.greedyfw.cli;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import org.greedyfw.api.Arguments;
import org.greedyfw.api.GfwException;
import org.greedyfw.api.InputException;
import org.greedyfw.api.Parameter;
import org.greedyfw.api.command.Command;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** A command's parameters as a picocli parser and a help page. */
final class Syntax {
  private static final int HELP_WIDTH = 100;

  private final String name;
  private final Map<Parameter<?>, ArgSpec> specs = new LinkedHashMap<>();
  private final CommandLine parser;

  Syntax(Command command, Catalogue catalogue) {
    name = "gfw " + command.name();
    CommandSpec spec = CommandSpec.create().name(name);
    spec.usageMessage()
        .description(escaped(command.summary()), "")
        .sortOptions(false)
        .abbreviateSynopsis(true)
        .width(HELP_WIDTH);
    for (Parameter<?> parameter : CommonOptions.complete(command, catalogue)) {
      ArgSpec argument =
          parameter.isPositional()
              ? positional(parameter, spec.positionalParameters().size())
              : option(parameter);
      spec.add(argument);
      specs.put(parameter, argument);
    }
    spec.addOption(
        OptionSpec.builder("-h", "--help").usageHelp(true).description("Show this help.").build());
    parser = new CommandLine(spec).setExpandAtFiles(false).setOverwrittenOptionsAllowed(true);
  }

  /**
   * The checked values, with files resolved against {@code folder}; empty if help was asked for.
   */
  Optional<Arguments> parse(List<String> words, Path folder) {
    try {
      if (parser.parseArgs(words.toArray(new String[0])).isUsageHelpRequested()) {
        return Optional.empty();
      }
    } catch (CommandLine.ParameterException e) {
      throw new InputException(e.getMessage() + "; see '" + name + " --help'", e);
    }
    Arguments arguments = Arguments.none();
    for (Map.Entry<Parameter<?>, ArgSpec> entry : specs.entrySet()) {
      if (!entry.getValue().originalStringValues().isEmpty()
          || Boolean.TRUE.equals(entry.getValue().getValue())) {
        Object given = entry.getValue().getValue();
        arguments = with(arguments, entry.getKey(), given.toString(), folder);
      }
    }
    return Optional.of(arguments);
  }

  String help() {
    return parser.getUsageMessage(CommandLine.Help.Ansi.OFF);
  }

  private static <T> Arguments with(
      Arguments arguments, Parameter<T> parameter, String text, Path folder) {
    Class<T> type = parameter.type();
    try {
      return arguments.with(parameter, type.cast(convert(text, type, folder)));
    } catch (NumberFormatException | ArithmeticException e) {
      String wanted = type == Double.class ? "a number" : "a whole number within range";
      throw new InputException(
          "--" + parameter.name() + " must be " + wanted + ", not '" + text + "'", e);
    } catch (InputException e) {
      throw new InputException((parameter.isPositional() ? "" : "--") + e.getMessage(), e);
    }
  }

  private static Object convert(String text, Class<?> type, Path folder) {
    if (type == Path.class) {
      return text.equals("-") ? Path.of(text) : folder.resolve(text);
    } else if (type == Boolean.class) {
      return Boolean.valueOf(text);
    } else if (type == Double.class) {
      return new BigDecimal(text).doubleValue();
    } else if (type == Integer.class) {
      return new BigDecimal(text).intValueExact();
    } else if (type == Long.class) {
      return new BigDecimal(text).longValueExact();
    } else if (type == String.class) {
      return text;
    }
    throw new GfwException("a command line cannot give a value of type " + type.getName());
  }

  private static ArgSpec positional(Parameter<?> parameter, int index) {
    return PositionalParamSpec.builder()
        .index(Integer.toString(index))
        .arity("1")
        .required(true)
        .type(String.class)
        .paramLabel(parameter.label())
        .description(description(parameter))
        .build();
  }

  private static ArgSpec option(Parameter<?> parameter) {
    OptionSpec.Builder option =
        OptionSpec.builder("--" + parameter.name()).description(description(parameter));
    return parameter.type() == Boolean.class
        ? option.type(boolean.class).build()
        : option
            .type(String.class)
            .arity("1")
            .paramLabel(parameter.label())
            .required(parameter.isRequired())
            .build();
  }

  private static String description(Parameter<?> parameter) {
    StringJoiner text = new StringJoiner(" ").add(parameter.description());
    if (!parameter.choices().isEmpty()) {
      text.add("One of " + String.join(", ", parameter.choices()) + ".");
    }
    if (parameter.type() != Boolean.class) {
      parameter.defaultValue().ifPresent(value -> text.add("Default: " + value + "."));
    }
    if (parameter.isRequired() && !parameter.isPositional()) {
      text.add("Required.");
    }
    return escaped(text.toString());
  }

  /** Picocli passes descriptions through {@code String.format}. */
  private static String escaped(String text) {
    return text.replace("%", "%%");
  }
}
