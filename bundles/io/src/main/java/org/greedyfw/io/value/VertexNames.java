package org.greedyfw.io.value;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.greedyfw.api.data.Graph;
import org.greedyfw.api.io.Source;
import org.greedyfw.io.text.Lines;

/** Names the vertices of a graph, and points out names that may be slips. */
public final class VertexNames {
  private static final Set<String> MISSING =
      Set.of("NA", "NaN", "nan", "N/A", "#N/A", "<NA>", "null", "NULL", "None");

  private VertexNames() {}

  /** The graph with these names. */
  public static Graph attach(Graph graph, List<String> names, Source source) {
    noteTwins(names, source);
    for (String name : names) {
      if (!name.isEmpty()
          && name.length() <= "#N/A".length()
          && "Nn#<".indexOf(name.charAt(0)) >= 0
          && MISSING.contains(name)) {
        source.note(
            Lines.quote(name) + " is read as a vertex, though it may stand for a missing one");
      }
    }
    return graph.withNames(names);
  }

  /** Sorted hashes find the rare twins without a table of all the names. */
  private static void noteTwins(List<String> names, Source source) {
    if (names.stream().allMatch(name -> folded(name).equals(name))) {
      return;
    }
    int[] hashes = names.stream().mapToInt(name -> folded(name).hashCode()).sorted().toArray();
    Set<Integer> shared = new HashSet<>();
    for (int k = 1; k < hashes.length; k++) {
      if (hashes[k] == hashes[k - 1]) {
        shared.add(hashes[k]);
      }
    }
    Map<String, String> spellings = new HashMap<>();
    List<String> pairs = new ArrayList<>();
    for (String name : shared.isEmpty() ? List.<String>of() : names) {
      String twin =
          shared.contains(folded(name).hashCode())
              ? spellings.putIfAbsent(folded(name), name)
              : null;
      if (twin != null) {
        pairs.add(Lines.quote(twin) + " and " + Lines.quote(name));
      }
    }
    if (!pairs.isEmpty()) {
      source.note(
          "names that differ only in letter case or in Unicode form are distinct vertices: "
              + pairs.get(0)
              + (pairs.size() > 1 ? ", and " + (pairs.size() - 1) + " more" : ""));
    }
  }

  private static String folded(String name) {
    for (int i = 0; i < name.length(); i++) {
      if (name.charAt(i) > '~') {
        return Normalizer.normalize(name, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
      }
    }
    return name.toLowerCase(Locale.ROOT);
  }
}
