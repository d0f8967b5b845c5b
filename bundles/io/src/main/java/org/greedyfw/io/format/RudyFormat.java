package org.greedyfw.io.format;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.stream.IntStream;
import org.greedyfw.api.Parameter;
import org.greedyfw.api.Settings;
import org.greedyfw.api.data.BinaryModel;
import org.greedyfw.api.data.Graph;
import org.greedyfw.api.data.SparseMatrix;
import org.greedyfw.api.data.SymmetricMatrix;
import org.greedyfw.api.io.Format;
import org.greedyfw.api.io.Formats;
import org.greedyfw.api.io.Source;
import org.greedyfw.io.text.Head;
import org.greedyfw.io.text.Lines;
import org.greedyfw.io.text.Numerals;
import org.greedyfw.io.text.Row;
import org.greedyfw.io.text.Sheet;
import org.greedyfw.io.text.TextOptions;
import org.osgi.service.component.annotations.Component;

/** The layout of rudy, Gset and Biq Mac: a line {@code n m}, then m lines {@code i j weight}. */
@Component(service = Format.class)
public final class RudyFormat implements Format {
  private static final int MOST_TITLES = 5;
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
  public List<Parameter<?>> parameters() {
    return List.of(TextOptions.ENCODING, TextOptions.DECIMAL);
  }

  @Override
  public boolean reads(Class<?> type) {
    return type == Graph.class || type == SymmetricMatrix.class || type == BinaryModel.class;
  }

  @Override
  public Match match(Source source) {
    List<Row> rows = Head.rows(source);
    int top = headerIndex(rows);
    if (top < 0) {
      return Match.NO;
    }
    List<Row> body = rows.subList(top + 1, rows.size());
    if (body.isEmpty()) {
      return top == 0 && headerFitsPairs(source) ? Match.LIKELY : Match.NO;
    }
    boolean fits =
        body.get(0).width() == 2
            ? top == 0 && source.type() == Graph.class && headerFitsPairs(source)
            : body.get(0).width() > 2
                && Numerals.isNumber(body.get(0).cell(rows.get(top).width() > 2 ? 2 : 0));
    return fits ? Match.LIKELY : Match.NO;
  }

  @Override
  public <T> T read(Source source, Class<T> type) throws IOException {
    boolean graph = type == Graph.class;
    String things = graph ? "edges" : "entries";
    Sheet sheet = Sheet.of(source);
    Lines lines = sheet.lines();
    int top = headerIndex(sheet.sample());
    if (top < 0) {
      lines.next();
      throw lines.error("expected a header with the numbers of vertices and " + things);
    }
    sheet.moveTo(sheet.sample().get(top));
    for (Row row : sheet.sample()) {
      lines.numerals().foresee(row.cell(2));
    }
    CountedList list = new CountedList(lines, 0, things);
    list.read(graph, source);
    list.requireEnd();
    if (!list.isWeighted()
        && list.count <= list.size
        && TextOptions.says(source, Formats.FORMAT, Settings.AUTO)) {
      source.note("the first line is taken as a header; if it is an edge, give --format edges");
    }
    if (graph) {
      return type.cast(list.toGraph(source));
    }
    return type.cast(type == BinaryModel.class ? list.toModel(source) : list.toMatrix(source));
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
    long loops =
        IntStream.range(0, graph.vertices()).filter(vertex -> graph.loop(vertex) != 0).count();
    writer.write(graph.vertices() + " " + (graph.edges() + loops) + "\n");
    for (int vertex = 0; vertex < graph.vertices(); vertex++) {
      if (graph.loop(vertex) != 0) {
        writer.write(line(vertex, vertex, graph.loop(vertex)));
      }
      for (int k = weights.rowStart(vertex); k < weights.rowStart(vertex + 1); k++) {
        if (weights.column(k) > vertex) {
          writer.write(line(vertex, weights.column(k), weights.value(k)));
        }
      }
    }
    writer.flush();
  }

  private static String line(int one, int other, double weight) {
    String text = weight == (int) weight ? Integer.toString((int) weight) : Double.toString(weight);
    return (one + 1) + " " + (other + 1) + " " + text + "\n";
  }

  /** The row of the two counts, after any titles; or −1. Some copies of Gset add a word to it. */
  private static int headerIndex(List<Row> rows) {
    for (int k = 0; k < Math.min(rows.size(), MOST_TITLES + 1); k++) {
      Row row = rows.get(k);
      if (Numerals.isNumber(row.cell(0))) {
        boolean counts = Numerals.isNumber(row.cell(1)) && !Numerals.isNumber(row.cell(2));
        return counts ? k : -1;
      }
    }
    return -1;
  }

  /**
   * Without weights a header looks like an edge. It is taken for a header if every vertex after it
   * is in its range, and its count is either right or too large to be a vertex.
   */
  private static boolean headerFitsPairs(Source source) {
    List<List<String>> lines = Head.words(source, ",;\"", Lines.COMMENTS, PREVIEW_LINES);
    if (lines.isEmpty() || lines.get(0).size() < 2) {
      return false;
    }
    boolean whole = Head.isWhole(source) && lines.size() < PREVIEW_LINES;
    long size = Numerals.count(lines.get(0).get(0));
    long promised = Numerals.count(lines.get(0).get(1));
    LongSummaryStatistics vertices =
        lines.subList(1, Math.max(1, lines.size() - (whole ? 0 : 1))).stream()
            .flatMap(List::stream)
            .mapToLong(Numerals::count)
            .summaryStatistics();
    boolean fromZero = vertices.getMin() == 0;
    if (vertices.getMin() < 0 || vertices.getMax() > size - (fromZero ? 1 : 0)) {
      return false;
    }
    boolean counted =
        whole ? promised == lines.size() - 1 : promised >= lines.size() - 1 && !fromZero;
    return size >= 1 && (counted || promised > size);
  }
}
