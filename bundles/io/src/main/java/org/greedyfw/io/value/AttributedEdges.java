package org.greedyfw.io.value;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;
import org.greedyfw.api.data.Graph;
import org.greedyfw.api.io.Network;
import org.greedyfw.api.io.Source;
import org.greedyfw.io.text.Lines;
import org.greedyfw.io.text.NameTable;
import org.greedyfw.io.text.Numerals;
import org.greedyfw.io.text.Triplets;

/**
 * Keeps every numeric attribute of the edges, since only the whole file shows which is the weight.
 */
public final class AttributedEdges implements Network {
  private static final int JUDGED_VALUES = 100;
  private static final int MOST_ATTRIBUTES = 1000;

  private final Source source;
  private final NameTable ids = NameTable.literal();
  private final BitSet declared = new BitSet();

  /** By vertex, up to the last that has one. */
  private final List<String> labels = new ArrayList<>();

  /** The line on which each vertex first appears. */
  private final LongStream.Builder firstLines = LongStream.builder();

  private final Map<String, Attribute> attributes = new LinkedHashMap<>();
  private final Triplets ends = new Triplets();

  private static final class Attribute {
    /** The row of each entry is the number of its edge. */
    final Triplets values = new Triplets();

    final DoubleStream.Builder first = DoubleStream.builder();
    long words;
    long faultLine;
    String fault = "";

    void add(int edge, long line, String text) {
      double value = Numerals.isPlain(text) ? Numerals.value(text) : Double.NaN;
      if (Double.isFinite(value)) {
        if (values.count() < JUDGED_VALUES) {
          first.add(value);
        }
        values.add(edge, 0, value);
      } else if (words++ == 0) {
        faultLine = line;
        fault = text;
      }
    }

    Field toField(String name) {
      return new Field(name, values.count() >= words ? first.build().toArray() : new double[0]);
    }
  }

  /** Starts with no vertices. */
  public AttributedEdges(Source source) {
    this.source = source;
  }

  @Override
  public void addVertex(long line, String id, String label) {
    int vertex = vertex(line, id);
    if (declared.get(vertex)) {
      throw source.error(line, "the vertex " + Lines.quote(id) + " is declared twice");
    }
    declared.set(vertex);
    if (!label.isEmpty()) {
      labels.addAll(Collections.nCopies(Math.max(0, vertex + 1 - labels.size()), ""));
      labels.set(vertex, label);
    }
  }

  @Override
  public void addEdge(long line, String from, String to, Map<String, String> values) {
    int edge = (int) ends.count();
    ends.add(vertex(line, from), vertex(line, to), 1);
    values.forEach(
        (name, text) ->
            attributes
                .computeIfAbsent(name, unused -> new Attribute())
                .add(edge, line, text.strip()));
    if (attributes.size() > MOST_ATTRIBUTES) {
      throw source.error(line, "the edges have more than " + MOST_ATTRIBUTES + " attributes");
    }
  }

  @Override
  public Graph build() {
    if (ids.size() == 0) {
      throw source.error("the graph has no vertices");
    }
    int stray = declared.nextClearBit(0);
    if (!declared.isEmpty() && stray < ids.size()) {
      throw source.error(
          firstLines.build().toArray()[stray],
          "the vertex " + Lines.quote(ids.names().get(stray)) + " is not declared");
    }
    List<Field> fields = new ArrayList<>();
    attributes.forEach((name, attribute) -> fields.add(attribute.toField(name)));
    Weights weights = Weights.among(fields, "attribute", source);
    double[] values = new double[(int) ends.count()];
    Arrays.fill(values, 1);
    if (weights.isPresent()) {
      fill(values, List.copyOf(attributes.values()).get(weights.field()));
    }
    Entries entries = new Entries();
    ends.forEach((one, other, unused) -> entries.add(one, other, values[(int) entries.count()]));
    return VertexNames.attach(entries.toGraph(ids.size(), weights, source), names(), source);
  }

  private int vertex(long line, String id) {
    if (id.isEmpty()) {
      throw source.error(line, "the id of a vertex is missing");
    }
    int known = ids.size();
    ids.enqueue(id);
    int vertex = ids.numberQueue()[0];
    if (vertex == known) {
      firstLines.add(line);
    }
    return vertex;
  }

  /** An edge that lacks the attribute weighs 1, as in NetworkX. */
  private void fill(double[] values, Attribute weight) {
    if (weight.words > 0) {
      throw source.error(
          weight.faultLine, "the weight must be a finite number, not " + Lines.quote(weight.fault));
    }
    weight.values.forEach((edge, unused, value) -> values[edge] = value);
    if (weight.values.count() < values.length) {
      source.note(
          "edges that have no weight, and weigh 1: " + (values.length - weight.values.count()));
    }
  }

  private List<String> names() {
    List<String> names = ids.names();
    for (int vertex = 0; vertex < labels.size(); vertex++) {
      if (!labels.get(vertex).isEmpty()) {
        names.set(vertex, labels.get(vertex));
      }
    }
    if (labels.isEmpty() || new HashSet<>(names).size() == names.size()) {
      return names;
    }
    source.note("some vertices share a label, so all go by their ids");
    return ids.names();
  }
}
