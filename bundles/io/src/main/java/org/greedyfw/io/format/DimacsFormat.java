package org.greedyfw.io.format;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.greedyfw.api.data.Graph;
import org.greedyfw.api.io.Format;
import org.greedyfw.api.io.Source;
import org.greedyfw.io.text.Head;
import org.greedyfw.io.text.Lines;
import org.greedyfw.io.value.Entries;
import org.greedyfw.io.value.Weights;
import org.osgi.service.component.annotations.Component;

/** The graphs of the DIMACS challenges: {@code p edge n m}, then m lines {@code e i j}. */
@Component(service = Format.class)
public final class DimacsFormat implements Format {
  private static final String COMMENTS = "c#%";
  private static final int MOST_TITLES = 2;
  private static final Set<String> KINDS =
      Set.of("edge", "edges", "col", "clq", "graph", "sp", "max", "mat", "tw", "td", "ds", "cep");

  @Override
  public String name() {
    return "dimacs";
  }

  @Override
  public String summary() {
    return "Graphs as in the DIMACS challenges: 'p edge n m', then 'e i j'";
  }

  @Override
  public List<String> extensions() {
    return List.of(".col", ".clq", ".dimacs", ".gr");
  }

  @Override
  public boolean reads(Class<?> type) {
    return type == Graph.class;
  }

  @Override
  public Match match(Source source) {
    try {
      Lines lines = Head.lines(source, "", COMMENTS);
      return findProblemLine(lines) ? Match.CERTAIN : Match.NO;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public <T> T read(Source source, Class<T> type) throws IOException {
    Lines lines = Lines.of(source, "", COMMENTS);
    if (!findProblemLine(lines)) {
      throw lines.error("expected 'p edge', and the numbers of vertices and edges");
    }
    if (!KINDS.contains(lines.text(1).toLowerCase(Locale.ROOT))) {
      throw lines.error(
          "a DIMACS problem of the kind " + Lines.quote(lines.text(1)) + " is not a graph");
    }
    long promised = lines.whole(3, "the number of edges", 0, Long.MAX_VALUE);
    int size = Entries.size(lines, 2, promised, "edges");
    Entries entries = new Entries();
    int width = 0;
    while (lines.next()) {
      // A line that starts with n or v describes a vertex.
      String kind = lines.text(0);
      if (kind.equals("n") || kind.equals("v")) {
        continue;
      }
      // The PACE challenges leave out the letter.
      int first = kind.equals("e") || kind.equals("a") ? 1 : 0;
      width = width == 0 ? Math.max(2, Math.min(3, lines.fields() - first)) : width;
      lines.requireFields(first + width, width == 2 ? "e i j" : "e i j weight");
      entries.add(
          (int) lines.whole(first, "a vertex", 1, size) - 1,
          (int) lines.whole(first + 1, "a vertex", 1, size) - 1,
          width == 2 ? 1 : lines.real(first + 2, "the weight"));
    }
    Graph graph =
        entries.toGraph(size, Weights.fixed(width == 3, "each line's last number", source), source);
    // Where edges are listed both ways, some headers count the lines and some the edges.
    if (promised != entries.count()
        && (promised != graph.edges() || 2 * promised != entries.count())) {
      throw lines.error(
          "the file lists " + entries.count() + " edges, and its header says " + promised);
    }
    return type.cast(graph);
  }

  private static boolean findProblemLine(Lines lines) throws IOException {
    for (int k = 0; k <= MOST_TITLES && lines.next(); k++) {
      if (lines.text(0).equals("p") && lines.fields() >= 4) {
        return !lines.isNumber(1) && lines.isNumber(2) && lines.isNumber(3);
      }
      if (lines.text(0).length() == 1) {
        break;
      }
    }
    return false;
  }
}
