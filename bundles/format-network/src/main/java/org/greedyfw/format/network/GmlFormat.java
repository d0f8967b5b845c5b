package org.greedyfw.format.network;

import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.greedyfw.api.InputException;
import org.greedyfw.api.data.Graph;
import org.greedyfw.api.io.Format;
import org.greedyfw.api.io.Network;
import org.greedyfw.api.io.Source;
import org.osgi.service.component.annotations.Component;

/**
 * GML: nested lists of keys and values. It is parsed here, since JGraphT's reader drops a faulty
 * edge or weight in silence.
 */
@Component(service = Format.class)
public final class GmlFormat implements Format {

  /** The most keys before the graph, such as Creator and Version. */
  private static final int MOST_PREAMBLE = 10;

  @Override
  public String name() {
    return "gml";
  }

  @Override
  public String summary() {
    return "Graphs in GML";
  }

  @Override
  public List<String> extensions() {
    return List.of(".gml");
  }

  @Override
  public boolean reads(Class<?> type) {
    return type == Graph.class;
  }

  @Override
  public Match match(Source source) {
    String head = source.headText();
    try {
      return head.contains("graph") && findGraph(new GmlTokens(new StringReader(head)))
          ? Match.CERTAIN
          : Match.NO;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public <T> T read(Source source, Class<T> type) throws IOException {
    GmlTokens tokens = new GmlTokens(source.text());
    if (!findGraph(tokens)) {
      throw source.error(tokens.line, "expected 'graph ['");
    }
    Network network = source.network();
    while (nextKey(tokens, source)) {
      String key = tokens.text;
      long line = tokens.line;
      if (nextValue(tokens, source) == GmlTokens.Kind.OPEN) {
        Map<String, String> values = readList(tokens, source);
        if (key.equals("node")) {
          network.addVertex(
              line,
              values.getOrDefault("id", ""),
              values.getOrDefault("label", values.getOrDefault("name", "")));
        } else if (key.equals("edge")) {
          String from = Objects.requireNonNullElse(values.remove("source"), "");
          String to = Objects.requireNonNullElse(values.remove("target"), "");
          network.addEdge(line, from, to, values);
        }
      }
    }
    if (tokens.advance() == GmlTokens.Kind.CLOSE
        || (tokens.kind == GmlTokens.Kind.WORD
            && List.of("graph", "node", "edge").contains(tokens.text))) {
      throw source.error(tokens.line, "the file goes on after its graph");
    }
    return type.cast(network.build());
  }

  private static boolean findGraph(GmlTokens tokens) throws IOException {
    for (int k = 0; k < MOST_PREAMBLE && tokens.advance() == GmlTokens.Kind.WORD; k++) {
      boolean graph = tokens.text.equals("graph");
      if (tokens.advance() == GmlTokens.Kind.OPEN) {
        return graph;
      }
    }
    return false;
  }

  /**
   * The plain values of a list that has just opened. The lists within it, such as graphics, are
   * passed over.
   */
  private static Map<String, String> readList(GmlTokens tokens, Source source) throws IOException {
    Map<String, String> values = new LinkedHashMap<>();
    for (int depth = 1; depth > 0; ) {
      if (!nextKey(tokens, source)) {
        depth--;
        continue;
      }
      String key = tokens.text;
      if (nextValue(tokens, source) == GmlTokens.Kind.OPEN) {
        if (key.equals("node") || key.equals("edge")) {
          throw source.error(tokens.line, "a list before this " + key + " is not closed");
        }
        depth++;
      } else if (depth == 1
          && values.putIfAbsent(key, tokens.text) != null
          && List.of("id", "source", "target", "weight").contains(key)) {
        throw source.error(tokens.line, "the key " + key + " is given twice");
      }
    }
    return values;
  }

  /** Moves to the next key; false at the end of its list. */
  private static boolean nextKey(GmlTokens tokens, Source source) throws IOException {
    GmlTokens.Kind kind = tokens.advance();
    if (kind != GmlTokens.Kind.CLOSE
        && (kind != GmlTokens.Kind.WORD
            || !Character.isJavaIdentifierStart(tokens.text.charAt(0)))) {
      throw unexpected("a key or ]", tokens, source);
    }
    return kind == GmlTokens.Kind.WORD;
  }

  private static GmlTokens.Kind nextValue(GmlTokens tokens, Source source) throws IOException {
    return switch (tokens.advance()) {
      case WORD, STRING, OPEN -> tokens.kind;
      case CLOSE, OPEN_STRING, END -> throw unexpected("a value", tokens, source);
    };
  }

  private static InputException unexpected(String wanted, GmlTokens tokens, Source source) {
    return source.error(
        tokens.line,
        switch (tokens.kind) {
          case END -> "the file ends inside the graph, so it may be cut short";
          case OPEN_STRING -> "a quotation mark is not closed";
          default -> "expected " + wanted;
        });
  }
}
