package org.greedyfw.cli;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.greedyfw.api.Parameter;
import org.greedyfw.api.command.Command;

/** The help for one command. */
final class HelpPage {
  private HelpPage() {}

  static void print(Command command, List<Parameter<?>> parameters, PrintWriter out) {
    StringJoiner usage = new StringJoiner(" ", "Usage: gfw ", " [OPTIONS]").add(command.name());
    List<Map.Entry<String, String>> rows = new ArrayList<>();
    for (Parameter<?> parameter : parameters) {
      if (parameter.isRequired()) {
        usage.add(synopsis(parameter));
      }
      rows.add(Map.entry("  " + synopsis(parameter), description(parameter)));
    }
    rows.add(Map.entry("  --help", "Show this help."));
    out.println(usage);
    out.println(command.summary());
    out.println();
    TextReport.printAligned(rows, out);
  }

  private static String synopsis(Parameter<?> parameter) {
    if (parameter.isPositional()) {
      return parameter.label();
    }
    return "--"
        + parameter.name()
        + (parameter.type() == Boolean.class ? "" : " " + parameter.label());
  }

  private static String description(Parameter<?> parameter) {
    StringJoiner text = new StringJoiner(" ").add(parameter.description());
    if (!parameter.choices().isEmpty()) {
      text.add("One of " + String.join(", ", parameter.choices()) + ".");
    }
    if (parameter.type() != Boolean.class) {
      parameter.defaultValue().ifPresent(value -> text.add("Default: " + value + "."));
    }
    return text.toString();
  }
}
