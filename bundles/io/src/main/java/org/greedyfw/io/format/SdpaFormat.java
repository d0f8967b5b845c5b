package org.greedyfw.io.format;

import java.io.IOException;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.greedyfw.api.data.RigorousSum;
import org.greedyfw.api.data.SparseMatrix;
import org.greedyfw.api.data.SymmetricMatrix;
import org.greedyfw.api.io.Format;
import org.greedyfw.api.io.Source;
import org.greedyfw.io.text.Head;
import org.greedyfw.io.text.Lines;
import org.greedyfw.io.text.Numerals;
import org.greedyfw.io.value.Entries;
import org.osgi.service.component.annotations.Component;

/**
 * Sparse SDPA files whose constraints fix the diagonal and nothing else. If they fix Zᵢᵢ = dᵢ, the
 * matrix read is D^½ A D^½, which has the same optimum over a unit diagonal.
 */
@Component(service = Format.class)
public final class SdpaFormat implements Format {
  private static final String SEPARATORS = ",{}()=";
  private static final String COMMENTS = "\"*#";

  @Override
  public String name() {
    return "sdpa";
  }

  @Override
  public String summary() {
    return "Semidefinite programs in sparse SDPA form, if they only fix the diagonal";
  }

  @Override
  public List<String> extensions() {
    return List.of(".dat-s", ".sdpa");
  }

  @Override
  public boolean reads(Class<?> type) {
    return type == SymmetricMatrix.class;
  }

  @Override
  public Match match(Source source) {
    List<List<String>> start = Head.words(source, SEPARATORS, COMMENTS, 3);
    return start.size() == 3 && isOneNumber(start.get(0)) && isOneNumber(start.get(1))
        ? Match.LIKELY
        : Match.NO;
  }

  @Override
  public <T> T read(Source source, Class<T> type) throws IOException {
    return type.cast(new Reading(source).read());
  }

  /** A count may be followed by words that explain it. */
  private static boolean isOneNumber(List<String> fields) {
    return Numerals.isNumber(fields.get(0))
        && (fields.size() == 1 || !Numerals.isNumber(fields.get(1)));
  }

  private static final class Reading {
    private static final String ONLY_DIAGONAL =
        "; only constraints that each fix one diagonal entry are supported";

    private final Source source;
    private final Lines lines;

    Reading(Source source) {
      this.source = source;
      lines = Lines.of(source, SEPARATORS, COMMENTS);
    }

    SymmetricMatrix read() throws IOException {
      int constraints = count("the number of constraints");
      double[] blockSizes = numbers(count("the number of blocks"), "a block size");
      int[] offset = offsets(blockSizes, constraints);
      double[] rightSides = numbers(constraints, "a right-hand side");
      double[] diagonal = new double[constraints];
      BitSet used = new BitSet();
      SparseMatrix.Builder objective = SparseMatrix.symmetricBuilder(constraints);
      while (lines.next()) {
        lines.requireFields(5, "matrix block i j value");
        int matrix = (int) lines.whole(0, "the matrix number", 0, constraints);
        int block = (int) lines.whole(1, "the block number", 1, blockSizes.length) - 1;
        int row = index(2, block, offset);
        int column = index(3, block, offset);
        double value = lines.real(4, "the value");
        if (row != column && blockSizes[block] < 0) {
          throw lines.error("block " + (block + 1) + " is diagonal, but this entry is not");
        }
        if (matrix == 0) {
          objective.add(row, column, value);
        } else if (value != 0) {
          if (row != column || used.get(matrix) || diagonal[row] != 0) {
            throw lines.error("constraint " + matrix + " is of another kind" + ONLY_DIAGONAL);
          }
          used.set(matrix);
          diagonal[row] = positive(rightSides[matrix - 1] / value, matrix);
        }
      }
      if (used.cardinality() < constraints) {
        throw lines.error("the file ends with no entry for constraint " + used.nextClearBit(1));
      }
      return rescaled(objective.build(), diagonal);
    }

    private int count(String what) throws IOException {
      nextLine(what);
      long count = lines.whole(0, what, 1, Long.MAX_VALUE);
      lines.requireMemory(Entries.BYTES_PER_VERTEX * count, "a problem of size " + count);
      return (int) lines.whole(0, what, 1, Integer.MAX_VALUE - 16);
    }

    /** Reads a list that may run over several lines, and may be followed by words. */
    private double[] numbers(int count, String what) throws IOException {
      double[] values = new double[count];
      int filled = 0;
      while (filled < count) {
        nextLine(what);
        for (int field = 0;
            field < lines.fields() && (filled < count || lines.isNumber(field));
            field++) {
          if (filled == count) {
            throw lines.error("more than the " + count + " numbers that the header announces");
          }
          values[filled++] = lines.real(field, what);
        }
      }
      return values;
    }

    private int[] offsets(double[] blockSizes, int constraints) {
      double total = Arrays.stream(blockSizes).map(Math::abs).sum();
      if (Arrays.stream(blockSizes).anyMatch(size -> size == 0 || size != Math.rint(size))) {
        throw lines.error("a block size must be a whole number other than 0");
      }
      if (total != constraints) {
        throw lines.error(
            constraints + " constraints on a matrix of size " + (long) total + ONLY_DIAGONAL);
      }
      int[] offset = new int[blockSizes.length + 1];
      for (int block = 0; block < blockSizes.length; block++) {
        offset[block + 1] = offset[block] + (int) Math.abs(blockSizes[block]);
      }
      return offset;
    }

    private int index(int field, int block, int[] offset) {
      return offset[block]
          + (int) lines.whole(field, "an index", 1, offset[block + 1] - offset[block])
          - 1;
    }

    private double positive(double entry, int constraint) {
      if (!(entry > 0 && entry < Double.POSITIVE_INFINITY)) {
        throw lines.error(
            "constraint "
                + constraint
                + " fixes a diagonal entry at "
                + entry
                + ", which is not positive");
      }
      return entry;
    }

    private SymmetricMatrix rescaled(SparseMatrix matrix, double[] diagonal) {
      if (Arrays.stream(diagonal).allMatch(entry -> entry == 1)) {
        return SymmetricMatrix.of(matrix);
      }
      source.note(
          "the diagonal is not all ones; the factor and the dual are those of the rescaled problem");
      double[] roots = Arrays.stream(diagonal).map(Math::sqrt).toArray();
      double[] magnitudes = new double[roots.length];
      SparseMatrix.Builder scaled = SparseMatrix.builder(roots.length, roots.length);
      for (int row = 0; row < roots.length; row++) {
        for (int k = matrix.rowStart(row); k < matrix.rowStart(row + 1); k++) {
          double entry = matrix.value(k) * (roots[row] * roots[matrix.column(k)]);
          scaled.add(row, matrix.column(k), entry);
          magnitudes[row] += Math.abs(entry);
        }
      }
      // An entry is rounded in two quotients, two roots and two products. A row's earlier roundoff
      // is scaled as its diagonal is, and doubled for its own rounding.
      SymmetricMatrix given = SymmetricMatrix.of(matrix);
      return SymmetricMatrix.of(scaled.build())
          .plusDiagonal(
              i ->
                  RigorousSum.of(0)
                      .widen(8 * Math.ulp(magnitudes[i]))
                      .widen(2 * diagonal[i] * given.roundoff(i).error()));
    }

    private void nextLine(String expected) throws IOException {
      if (!lines.next()) {
        throw lines.error("the file ends where " + expected + " should follow");
      }
    }
  }
}
