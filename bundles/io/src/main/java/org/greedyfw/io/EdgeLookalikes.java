package org.greedyfw.io;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.greedyfw.api.io.Source;
import org.greedyfw.io.text.Head;
import org.greedyfw.io.text.Numerals;

/** The layouts of graphs whose lines could pass for edges. */
final class EdgeLookalikes {
  private static final int JUDGED_LINES = 60;

  /** The kinds of interaction that Cytoscape suggests, and those of Pathway Commons. */
  private static final String INTERACTION =
      "p[pdrm]|mp|rc|cr|gl|interacts.with|controls-.*|in-complex-with|activates|inhibits";

  /** So few words, each so often between two numbers, are no vertices. */
  private static final int FEW_KINDS = 3;

  private static final int LINES_FOR_A_KIND = 4;

  private EdgeLookalikes() {}

  static Optional<String> name(Source source) {
    List<List<String>> lines = Head.words(source, "", "", JUDGED_LINES);
    String name = source.name().toLowerCase(Locale.ROOT);
    if (name.endsWith(".lgl") || isLgl(lines)) {
      return Optional.of("LGL");
    }
    return name.endsWith(".sif") || isSif(lines) ? Optional.of("SIF") : Optional.empty();
  }

  /** Each vertex stands after "# ", above a line for each neighbour, with perhaps a weight. */
  private static boolean isLgl(List<List<String>> lines) {
    int groups = 0;
    String vertex = "";
    boolean opened = false;
    for (List<String> words : lines) {
      if (words.size() == 2 && words.get(0).equals("#")) {
        vertex = words.get(1);
        opened = true;
      } else if (vertex.isEmpty() || !isNeighbour(words, vertex)) {
        return false;
      } else {
        groups += opened ? 1 : 0;
        opened = false;
      }
    }
    return groups > 1;
  }

  /** A list of edges may have comments between its groups, but not of this kind. */
  private static boolean isNeighbour(List<String> words, String vertex) {
    return words.size() == 1
        || (words.size() == 2
            && Numerals.isNumber(words.get(1))
            && !words.get(0).equals(vertex)
            && Numerals.isNumber(words.get(0)) == Numerals.isNumber(vertex));
  }

  /** Each line is a vertex, a kind of interaction and its partners, or a vertex alone. */
  private static boolean isSif(List<List<String>> lines) {
    List<List<String>> joined = lines.stream().filter(words -> words.size() > 1).toList();
    if (joined.isEmpty()
        || joined.stream().anyMatch(words -> words.size() < 3 || Numerals.isNumber(words.get(1)))) {
      return false;
    }
    List<String> kinds = joined.stream().map(words -> words.get(1)).distinct().toList();
    boolean betweenNumbers =
        joined.stream()
            .allMatch(
                words -> Numerals.count(words.get(0)) >= 0 && Numerals.count(words.get(2)) >= 0);
    return kinds.stream().allMatch(kind -> kind.matches(INTERACTION))
        || (betweenNumbers
            && joined.size() >= LINES_FOR_A_KIND * kinds.size()
            && kinds.size() <= FEW_KINDS);
  }
}
