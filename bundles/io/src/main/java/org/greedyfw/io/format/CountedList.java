package org.greedyfw.io.format;

import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import org.greedyfw.api.data.BinaryModel;
import org.greedyfw.api.data.Graph;
import org.greedyfw.api.data.SymmetricMatrix;
import org.greedyfw.api.io.Source;
import org.greedyfw.io.text.Lines;
import org.greedyfw.io.value.Entries;
import org.greedyfw.io.value.Weights;

/**
 * The lines {@code i j value} under a header that counts the indices and the lines. Indices start
 * from 1, or from 0 if one is 0.
 */
final class CountedList {
  final int size;
  final long count;
  final Entries entries = new Entries();

  private final Lines lines;
  private final String things;
  private boolean weighted = true;
  private int origin = 1;

  /**
   * Reads the counts, from this field of the current line on; {@code things} says what the lines
   * are.
   */
  CountedList(Lines lines, int field, String things) {
    this.lines = lines;
    this.things = things;
    count = lines.whole(field + 1, "the number of " + things, 0, Long.MAX_VALUE);
    size = Entries.size(lines, field, count, things);
  }

  /** Reads the lines, which may all lack their values if {@code pairs} allows it. */
  void read(boolean pairs, Source source) throws IOException {
    int least = 0;
    int most = size;
    for (long k = 0; k < count; k++) {
      lines.nextOf(k, count, things);
      weighted = k == 0 ? !pairs || lines.fields() != 2 : weighted;
      lines.requireFields(weighted ? 3 : 2, weighted ? "i j weight" : "i j");
      int one = index(0, least, most);
      int other = index(1, one == size ? 1 : least, one == 0 ? size - 1 : most);
      least = one == size || other == size ? 1 : least;
      most = one == 0 || other == 0 ? size - 1 : most;
      entries.add(one, other, weighted ? lines.real(2, "the weight") : 1);
    }
    origin = most < size ? 0 : 1;
    entries.shiftDown(origin);
    if (origin == 0) {
      source.note("the indices start from 0");
    }
  }

  void requireEnd() throws IOException {
    lines.requireEnd(count, things);
  }

  boolean isWeighted() {
    return weighted;
  }

  Graph toGraph(Source source) {
    Graph graph = entries.toGraph(size, Weights.fixed(weighted, "column 3", source), source);
    return origin == 0 ? graph.withNames(namesFromZero()) : graph;
  }

  /** A line off the diagonal stands for its mirror too. */
  SymmetricMatrix toMatrix(Source source) {
    return SymmetricMatrix.of(entries.toMirroredMatrix(size, source));
  }

  BinaryModel toModel(Source source) {
    source.describe("each line off the diagonal counted twice");
    BinaryModel model = BinaryModel.of(toMatrix(source));
    return origin == 0 ? model.withNames(namesFromZero()) : model;
  }

  private int index(int field, int least, int most) {
    // The message gives the usual range, unless the file has shown that it starts from 0.
    return least == 0 && lines.isZero(field)
        ? 0
        : (int) lines.whole(field, "a vertex", most < size ? 0 : 1, most);
  }

  private List<String> namesFromZero() {
    return IntStream.range(0, size).mapToObj(Integer::toString).toList();
  }
}
