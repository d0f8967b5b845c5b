package org.greedyfw.format.network;

import java.io.BufferedReader;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.greedyfw.api.data.Graph;
import org.greedyfw.api.data.Memory;
import org.greedyfw.api.io.Network;
import org.greedyfw.api.io.Source;

/** Streams the sections of a Pajek file. Partitions, vectors and drawing hints are passed over. */
final class PajekReader {
  /** What reading and solving hold for each vertex. */
  private static final double BYTES_PER_VERTEX = 600;

  private static final Pattern WORD = Pattern.compile("\"([^\"]*+)\"|[^\\s\\x00\\x1a]++");
  private static final Set<String> OF_VERTICES =
      Set.of("*partition", "*vector", "*permutation", "*cluster", "*hierarchy");

  private final Source source;
  private final Network network;
  private final Map<Integer, String> labels = new HashMap<>();
  private String section = "";
  private long line;
  private int size;

  /** The vertices of the first mode, in a network of two; otherwise 0. */
  private int firstMode;

  private long cells;
  private boolean joined;

  PajekReader(Source source) {
    this.source = source;
    network = source.network();
  }

  static boolean isComment(String line) {
    return line.startsWith("%") || line.startsWith("#");
  }

  Graph read() throws IOException {
    BufferedReader in = new BufferedReader(source.text());
    for (String text = in.readLine(); text != null; text = in.readLine()) {
      line++;
      List<String> words =
          isComment(text.stripLeading())
              ? List.of()
              : WORD.matcher(text)
                  .results()
                  .map(word -> word.group(word.group(1) == null ? 0 : 1))
                  .toList();
      if (!words.isEmpty() && words.get(0).startsWith("*")) {
        begin(words);
      } else if (!words.isEmpty()) {
        take(words);
      }
    }
    endMatrix();
    if (!joined) {
      throw source.error(
          line, "the file ends without *Edges, *Arcs or *Matrix, so it may be cut short");
    }
    return network.build();
  }

  private void begin(List<String> words) {
    endMatrix();
    String name = words.get(0).toLowerCase(Locale.ROOT);
    if (OF_VERTICES.contains(section) && name.equals("*vertices")) {
      return;
    }
    section = name;
    switch (name) {
      case "*vertices" -> count(words);
      case "*edges", "*arcs", "*edgeslist", "*arcslist", "*matrix" -> declareVertices();
      default -> {
        if (size > 0 && !OF_VERTICES.contains(name)) {
          throw source.error(
              line,
              name.equals("*network")
                  ? "the file holds a second network"
                  : "this section is not one of Pajek's");
        }
      }
    }
  }

  private void count(List<String> words) {
    if (size > 0 || words.size() < 2) {
      throw source.error(
          line, size > 0 ? "the file holds a second network" : "expected the number of vertices");
    }
    size = whole(words.get(1), "the number of vertices", Integer.MAX_VALUE - 16);
    Memory.require(BYTES_PER_VERTEX * size, "a graph of " + size + " vertices");
    firstMode =
        words.size() > 2 && words.get(2).matches("\\d+")
            ? whole(words.get(2), "the size of the first mode", size)
            : 0;
  }

  /** A vertex needs no line of its own. */
  private void declareVertices() {
    if (size == 0) {
      throw source.error(line, "expected *Vertices first");
    }
    for (int vertex = 1; !joined && vertex <= size; vertex++) {
      network.addVertex(line, Integer.toString(vertex), labels.getOrDefault(vertex, ""));
    }
    joined = true;
  }

  private void take(List<String> words) {
    switch (section) {
      case "*vertices" -> {
        if (labels.put(whole(words.get(0), "a vertex", size), words.size() > 1 ? words.get(1) : "")
            != null) {
          throw source.error(line, "the vertex " + words.get(0) + " is declared twice");
        }
      }
      case "*edges", "*arcs" -> takeEdge(words);
      case "*edgeslist", "*arcslist" ->
          words.stream()
              .skip(1)
              .forEach(
                  other -> network.addEdge(line, vertex(words.get(0)), vertex(other), Map.of()));
      case "*matrix" -> words.forEach(this::takeCell);
      default -> {}
    }
  }

  /** Hints such as "c Red" may stand in the place of the weight. */
  private void takeEdge(List<String> words) {
    if (words.size() < 2) {
      throw source.error(line, "expected two vertices, and perhaps a weight");
    }
    boolean weighted =
        words.size() == 3
            ? !words.get(2).startsWith("[")
            : words.size() > 3 && !words.get(2).matches("\\p{Alpha}{1,4}[12]?");
    network.addEdge(
        line,
        vertex(words.get(0)),
        vertex(words.get(1)),
        weighted ? Map.of("weight", words.get(2)) : Map.of());
  }

  private void takeCell(String word) {
    long row = cells / matrixWidth();
    long column = firstMode + cells++ % matrixWidth();
    if (row < matrixHeight() && !word.matches("[-+]?(0++\\.?0*+|\\.0++)([eE][-+]?\\d++)?")) {
      network.addEdge(
          line, Long.toString(row + 1), Long.toString(column + 1), Map.of("weight", word));
    }
  }

  private void endMatrix() {
    if (section.equals("*matrix") && cells != matrixHeight() * matrixWidth()) {
      throw source.error(
          line,
          "the matrix has "
              + cells
              + " entries, and needs "
              + matrixHeight()
              + " x "
              + matrixWidth());
    }
    cells = 0;
  }

  private long matrixHeight() {
    return firstMode > 0 ? firstMode : size;
  }

  private long matrixWidth() {
    return Math.max(1, size - firstMode);
  }

  private String vertex(String word) {
    return Integer.toString(whole(word, "a vertex", size));
  }

  private int whole(String word, String what, int most) {
    boolean digits =
        !word.isEmpty() && word.length() < 18 && word.chars().allMatch(c -> c >= '0' && c <= '9');
    long value = digits ? Long.parseLong(word) : 0;
    if (value < 1 || value > most) {
      throw source.error(line, what + " must be a whole number from 1 to " + most);
    }
    return (int) value;
  }
}
