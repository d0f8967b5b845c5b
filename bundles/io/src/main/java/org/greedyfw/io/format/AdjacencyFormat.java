package org.greedyfw.io.format;

import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import org.greedyfw.api.Parameter;
import org.greedyfw.api.Settings;
import org.greedyfw.api.data.Graph;
import org.greedyfw.api.io.Format;
import org.greedyfw.api.io.Formats;
import org.greedyfw.api.io.Source;
import org.greedyfw.io.table.GraphLayout;
import org.greedyfw.io.table.NumberTable;
import org.greedyfw.io.text.Sheet;
import org.greedyfw.io.text.TextOptions;
import org.greedyfw.io.value.Adjacency;
import org.greedyfw.io.value.VertexNames;
import org.osgi.service.component.annotations.Component;

/** A graph as a square table of weights, with or without the names of its vertices. */
@Component(service = Format.class)
public final class AdjacencyFormat implements Format {
  @Override
  public String name() {
    return "adjacency";
  }

  @Override
  public String summary() {
    return "Graphs as square tables of weights, in CSV, TSV or plain columns";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(
        TextOptions.ENCODING,
        TextOptions.DECIMAL,
        TextOptions.HEADER,
        TextOptions.ROW_NAMES,
        Formats.COMMENTS);
  }

  @Override
  public boolean reads(Class<?> type) {
    return type == Graph.class;
  }

  @Override
  public Match match(Source source) {
    return switch (GraphLayout.of(source)) {
      case EVIDENT_MATRIX -> Match.LIKELY;
      case MATRIX -> Match.POSSIBLE;
      default -> Match.NO;
    };
  }

  @Override
  public <T> T read(Source source, Class<T> type) throws IOException {
    NumberTable table = NumberTable.of(Sheet.of(source), true);
    Adjacency adjacency = new Adjacency();
    table.forEachRowOfSquare(
        adjacency::addRow,
        "; if it lists edges, put a header that names the columns source, target and weight");
    if (table.hasTwoModes() && TextOptions.says(source, Formats.FORMAT, Settings.AUTO)) {
      if (!adjacency.isSymmetricWithOneDiagonal()) {
        throw source.error(
            "the rows and the columns name different things; list the edges of a two-mode network, or give --format adjacency if they are the same vertices");
      }
      source.note("the rows have other names than the columns, whose names are used");
    }
    List<String> names = table.namesOfSquare();
    if (new HashSet<>(names).size() < names.size()) {
      throw source.error("two vertices have the same name");
    }
    if (names.isEmpty() && table.columns() <= 4) {
      source.note("read as an adjacency matrix (see --format)");
    }
    Graph graph = adjacency.toGraph(source);
    return type.cast(names.isEmpty() ? graph : VertexNames.attach(graph, names, source));
  }
}
