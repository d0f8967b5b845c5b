package org.greedyfw.cli;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.greedyfw.api.InputException;
import org.greedyfw.api.Named;
import org.greedyfw.api.command.Command;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;

/** Answers a command line that names no command, or only the first word of some. */
final class Overview {
  private Overview() {}

  static void respond(
      List<String> words, List<Command> commands, List<Named> plugins, PrintWriter out) {
    String first = words.isEmpty() ? "" : words.get(0);
    if (first.equals("--version")) {
      out.println("gfw " + version());
      return;
    }
    List<Command> group =
        commands.stream().filter(it -> it.name().startsWith(first + " ")).toList();
    List<Command> shown = group.isEmpty() ? commands : group;
    List<String> rest = words.subList(group.isEmpty() ? 0 : 1, words.size());
    if (words.isEmpty() || (!rest.isEmpty() && Set.of("--help", "-h").contains(rest.get(0)))) {
      print(shown, group.isEmpty(), out);
      return;
    }
    String choices = shown.stream().map(Command::name).collect(Collectors.joining(", "));
    String typed =
        String.join(" ", words.subList(0, Math.min(words.size(), group.isEmpty() ? 1 : 2)));
    throw new InputException(
        "'" + typed + "' is not a command; the choices are " + choices + hint(plugins));
  }

  private static String hint(List<Named> plugins) {
    String broken =
        plugins.stream()
            .filter(it -> it.unavailableReason().isPresent())
            .map(Named::name)
            .collect(Collectors.joining(", "));
    return broken.isEmpty() ? "" : "; 'gfw list' says what is wrong with " + broken;
  }

  private static void print(List<Command> commands, boolean all, PrintWriter out) {
    List<Map.Entry<String, String>> rows = new ArrayList<>();
    commands.forEach(command -> rows.add(Map.entry("  " + command.name(), command.summary())));
    if (all && FrameworkUtil.getBundle(Overview.class) != null) {
      rows.add(Map.entry("  shell", "Open the Felix shell, where these are gfw:COMMAND"));
    }
    out.println("Usage: gfw [-C FOLDER] [--plugins FOLDER] [--progress] COMMAND [ARGUMENTS]");
    out.println();
    TextReport.printAligned(rows, out);
    out.println();
    out.println("gfw COMMAND --help shows a command's options.");
  }

  private static String version() {
    Bundle bundle = FrameworkUtil.getBundle(Overview.class);
    return bundle == null
        ? Objects.requireNonNullElse(
            Overview.class.getPackage().getImplementationVersion(), "(outside OSGi)")
        : bundle.getVersion().toString();
  }
}
