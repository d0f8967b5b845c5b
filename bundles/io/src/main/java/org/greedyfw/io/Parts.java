package org.greedyfw.io;

import java.util.List;
import java.util.function.Predicate;
import org.greedyfw.api.io.Formats;
import org.greedyfw.api.io.Source;
import org.greedyfw.io.text.Lines;

/** Picks one of the arrays or sheets that a file holds. */
final class Parts {
  private Parts() {}

  static String choose(Source source, String kind, List<String> names, Predicate<String> fits) {
    if (names.isEmpty()) {
      throw source.error("the file holds no " + kind + " that can be read");
    }
    String wanted = source.options().find(Formats.ARRAY).orElse("");
    String chosen =
        wanted.isEmpty()
            ? onlyFitting(source, kind, names, fits)
            : named(source, kind, names, wanted);
    source.describe(kind + " " + Lines.quote(chosen));
    return chosen;
  }

  private static String onlyFitting(
      Source source, String kind, List<String> names, Predicate<String> fits) {
    List<String> fitting = names.size() == 1 ? names : names.stream().filter(fits).toList();
    if (fitting.size() != 1) {
      throw source.error(
          (fitting.isEmpty()
                  ? "no " + kind + " has the shape that is needed (" + Lines.list(names)
                  : "several " + kind + "s could serve (" + Lines.list(fitting))
              + "); name one with --array");
    }
    if (names.size() > 1) {
      source.note(
          "left out: "
              + Lines.list(names.stream().filter(name -> !fitting.contains(name)).toList())
              + " (see --array)");
    }
    return fitting.get(0);
  }

  /** A field of a structure may go by its last name. */
  private static String named(Source source, String kind, List<String> names, String wanted) {
    List<String> found =
        names.contains(wanted)
            ? List.of(wanted)
            : names.stream().filter(name -> name.endsWith("." + wanted)).toList();
    if (found.size() != 1) {
      throw source.error(
          "the file has no " + kind + " " + Lines.quote(wanted) + "; it has " + Lines.list(names));
    }
    return found.get(0);
  }
}
