package org.greedyfw.io.format;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.greedyfw.api.data.BinaryModel;
import org.greedyfw.api.data.SparseMatrix;
import org.greedyfw.api.data.SymmetricMatrix;
import org.greedyfw.api.io.Source;
import org.greedyfw.io.text.Lines;
import org.greedyfw.io.text.NameTable;
import org.greedyfw.io.text.Numerals;
import org.greedyfw.io.text.Triplets;

/**
 * The lines {@code u v bias} of a model. Each is one term, which counts once; u = v makes it
 * linear.
 */
final class Terms {
  private final NameTable names = new NameTable();
  private final Triplets terms = new Triplets();
  private long linear;

  /** Takes three fields of the current line. */
  void add(Lines lines, int field) {
    names.enqueue(lines, field);
    names.enqueue(lines, field + 1);
    int[] pair = names.numberQueue();
    terms.add(pair[0], pair[1], lines.real(field + 2, "the bias"));
    linear += pair[0] == pair[1] ? 1 : 0;
  }

  long linear() {
    return linear;
  }

  long quadratic() {
    return terms.count() - linear;
  }

  /**
   * The model of the variables that were named: in order of size if all are numbers, else as they
   * came.
   */
  BinaryModel toModel(Source source) {
    List<String> labels = names.names();
    if (labels.isEmpty()) {
      throw source.error("the file lists no terms");
    }
    long[] numbers = labels.stream().mapToLong(Numerals::count).toArray();
    boolean numbered = Arrays.stream(numbers).allMatch(number -> number >= 0);
    int[] order =
        IntStream.range(0, numbers.length)
            .boxed()
            .sorted(Comparator.comparingLong(k -> numbered ? numbers[k] : 0))
            .mapToInt(k -> k)
            .toArray();
    int[] place = new int[order.length];
    for (int k = 0; k < order.length; k++) {
      place[order[k]] = k;
    }
    Triplets halves = new Triplets();
    terms.forEach((u, v, bias) -> halves.add(place[u], place[v], u == v ? bias : bias / 2));
    SparseMatrix q = halves.toMirroredMatrix(order.length);
    long repeats = terms.count() + quadratic() - q.entries();
    source.describe("each term counted once");
    if (repeats > 0) {
      source.note("some terms are listed twice, or in both orders, and are added up");
    }
    return BinaryModel.of(SymmetricMatrix.of(q))
        .withNames(Arrays.stream(order).mapToObj(labels::get).toList());
  }
}
