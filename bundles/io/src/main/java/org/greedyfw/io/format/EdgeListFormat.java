package org.greedyfw.io.format;

import java.io.IOException;
import java.util.List;
import org.greedyfw.api.Parameter;
import org.greedyfw.api.data.Graph;
import org.greedyfw.api.io.Format;
import org.greedyfw.api.io.Formats;
import org.greedyfw.api.io.Source;
import org.greedyfw.io.table.GraphLayout;
import org.greedyfw.io.text.TextOptions;
import org.osgi.service.component.annotations.Component;

/** One edge to a line: two names and perhaps a weight, or any columns under a header. */
@Component(service = Format.class)
public final class EdgeListFormat implements Format {
  @Override
  public String name() {
    return "edges";
  }

  @Override
  public String summary() {
    return "Graphs as lists of edges: two vertex names and perhaps a weight on each line";
  }

  @Override
  public List<String> extensions() {
    return List.of(".edges", ".edgelist", ".konect");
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
    if (EdgeBanner.of(source).konect()) {
      return Match.CERTAIN;
    }
    return switch (GraphLayout.of(source)) {
      case NAMED_EDGES -> Match.LIKELY;
      case EDGES -> Match.POSSIBLE;
      default -> Match.NO;
    };
  }

  @Override
  public <T> T read(Source source, Class<T> type) throws IOException {
    return type.cast(new EdgeListReader(source).read());
  }
}
