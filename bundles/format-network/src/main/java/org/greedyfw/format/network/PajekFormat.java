package org.greedyfw.format.network;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import org.greedyfw.api.data.Graph;
import org.greedyfw.api.io.Format;
import org.greedyfw.api.io.Source;
import org.osgi.service.component.annotations.Component;

/** Pajek's networks: {@code *Vertices n}, and then sections of edges, arcs, lists or a matrix. */
@Component(service = Format.class)
public final class PajekFormat implements Format {

  private static final int MOST_TITLES = 5;

  @Override
  public String name() {
    return "pajek";
  }

  @Override
  public String summary() {
    return "Graphs as Pajek has them: '*Vertices n', then '*Edges' or '*Arcs'";
  }

  @Override
  public List<String> extensions() {
    return List.of(".net", ".paj");
  }

  @Override
  public boolean reads(Class<?> type) {
    return type == Graph.class;
  }

  @Override
  public Match match(Source source) {
    return source
            .headText()
            .lines()
            .map(String::strip)
            .filter(line -> !line.isEmpty() && !PajekReader.isComment(line))
            .limit(MOST_TITLES)
            .anyMatch(line -> line.toLowerCase(Locale.ROOT).startsWith("*vertices"))
        ? Match.CERTAIN
        : Match.NO;
  }

  @Override
  public <T> T read(Source source, Class<T> type) throws IOException {
    return type.cast(new PajekReader(source).read());
  }
}
