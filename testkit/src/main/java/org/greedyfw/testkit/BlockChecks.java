package org.greedyfw.testkit;

import static org.greedyfw.testkit.PlainLoops.distance;
import static org.greedyfw.testkit.PlainLoops.dot;
import static org.greedyfw.testkit.PlainLoops.map;
import static org.greedyfw.testkit.PlainLoops.norm;
import static org.greedyfw.testkit.PlainLoops.rounded;
import static org.greedyfw.testkit.PlainLoops.row;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.random.RandomGenerator;
import org.greedyfw.api.compute.Block;
import org.greedyfw.api.compute.Precision;
import org.greedyfw.api.compute.Workspace;
import org.greedyfw.api.data.DenseMatrix;

/**
 * Compares the operations on blocks of one shape with plain loops. The operands are drawn on the
 * host, and results go to blocks that already hold something else.
 */
final class BlockChecks {
  // Neither is a float, so a coefficient that passes through single precision shows.
  private static final double A = 1.7;
  private static final double B = -0.3;

  private final RandomGenerator random;
  private final int rows;
  private final int columns;
  private final double epsilon;
  private final double[] xs;
  private final double[] ys;
  private final Block x;
  private final Block y;

  BlockChecks(
      Workspace workspace, int rows, int columns, Precision precision, RandomGenerator random) {
    this.random = random;
    this.rows = rows;
    this.columns = columns;
    epsilon = precision.epsilon();
    xs = Samples.entries(rows * columns, precision, random);
    ys = Samples.entries(rows * columns, precision, random);
    x = workspace.allocate(rows, columns, precision);
    y = x.like();
    for (Block block : List.of(x, y)) {
      assertEquals(
          List.of(rows, columns, precision),
          List.of(block.rows(), block.columns(), block.precision()));
      assertArrayEquals(new double[xs.length], block.read(), "a new block");
    }
    x.write(xs);
    y.write(DenseMatrix.ofRows(rows, columns, ys));
  }

  void checkAll() {
    checkCopies();
    checkSums();
    checkGramMatrix();
    checkSmallProduct();
    checkCombination();
    checkRowOperations();
    assertArrayEquals(xs, x.read(), "an operand was changed");
    assertArrayEquals(ys, y.read(), "an operand was changed");
  }

  private void checkCopies() {
    for (Precision to : Precision.values()) {
      Block copy = used(columns, to);
      copy.copyFrom(x);
      assertArrayEquals(rounded(xs, to), copy.read(), "copyFrom");
    }
    Block first = x.like();
    Block second = x.like();
    first.copyFrom(x);
    int[] next = {0};
    second.fill(() -> ys[next[0]++]);
    assertArrayEquals(ys, second.read(), "fill");
    first.swap(second);
    assertArrayEquals(ys, first.read(), "swap");
    assertArrayEquals(xs, second.read(), "swap");
    second.write(ys);
    assertArrayEquals(xs, x.read(), "a copy shares its entries with the source");
  }

  private void checkSums() {
    assertEquals(dot(xs, ys), x.dot(y), 20 * epsilon * xs.length, "dot");
    // The rounding errors of a sum of n positive terms grow like √n, relative to the sum.
    double relative = (20 + 4 * Math.sqrt(xs.length)) * epsilon;
    assertEquals(dot(xs, xs), x.dot(x), relative * dot(xs, xs), "dot");
    assertEquals(distance(xs, ys), x.distance(y), relative * distance(xs, ys), "distance");
    assertEquals(0, x.distance(x), 0, "distance");
    // The last steps of a run are this short, and ‖x‖² − 2⟨x, y⟩ + ‖y‖² has no digit of them.
    double[] nearby = rounded(map(xs.length, k -> xs[k] + 1e3 * epsilon * ys[k]), x.precision());
    Block near = x.like();
    near.write(nearby);
    double step = distance(xs, nearby);
    assertEquals(step, x.distance(near), 1e-2 * step, "a short distance");
  }

  private void checkGramMatrix() {
    DenseMatrix gram = x.transposeTimes(y);
    assertEquals(List.of(columns, columns), List.of(gram.rows(), gram.columns()));
    double[] expected = PlainLoops.times((i, j) -> xs[j * columns + i], columns, ys, columns);
    double[] actual = map(expected.length, k -> gram.get(k / columns, k % columns));
    assertArrayEquals(expected, actual, 20 * epsilon * rows, "transposeTimes");
  }

  private void checkSmallProduct() {
    double[] factors = rounded(map(columns * columns, k -> Math.sin(k + 1.0)), x.precision());
    Block z = used(columns, x.precision());
    z.setProduct(x, DenseMatrix.ofRows(columns, columns, factors));
    double[] expected = PlainLoops.times((i, j) -> xs[i * columns + j], rows, factors, columns);
    assertArrayEquals(expected, z.read(), 20 * epsilon * columns, "setProduct");
  }

  private void checkCombination() {
    Block z = used(columns, x.precision());
    for (double[] by : new double[][] {{A, B}, {1, -1}, {A, 0}, {0, B}}) {
      z.combine(by[0], x, by[1], y);
      double[] expected = map(xs.length, k -> by[0] * xs[k] + by[1] * ys[k]);
      assertArrayEquals(expected, z.read(), 20 * epsilon, "combine");
    }
  }

  private void checkRowOperations() {
    double tolerance = 20 * (columns + 4) * epsilon;
    Block vector = used(1, Precision.DOUBLE);
    double[] norms = map(rows, i -> norm(row(xs, i, columns)));
    vector.setRowNorms(x);
    assertArrayEquals(norms, vector.read(), tolerance, "setRowNorms");
    double[] dots = map(rows, i -> dot(row(xs, i, columns), row(ys, i, columns)));
    vector.setRowDots(x, y);
    assertArrayEquals(dots, vector.read(), tolerance, "setRowDots");
    double[] factors = random.doubles(rows, -2, 2).toArray();
    vector.write(factors);
    Block z = used(columns, x.precision());
    z.addScaledRows(x, B, vector, y);
    double[] sums = map(xs.length, k -> xs[k] + B * factors[k / columns] * ys[k]);
    assertArrayEquals(sums, z.read(), 20 * epsilon, "addScaledRows");
    assertArrayEquals(factors, vector.read(), "the factors were changed");
    double[] units = map(xs.length, k -> xs[k] / norms[k / columns]);
    z.normaliseRows(x, y);
    assertArrayEquals(units, z.read(), (20 + columns) * epsilon, "normaliseRows");
    int last = xs.length - columns;
    Block holed = x.like();
    holed.writeRows(0, rows - 1, xs);
    z.normaliseRows(holed, y);
    System.arraycopy(ys, last, units, last, columns);
    assertArrayEquals(units, z.read(), (20 + columns) * epsilon, "the fallback of a zero row");
  }

  private Block used(int width, Precision precision) {
    return Samples.block(x.workspace(), rows, width, precision, random);
  }
}
