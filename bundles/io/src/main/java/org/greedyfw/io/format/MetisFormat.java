package org.greedyfw.io.format;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.greedyfw.api.data.Graph;
import org.greedyfw.api.data.SparseMatrix;
import org.greedyfw.api.io.Format;
import org.greedyfw.api.io.Source;
import org.greedyfw.io.text.Head;
import org.greedyfw.io.text.Lines;
import org.greedyfw.io.text.Numerals;
import org.greedyfw.io.value.Entries;
import org.greedyfw.io.value.Weights;
import org.osgi.service.component.annotations.Component;

/** The graphs of METIS and Chaco: {@code n m}, then a line of neighbours for each vertex. */
@Component(service = Format.class)
public final class MetisFormat implements Format {
  private static final int JUDGED_LINES = 2000;

  @Override
  public String name() {
    return "metis";
  }

  @Override
  public String summary() {
    return "Graphs as METIS has them: 'n m', then each vertex's neighbours on a line";
  }

  @Override
  public List<String> extensions() {
    return List.of(".graph", ".metis", ".chaco");
  }

  @Override
  public boolean reads(Class<?> type) {
    return type == Graph.class;
  }

  /** Nothing marks such a file, but lists of neighbours that agree are no accident. */
  @Override
  public Match match(Source source) {
    Lines lines = Head.lines(source, "", Lines.COMMENTS);
    try {
      return lines.next() && Header.isPlausible(lines.texts())
          ? judge(lines, Header.of(lines), Head.isWhole(source))
          : Match.NO;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public <T> T read(Source source, Class<T> type) throws IOException {
    Lines lines = Lines.of(source, "", Lines.COMMENTS);
    if (!lines.next() || !Header.isPlausible(lines.texts())) {
      throw lines.error("expected a header with the numbers of vertices and edges");
    }
    Header header = Header.of(lines);
    int size = Entries.size(lines, 0, header.edges(), "edges");
    Entries arcs = new Entries();
    // The blank lines of isolated vertices at the end may have been trimmed.
    for (int vertex = 0; vertex < size && lines.nextOrBlank(); vertex++) {
      if (!header.fits(lines.fields())) {
        throw lines.error("vertex " + (vertex + 1) + " lacks a weight that the header announces");
      }
      for (int k = header.leading(); k < lines.fields(); k += header.step()) {
        int other = (int) lines.whole(k, "a vertex", 1, size) - 1;
        arcs.add(vertex, other, header.weighted() ? lines.real(k + 1, "the weight") : 1);
      }
    }
    lines.requireEnd(size, "vertices");
    Entries entries = arcs.upperTriangle();
    if (arcs.count() != 2 * header.edges() && entries.count() != header.edges()) {
      throw lines.error(
          "the file lists "
              + arcs.count()
              + " neighbours, and the "
              + header.edges()
              + " edges in its header need twice their number");
    }
    requireMutual(arcs.toMatrix(size, size), source);
    return type.cast(
        entries.toGraph(
            size, Weights.fixed(header.weighted(), "the lists of neighbours", source), source));
  }

  private static void requireMutual(SparseMatrix arcs, Source source) {
    for (int vertex = 0; vertex < arcs.rows(); vertex++) {
      for (int k = arcs.rowStart(vertex); k < arcs.rowStart(vertex + 1); k++) {
        if (arcs.get(arcs.column(k), vertex) != arcs.value(k)) {
          throw source.error(
              "vertex "
                  + (vertex + 1)
                  + " lists "
                  + (arcs.column(k) + 1)
                  + ", which does not list it alike; a blank line counts as a vertex");
        }
      }
    }
  }

  private static Match judge(Lines lines, Header header, boolean whole) throws IOException {
    List<Set<Long>> lists = new ArrayList<>();
    Set<Integer> widths = new HashSet<>();

    while (lists.size() < JUDGED_LINES && lines.nextOrBlank()) {
      Set<Long> neighbours = new HashSet<>();
      for (int k = header.leading(); k < lines.fields(); k += header.step()) {
        long other = Numerals.count(lines.text(k));
        boolean valid = other >= 1 && other <= header.size() && other != lists.size() + 1;
        if (!valid || !neighbours.add(other)) {
          // The head may end in the middle of a number.
          return whole || lines.next() ? Match.NO : verdict(lists, widths.size() > 1, -1);
        }
      }
      if (lines.fields() > 0) {
        widths.add(lines.fields());
      }
      lists.add(neighbours);
    }
    if (whole && lists.size() < JUDGED_LINES) {
      return verdict(lists, widths.size() > 1, header.edges());
    }
    return verdict(lists.subList(0, Math.max(0, lists.size() - 1)), widths.size() > 1, -1);
  }

  /** Judges the first lists, or all of them if the number of {@code edges} is given. */
  private static Match verdict(List<Set<Long>> lists, boolean ragged, long edges) {
    long arcs = lists.stream().mapToLong(Set::size).sum();
    long mutual = mutualArcs(lists);
    // Lines of one width may be edges, so they must add up or at least bear each other out.
    boolean evident = edges >= 0 ? mutual == arcs && arcs == 2 * edges : mutual > 0;
    return mutual >= 0 && arcs > 0 && (evident || ragged) ? Match.LIKELY : Match.NO;
  }

  /** How many arcs among these vertices there are, or −1 if one is not returned. */
  private static long mutualArcs(List<Set<Long>> lists) {
    long count = 0;
    for (int vertex = 0; vertex < lists.size(); vertex++) {
      for (long other : lists.get(vertex)) {
        if (other >= 1 && other <= lists.size()) {
          if (!lists.get((int) other - 1).contains(vertex + 1L)) {
            return -1;
          }
          count++;
        }
      }
    }
    return count;
  }

  /**
   * The line {@code n m fmt ncon}. The digits of fmt announce sizes of vertices, ncon weights of
   * vertices, and weights of edges.
   *
   * @param leading how many numbers come before a vertex's neighbours
   */
  private record Header(long size, long edges, int leading, boolean weighted) {
    static boolean isPlausible(List<String> words) {
      for (String word : words) {
        if (Numerals.count(word) < 0) {
          return false;
        }
      }
      return words.size() == 2
          || (words.size() > 2
              && words.size() <= 4
              && words.get(2).matches("0*[01]{1,3}")
              && (words.size() == 3 || words.get(3).length() < 6));
    }

    static Header of(Lines lines) {
      long code = Math.max(0, Numerals.count(lines.text(2)));
      long weights = code / 10 % 10 * Math.max(1, Numerals.count(lines.text(3)));
      return new Header(
          Numerals.count(lines.text(0)),
          Numerals.count(lines.text(1)),
          (int) (code / 100 + weights),
          code % 10 == 1);
    }

    int step() {
      return weighted ? 2 : 1;
    }

    boolean fits(int fields) {
      return fields >= leading && (fields - leading) % step() == 0;
    }
  }
}
