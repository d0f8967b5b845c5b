package org.greedyfw.io.format;

import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.greedyfw.api.InputException;
import org.greedyfw.api.data.Graph;
import org.greedyfw.api.io.Network;
import org.greedyfw.api.io.Source;
import org.greedyfw.io.table.EdgeColumns;
import org.greedyfw.io.table.Totals;
import org.greedyfw.io.text.Lines;
import org.greedyfw.io.text.NameTable;
import org.greedyfw.io.text.Numerals;
import org.greedyfw.io.text.Row;
import org.greedyfw.io.text.Sheet;
import org.greedyfw.io.text.TextOptions;
import org.greedyfw.io.value.Entries;
import org.greedyfw.io.value.VertexNames;
import org.greedyfw.io.value.Weights;

/** Streams the rows of a list of edges. */
final class EdgeListReader {
  private final Source source;
  private final Sheet sheet;
  private final Lines lines;
  private final EdgeBanner banner;
  private final EdgeColumns columns;
  private final Weights origin;
  private final NameTable names = new NameTable();
  private final Entries entries = new Entries();
  private final double[] weights = new double[NameTable.QUEUE / 2];
  private int queued;
  private double sum;

  EdgeListReader(Source source) throws IOException {
    this.source = source;
    sheet = Sheet.of(source);
    lines = sheet.lines();
    banner = EdgeBanner.of(source);
    columns = EdgeColumns.of(sheet, banner.konect());
    origin = banner.weightless() ? Weights.NONE : columns.weights();
  }

  Graph read() throws IOException {
    if (origin.isPresent()) {
      sheet.sample().forEach(row -> lines.numerals().foresee(row.cell(origin.field())));
    }
    sheet.moveToData(columns.first(), columns.header());
    Graph graph =
        columns.other() == 1 && columns.first().cell(2).startsWith("{")
            ? readDictionaries()
            : readColumns();
    settleComments(graph);
    noteDoubtfulFirstEdge(graph);
    return graph;
  }

  private Graph readColumns() throws IOException {
    boolean more = true;
    while (more) {
      if (Totals.isNamedIn(lines, 0)
          || (columns.one() > 0 && Totals.isNamedIn(lines, columns.one()))) {
        more = takeEdgeOrTotal();
      } else {
        takeEdge();
        more = sheet.next(columns.width());
      }
      if (queued == weights.length) {
        flush();
      }
    }
    flush();
    Graph graph = entries.toGraph(names.size(), origin, source);
    banner.check(entries.count(), graph, source);
    return VertexNames.attach(graph, names.names(), source);
  }

  private void takeEdge() {
    checkCells();
    enqueue(columns.one(), "L");
    enqueue(columns.other(), "R");
    double weight = origin.isPresent() ? lines.real(origin.field(), "the weight") : 1;
    weights[queued++] = weight;
    sum += weight;
  }

  /**
   * A last row named as a total is left out if it is no edge, or if it adds up. Returns whether
   * more follow.
   */
  private boolean takeEdgeOrTotal() throws IOException {
    flush();
    long line = lines.number();
    double before = sum;
    boolean addsUp =
        Totals.addsUp(
            lines.value(origin.isPresent() ? origin.field() : columns.other()),
            before,
            origin.isPresent());
    InputException fault = null;
    try {
      takeEdge();
    } catch (InputException noEdge) {
      fault = noEdge;
    }
    boolean more = sheet.next(columns.width());
    if (fault != null && (more || entries.count() == 0)) {
      throw fault;
    }
    if (!more && entries.count() > 0) {
      Totals.note(source, line, fault != null || addsUp);
      if (fault != null || addsUp) {
        names.clearQueue();
        queued = 0;
      }
    }
    return more;
  }

  /** NetworkX writes an edge's attributes as a dictionary. */
  private Graph readDictionaries() throws IOException {
    Network network = source.network();
    do {
      checkCells();
      network.addEdge(
          lines.number(),
          lines.text(0),
          lines.text(1),
          PythonDictionary.parse(lines.text(2).strip(), lines));
    } while (sheet.next(columns.width()));
    return network.build();
  }

  private void checkCells() {
    if (!columns.isHeaded() && !banner.konect()) {
      int width = columns.width();
      lines.requireFields(
          width,
          width == 2
              ? "vertex vertex"
              : width == 3 && columns.one() == 0 ? "vertex vertex weight" : "as in the first row");
    } else if (lines.fields() > columns.width() && !banner.konect()) {
      throw lines.error(
          "the row has " + lines.fields() + " cells, and the header has " + columns.width());
    }
  }

  private void flush() {
    int[] ends = names.numberQueue();
    for (int k = 0; k < queued; k++) {
      entries.add(ends[2 * k], ends[2 * k + 1], weights[k]);
    }
    queued = 0;
  }

  private void enqueue(int column, String side) {
    if (lines.isEmpty(column)) {
      throw lines.error("cell " + (column + 1) + " is empty");
    }
    if (banner.bipartite()) {
      names.enqueue(side + lines.text(column));
    } else {
      names.enqueue(lines, column);
    }
  }

  /**
   * An edge that was commented out starts with a number or a known vertex. Any other may start with
   * a hashtag, and so may all of them if some vertex does. At the top of a file of words, a remark
   * looks the same.
   */
  private void settleComments(Graph graph) {
    if (sheet.commentedRows().isEmpty()) {
      return;
    }
    Set<String> vertices =
        IntStream.range(0, graph.vertices()).mapToObj(graph::name).collect(Collectors.toSet());
    boolean tags = vertices.stream().anyMatch(name -> name.startsWith("#"));
    boolean remarks = !columns.isHeaded() && !origin.isPresent();
    sheet
        .commentedRows()
        .settle(
            source,
            (name, line) ->
                tags
                    || !(Numerals.isNumber(name)
                        || vertices.contains(name)
                        || (remarks && line < columns.first().line())));
  }

  /**
   * Nothing but this tells a title from an edge above two columns of words, or pandas' 0,1,2 from
   * one.
   */
  private void noteDoubtfulFirstEdge(Graph graph) {
    if (columns.isHeaded()
        || graph.edges() < 2
        || !TextOptions.isOpen(source, TextOptions.HEADER)) {
      return;
    }
    Row first = columns.first();
    boolean alone =
        columns.width() == 2
            && !Numerals.isNumber(first.cell(0))
            && graph.weights().rowStart(2) == 2
            && graph.weights().get(0, 1) != 0;
    if (alone || (lines.delimiter() == ',' && first.cells().equals(List.of("0", "1", "2")))) {
      source.note(
          "line "
              + first.line()
              + " is read as an edge"
              + (alone ? " that touches no other" : "")
              + "; if it is a header, give --header yes");
    }
  }
}
