package org.greedyfw.api.data;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.greedyfw.api.InputException;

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

  private SymmetricMatrix(Matrix base, double scale, double[] diagonalPart, List<RankOne> terms) {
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
    return new SymmetricMatrix(base, 1, diagonal, List.of());
  }

  /** The weighted adjacency matrix of a graph. */
  public static SymmetricMatrix of(Graph graph) {
    return new SymmetricMatrix(graph.weights(), 1, new double[graph.vertices()], List.of());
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

  /** One entry of the whole sum. */
  public double get(int row, int column) {
    double sum = row == column ? diagonalPart[row] : scale * base.get(row, column);
    for (RankOne term : terms) {
      sum += term.weight * term.vector[row] * term.vector[column];
    }
    return sum;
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
    double[] radii =
        base instanceof SparseMatrix sparse ? radii(sparse) : radii((DenseMatrix) base);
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
    return new SymmetricMatrix(base, factor * scale, scaled, List.copyOf(scaledTerms));
  }

  /** This matrix plus Diag({@code values}). */
  public SymmetricMatrix plusDiagonal(double[] values) {
    double[] sum = sizedCopy(values);
    Arrays.setAll(sum, i -> sum[i] + diagonalPart[i]);
    return new SymmetricMatrix(base, scale, sum, terms);
  }

  /** This matrix with zeros on its diagonal. */
  public SymmetricMatrix withoutDiagonal() {
    double[] cancelling = new double[size()];
    for (RankOne term : terms) {
      Arrays.setAll(cancelling, i -> cancelling[i] - term.weight * term.vector[i] * term.vector[i]);
    }
    return new SymmetricMatrix(base, scale, cancelling, terms);
  }

  /** This matrix plus {@code weight} · u uᵀ. */
  public SymmetricMatrix plusRankOne(double weight, double[] u) {
    List<RankOne> more = new ArrayList<>(terms);
    more.add(new RankOne(weight, sizedCopy(u)));
    return new SymmetricMatrix(base, scale, diagonalPart, List.copyOf(more));
  }

  /**
   * Renumbers a matrix with a sparse base: row i of the result was row {@code order[i]}.
   *
   * @throws UnsupportedOperationException if the base is dense, which would be held twice
   */
  public SymmetricMatrix reordered(int[] order) {
    if (!(base instanceof SparseMatrix sparse)) {
      throw new UnsupportedOperationException("a dense matrix is not reordered");
    }
    BitSet seen = new BitSet();
    for (int row : order) {
      seen.set(row);
    }
    if (order.length != size() || seen.nextClearBit(0) != size()) {
      throw new IllegalArgumentException("the order is not a permutation of the rows");
    }
    List<RankOne> moved = new ArrayList<>();
    terms.forEach(term -> moved.add(new RankOne(term.weight, pick(term.vector, order))));
    return new SymmetricMatrix(
        sparse.symmetricPermutation(order), scale, pick(diagonalPart, order), List.copyOf(moved));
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

  private static double[] radii(SparseMatrix matrix) {
    double[] sums = new double[matrix.rows()];
    for (int row = 0; row < sums.length; row++) {
      for (int k = matrix.rowStart(row); k < matrix.rowStart(row + 1); k++) {
        sums[row] += matrix.column(k) == row ? 0 : Math.abs(matrix.value(k));
      }
    }
    return sums;
  }

  private static double[] radii(DenseMatrix matrix) {
    int size = matrix.rows();
    int side = DenseMatrix.TILE;
    double[] sums = new double[size];
    double[] tile = new double[side * side];
    for (int top = 0; top < size; top += side) {
      for (int left = top; left < size; left += side) {
        int height = Math.min(side, size - top);
        int width = Math.min(side, size - left);
        matrix.tile(top / side, left / side).get(tile, 0, height * width);
        for (int i = 0; i < height; i++) {
          double sum = 0;
          for (int j = left == top ? i + 1 : 0; j < width; j++) {
            double magnitude = Math.abs(tile[i * width + j]);
            sum += magnitude;
            sums[left + j] += magnitude;
          }
          sums[top + i] += sum;
        }
      }
    }
    return sums;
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
