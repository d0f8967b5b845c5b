package org.greedyfw.cli;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.greedyfw.api.Arguments;
import org.greedyfw.api.Parameter;
import org.greedyfw.api.Settings;
import org.greedyfw.api.io.Formats;

/**
 * The options with which each file of a command is read, and what the summary says of the reading.
 */
final class InputFiles {
  /** These speak of the problem's own files, not of a warm start beside them. */
  private static final List<Parameter<?>> OF_THE_PROBLEM =
      List.of(Formats.ARRAY, Formats.INSTANCE, Formats.TRANSPOSE, Formats.WEIGHTS);

  private final List<Parameter<?>> parameters;
  private final Arguments arguments;
  private final List<String> positional;
  private final Map<String, String> descriptions = new LinkedHashMap<>();

  InputFiles(List<Parameter<?>> parameters, Arguments arguments) {
    this.parameters = parameters;
    this.arguments = arguments;
    positional =
        parameters.stream()
            .filter(it -> it.isPositional() && it.type() == Path.class && !it.isOutput())
            .map(Parameter::name)
            .toList();
  }

  /** With several inputs, {@code --array A,b} names an array for each. */
  Arguments optionsFor(Parameter<Path> file) {
    Arguments options = without(List.of());
    String[] arrays = options.find(Formats.ARRAY).orElse("").split(",", -1);
    int index = positional.indexOf(file.name());
    return arrays.length > 1 && arrays.length == positional.size() && index >= 0
        ? options.with(Formats.ARRAY, arrays[index])
        : options;
  }

  Arguments optionsForOthers() {
    return without(OF_THE_PROBLEM).with(Formats.FORMAT, Settings.AUTO);
  }

  Consumer<String> describer(Parameter<Path> file) {
    Path path = arguments.get(file);
    String name =
        path.toString().equals("-") ? "standard input" : String.valueOf(path.getFileName());
    return description -> descriptions.put(file.name(), name + " as " + description);
  }

  /** The summary's first line; none if no file was read. */
  List<Map.Entry<String, String>> lines() {
    return descriptions.isEmpty()
        ? List.of()
        : List.of(Map.entry("Read", String.join("; ", descriptions.values())));
  }

  /** A command's own option may have the name of one for reading, and then means something else. */
  private Arguments without(List<Parameter<?>> unwanted) {
    List<Parameter<?>> reading =
        Stream.concat(OF_THE_PROBLEM.stream(), Stream.of(Formats.COMMENTS)).toList();
    Arguments options = Arguments.none();
    for (Parameter<?> parameter : parameters) {
      boolean redefined =
          !reading.contains(parameter)
              && reading.stream().anyMatch(it -> it.name().equals(parameter.name()));
      if (!redefined && !unwanted.contains(parameter) && arguments.find(parameter).isPresent()) {
        options = options.with(parameter.name(), arguments.get(parameter));
      }
    }
    return options;
  }
}
