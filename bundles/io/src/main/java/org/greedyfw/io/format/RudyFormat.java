package org.greedyfw.io.format;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.greedyfw.api.data.Graph;
import org.greedyfw.api.data.SparseMatrix;
import org.greedyfw.api.data.SymmetricMatrix;
import org.greedyfw.api.io.Format;
import org.greedyfw.api.io.Source;
import org.greedyfw.io.text.Lines;
import org.osgi.service.component.annotations.Component;

/** The layout of rudy, Gset and Biq Mac: a line {@code n m}, then m lines {@code i j weight}. */
@Component(service = Format.class)
public final class RudyFormat implements Format {
  private static final String COMMENTS = "#%";
  private static final int PREVIEW_LINES = 1000;

  @Override
  public String name() {
    return "rudy";
  }

  @Override
  public String summary() {
    return "Graphs and sparse symmetric matrices as in Gset and Biq Mac: 'n m', then 'i j w'";
  }

  @Override
  public List<String> extensions() {
    return List.of(".rudy", ".rud", ".mc", ".sparse");
  }

  @Override
  public boolean reads(Class<?> type) {
    return type == Graph.class || type == SymmetricMatrix.class;
  }

  @Override
  public Match match(Source source) {
    List<List<String>> start = Lines.preview(source, "", COMMENTS, 2);
    if (start.isEmpty() || !isHeader(start.get(0))) {
      return Match.NO;
    }
    boolean edgeList =
        (start.size() == 1 || start.get(1).size() == 2)
            && start.get(0).size() == 2
            && !headerFitsPairs(source);
    return edgeList ? Match.NO : Match.LIKELY;
  }

  @Override
  public <T> T read(Source source, Class<T> type) throws IOException {
    boolean graph = type == Graph.class;
    String things = graph ? "edges" : "entries";
    Lines lines = Lines.of(source, "", COMMENTS);
    // Some copies of Gset put a word after the two counts.
    if (!lines.next() || lines.fields() < 2 || (lines.fields() > 2 && lines.isNumber(2))) {
      throw lines.error("expected a header with the numbers of vertices and " + things);
    }
    long claimedSize = lines.whole(0, "the number of vertices", 1, Long.MAX_VALUE);
    long promised = lines.whole(1, "the number of " + things, 0, Long.MAX_VALUE);
    lines.requireMemory(
        Entries.BYTES_PER_VERTEX * claimedSize + Entries.BYTES_PER_ENTRY * promised,
        "a problem with " + claimedSize + " vertices and " + promised + " " + things);
    int size = (int) lines.whole(0, "the number of vertices", 1, Integer.MAX_VALUE - 16);
    Entries entries = new Entries();
    boolean weighted = true;
    for (long k = 0; k < promised; k++) {
      if (!lines.next()) {
        throw lines.error(
            "the file ends after " + k + " of the " + promised + " " + things + " in its header");
      }
      weighted = k == 0 ? !graph || lines.fields() != 2 : weighted;
      lines.requireFields(weighted ? 3 : 2, weighted ? "i j weight" : "i j");
      int one = (int) lines.whole(0, "a vertex", 1, size) - 1;
      int other = (int) lines.whole(1, "a vertex", 1, size) - 1;
      entries.add(one, other, weighted ? lines.real(2, "the weight") : 1);
    }
    if (lines.next()) {
      throw lines.error("the file goes on after the " + promised + " " + things + " in its header");
    }
    return type.cast(
        graph ? entries.toGraph(size, weighted, source) : entries.toSymmetricMatrix(size, source));
  }

  @Override
  public boolean writes(Object value) {
    return value instanceof Graph;
  }

  @Override
  public void write(Object value, OutputStream out) throws IOException {
    Graph graph = (Graph) value;
    SparseMatrix weights = graph.weights();
    Writer writer = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
    writer.write(graph.vertices() + " " + graph.edges() + "\n");
    for (int vertex = 0; vertex < graph.vertices(); vertex++) {
      for (int k = weights.rowStart(vertex); k < weights.rowStart(vertex + 1); k++) {
        if (weights.column(k) > vertex) {
          double weight = weights.value(k);
          String text =
              weight == (int) weight ? Integer.toString((int) weight) : Double.toString(weight);
          writer.write((vertex + 1) + " " + (weights.column(k) + 1) + " " + text + "\n");
        }
      }
    }
    writer.flush();
  }

  private static boolean isHeader(List<String> fields) {
    return fields.size() >= 2
        && Lines.isNumber(fields.get(0))
        && Lines.isNumber(fields.get(1))
        && (fields.size() == 2 || !Lines.isNumber(fields.get(2)));
  }

  /**
   * Without weights a header looks like an edge. It is taken for a header if every vertex after it
   * is in its range, and its count is either right or too large to be a vertex.
   */
  private static boolean headerFitsPairs(Source source) {
    List<List<String>> lines = Lines.preview(source, "", COMMENTS, PREVIEW_LINES);
    double size = number(lines.get(0).get(0));
    double promised = number(lines.get(0).get(1));
    boolean inRange =
        lines.stream()
            .skip(1)
            .flatMap(List::stream)
            .mapToDouble(RudyFormat::number)
            .allMatch(vertex -> vertex >= 1 && vertex <= size);
    boolean counted =
        lines.size() < PREVIEW_LINES ? promised == lines.size() - 1 : promised >= lines.size() - 1;
    return size >= 1 && inRange && (counted || promised > size);
  }

  private static double number(String text) {
    return text.matches("\\d{1,18}") ? (double) Long.parseLong(text) : Double.NaN;
  }
}
