package org.greedyfw.api.data;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import org.greedyfw.api.InputException;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * A symmetric matrix kept as a sum of parts, so that changing it never copies the large one:
 *
 * <pre>A = scale · offDiagonal(base) + Diag(d) + Σ weight · u uᵀ</pre>
 */
public final class SymmetricMatrix {
  private final Matrix base;
  private final double scale;
  private final double[] diagonalPart;
  private final List<RankOne> terms;

  private final Roundoff roundoff;

  private SymmetricMatrix(
      Matrix base, double scale, double[] diagonalPart, List<RankOne> terms, Roundoff roundoff) {
    this.roundoff = roundoff;
    this.base = base;
    this.scale = scale;
    this.diagonalPart = diagonalPart;
    this.terms = terms;
  }

  /**
   * The symmetric part (M + Mᵀ)/2, which is all that a quadratic form depends on.
   *
   * @throws InputException if the matrix is not square
   */
  public static SymmetricMatrix of(Matrix matrix) {
    if (matrix.rows() != matrix.columns()) {
      throw new InputException(
          "the matrix must be square, not " + matrix.rows() + " x " + matrix.columns());
    }
    Matrix base =
        matrix instanceof SparseMatrix sparse
            ? symmetricPart(sparse)
            : symmetricPart((DenseMatrix) matrix);
    double[] diagonal = new double[base.rows()];
    Arrays.setAll(diagonal, i -> base.get(i, i));
    Roundoff lost =
        base == matrix
            ? roundoff(base)
            : Roundoff.of(
                base.rows(), i -> roundoff(base).get(i).addProduct(1, roundoff(matrix).get(i)));
    return new SymmetricMatrix(base, 1, diagonal, List.of(), lost);
  }

  /** The weighted adjacency matrix of a graph, without its loops. */
  public static SymmetricMatrix of(Graph graph) {
    return new SymmetricMatrix(
        graph.weights(),
        1,
        new double[graph.vertices()],
        List.of(),
        Roundoff.of(graph.vertices(), graph::roundoff));
  }

  /** The number of rows, and of columns. */
  public int size() {
    return base.rows();
  }

  /** The entries that a product runs through: all of a dense base, the stored of a sparse. */
  public long entries() {
    return base instanceof SparseMatrix sparse ? sparse.entries() : (long) size() * size();
  }

  /** The large part: symmetric, and if dense then stored so. Its own diagonal does not count. */
  public Matrix base() {
    return base;
  }

  /** The factor on the base. */
  public double scale() {
    return scale;
  }

  /** Entry i of the part d, which leaves out what the rank-one terms put on the diagonal. */
  public double diagonalPart(int i) {
    return diagonalPart[i];
  }

  /** The rank-one terms. */
  public List<RankOne> terms() {
    return terms;
  }

  /**
   * What rounding has taken from a row: in adding up repeated entries, in taking the symmetric
   * part, and in the operations of this class. The sum's value belongs on the diagonal, and its
   * error limits the magnitudes of all else that the row lacks. So the exact matrix lies between A
   * + Diag(lower limits) and A + Diag(upper limits) in the order of quadratic forms.
   */
  public RigorousSum roundoff(int row) {
    return roundoff.get(Objects.checkIndex(row, size()));
  }

  /** One entry of the whole sum. */
  public double get(int row, int column) {
    double sum = row == column ? diagonalPart[row] : scale * base.get(row, column);
    for (RankOne term : terms) {
      sum += term.weight * term.vector[row] * term.vector[column];
    }
    return sum;
  }

  /** Shows each entry in a row of the base that is neither zero nor on the diagonal, unscaled. */
  public void forEachOffDiagonal(int row, EntryVisitor visitor) {
    if (base instanceof SparseMatrix sparse) {
      for (int k = sparse.rowStart(row); k < sparse.rowStart(row + 1); k++) {
        if (sparse.column(k) != row && sparse.value(k) != 0) {
          visitor.visit(sparse.value(k), sparse.column(k));
        }
      }
      return;
    }
    double[] values = new double[size()];
    base.copyRow(row, values, 0);
    for (int column = 0; column < values.length; column++) {
      if (column != row && values[column] != 0) {
        visitor.visit(values[column], column);
      }
    }
  }

  /** The diagonal of the whole sum. */
  public double[] diagonal() {
    double[] diagonal = new double[size()];
    Arrays.setAll(diagonal, i -> get(i, i));
    return diagonal;
  }

  /**
   * The radii of Gershgorin's discs, Σ |aᵢⱼ| over j ≠ i. The parts are summed separately, so with
   * rank-one terms these are upper bounds.
   */
  public double[] radii() {
    double[] radii = Radii.of(base);
    Arrays.setAll(radii, i -> Math.abs(scale) * radii[i]);
    for (RankOne term : terms) {
      double total = Arrays.stream(term.vector).map(Math::abs).sum();
      for (int i = 0; i < radii.length; i++) {
        double own = Math.abs(term.vector[i]);
        radii[i] += Math.abs(term.weight) * own * (total - own);
      }
    }
    return radii;
  }

  /** This matrix times a number. */
  public SymmetricMatrix times(double factor) {
    double[] scaled = new double[size()];
    Arrays.setAll(scaled, i -> factor * diagonalPart[i]);
    List<RankOne> scaledTerms = new ArrayList<>();
    terms.forEach(term -> scaledTerms.add(new RankOne(factor * term.weight, term.vector)));
    double[] offDiagonal = scalingErrors(factor);
    Roundoff lost =
        Roundoff.of(
            size(),
            i ->
                RigorousSum.of(-scaled[i])
                    .addProduct(factor, diagonalPart[i])
                    .addProduct(factor, roundoff.get(i))
                    .widen(offDiagonal[i]));
    return new SymmetricMatrix(base, factor * scale, scaled, List.copyOf(scaledTerms), lost);
  }

  /** This matrix plus Diag({@code values}). */
  public SymmetricMatrix plusDiagonal(double[] values) {
    double[] copy = sizedCopy(values);
    return plusDiagonal(i -> RigorousSum.of(copy[i]));
  }

  /**
   * This matrix plus a diagonal that doubles may not hold. Each sum's error joins its row's {@link
   * #roundoff}.
   */
  public SymmetricMatrix plusDiagonal(IntFunction<RigorousSum> values) {
    double[] sums = new double[size()];
    Roundoff lost =
        Roundoff.of(
            size(),
            i -> {
              RigorousSum sum = RigorousSum.of(diagonalPart[i]).addProduct(1, values.apply(i));
              sums[i] = sum.value();
              return sum.add(-sums[i]).addProduct(1, roundoff.get(i));
            });
    return new SymmetricMatrix(base, scale, sums, terms, lost);
  }

  /** This matrix with zeros on its diagonal. Only the part d changes, and the roundoff stays. */
  public SymmetricMatrix withoutDiagonal() {
    double[] cancelling = new double[size()];
    for (RankOne term : terms) {
      Arrays.setAll(cancelling, i -> cancelling[i] - term.weight * term.vector[i] * term.vector[i]);
    }
    return new SymmetricMatrix(base, scale, cancelling, terms, roundoff);
  }

  /** This matrix plus {@code weight} · u uᵀ. */
  public SymmetricMatrix plusRankOne(double weight, double[] u) {
    List<RankOne> more = new ArrayList<>(terms);
    more.add(new RankOne(weight, sizedCopy(u)));
    return new SymmetricMatrix(base, scale, diagonalPart, List.copyOf(more), roundoff);
  }

  /**
   * Renumbers a matrix with a sparse base: row i of the result was row {@code order[i]}.
   *
   * @throws UnsupportedOperationException if the base is dense, which would be held twice
   */
  public SymmetricMatrix reordered(int[] order) {
    if (order.length != size() && base instanceof SparseMatrix) {
      throw new IllegalArgumentException("the order is not a permutation of the rows");
    }
    return submatrix(order);
  }

  /**
   * The rows and columns in {@code order}, of a matrix with a sparse base. Each keeps its roundoff.
   *
   * @throws UnsupportedOperationException if the base is dense, which would be held twice
   */
  public SymmetricMatrix submatrix(int[] order) {
    if (!(base instanceof SparseMatrix sparse)) {
      throw new UnsupportedOperationException("a dense matrix is not reordered");
    }
    BitSet seen = new BitSet();
    for (int row : order) {
      seen.set(row);
    }
    if (seen.cardinality() != order.length || seen.length() > size()) {
      throw new IllegalArgumentException(
          "the order repeats a row, or has one that the matrix lacks");
    }
    List<RankOne> moved = new ArrayList<>();
    terms.forEach(term -> moved.add(new RankOne(term.weight, pick(term.vector, order))));
    return new SymmetricMatrix(
        sparse.symmetricSubmatrix(order),
        scale,
        pick(diagonalPart, order),
        List.copyOf(moved),
        Roundoff.of(order.length, i -> roundoff.get(order[i])));
  }

  /**
   * What each row loses when the scale and the weights are multiplied. Doubling covers the sums.
   */
  private double[] scalingErrors(double factor) {
    double scaleError = RigorousSum.of(0).addProduct(factor, scale).error();
    double[] errors = scaleError == 0 ? new double[size()] : Radii.of(base);
    Arrays.setAll(errors, i -> 2 * scaleError * errors[i]);
    for (RankOne term : terms) {
      double weightError = RigorousSum.of(0).addProduct(factor, term.weight).error();
      double total = Arrays.stream(term.vector).map(Math::abs).sum();
      Arrays.setAll(errors, i -> errors[i] + 2 * weightError * total * Math.abs(term.vector[i]));
    }
    return errors;
  }

  private static Roundoff roundoff(Matrix matrix) {
    return matrix instanceof SparseMatrix sparse
        ? sparse.roundoff()
        : ((DenseMatrix) matrix).roundoff();
  }

  private double[] sizedCopy(double[] values) {
    if (values.length != size()) {
      throw new IllegalArgumentException(values.length + " values for " + size() + " rows");
    }
    return values.clone();
  }

  private static double[] pick(double[] values, int[] order) {
    double[] picked = new double[order.length];
    Arrays.setAll(picked, i -> values[order[i]]);
    return picked;
  }

  private static SparseMatrix symmetricPart(SparseMatrix matrix) {
    if (matrix.isSymmetric()) {
      return matrix;
    }
    SparseMatrix.Builder builder = SparseMatrix.symmetricBuilder(matrix.rows());
    for (int row = 0; row < matrix.rows(); row++) {
      for (int k = matrix.rowStart(row); k < matrix.rowStart(row + 1); k++) {
        int column = matrix.column(k);
        builder.add(row, column, matrix.value(k) / (column == row ? 1 : 2));
      }
    }
    return builder.build();
  }

  private static DenseMatrix symmetricPart(DenseMatrix matrix) {
    if (matrix.isStoredSymmetric()) {
      return matrix;
    }
    DenseMatrix.SymmetricBuilder builder = DenseMatrix.symmetricPart(matrix.rows());
    double[] values = new double[matrix.columns()];
    for (int row = 0; row < matrix.rows(); row++) {
      matrix.copyRow(row, values, 0);
      builder.addRow(values);
    }
    return builder.build();
  }

  /** Sees the entries of a row. */
  @ConsumerType
  @FunctionalInterface
  public interface EntryVisitor {
    /** Takes one entry. */
    void visit(double value, int column);
  }

  /** A term weight · u uᵀ. */
  public static final class RankOne {
    private final double weight;
    private final double[] vector;

    private RankOne(double weight, double[] vector) {
      this.weight = weight;
      this.vector = vector;
    }

    /** The factor on u uᵀ. */
    public double weight() {
      return weight;
    }

    /** Entry i of u. */
    public double get(int i) {
      return vector[i];
    }
  }
}
