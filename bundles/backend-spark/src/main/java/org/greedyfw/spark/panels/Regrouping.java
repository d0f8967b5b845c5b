package org.greedyfw.spark.panels;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import org.apache.spark.HashPartitioner;
import org.apache.spark.api.java.JavaPairRDD;
import org.apache.spark.api.java.JavaRDD;
import org.greedyfw.api.InputException;
import org.greedyfw.api.data.DenseMatrix;
import scala.Tuple2;
import scala.reflect.ClassTag;

/**
 * Shuffles rectangles into the panels of a {@link Layout}. Each travels in small pieces of bytes:
 * four integers for its place and its shape, and then its entries by row.
 */
final class Regrouping {
  private static final int PIECE_ENTRIES = 1 << 17;
  private static final int PLACE_BYTES = 4 * Integer.BYTES;

  private Regrouping() {}

  /** The matrix of the layout that the rectangles fill, as they are or {@code transposed}. */
  static Panels of(JavaRDD<Panel> source, Layout layout, boolean transposed) {
    return assemble(cut(source, layout, transposed, 1), layout, 1);
  }

  /** (M + Mᵀ)/2. A sum of two terms is the same in either order. */
  static Panels symmetricPart(Panels square) {
    Layout layout = square.layout();
    return assemble(
        cut(square.partitions(), layout, false, 0.5)
            .union(cut(square.partitions(), layout, true, 0.5)),
        layout,
        2);
  }

  private static JavaPairRDD<Integer, byte[]> cut(
      JavaRDD<Panel> source, Layout layout, boolean transposed, double factor) {
    return source.flatMapToPair(
        panel ->
            places(panel, layout, transposed).stream()
                .map(
                    place ->
                        new Tuple2<>(
                            place[0] / layout.stride(), encode(panel, place, transposed, factor)))
                .iterator());
  }

  /** The top, left, height and width of each piece, none of which crosses into a second panel. */
  private static List<int[]> places(Panel panel, Layout layout, boolean transposed) {
    DenseMatrix matrix = panel.matrix();
    int top = transposed ? panel.left() : panel.top();
    int bottom = top + (transposed ? matrix.columns() : matrix.rows());
    int width = transposed ? matrix.rows() : matrix.columns();
    List<int[]> places = new ArrayList<>();
    for (int row = top; row < bottom; ) {
      int height =
          Math.min(
              Math.min(bottom - row, layout.stride() - row % layout.stride()),
              1 + PIECE_ENTRIES / width);
      places.add(new int[] {row, transposed ? panel.top() : panel.left(), height, width});
      row += height;
    }
    return places;
  }

  private static byte[] encode(Panel panel, int[] place, boolean transposed, double factor) {
    ByteBuffer bytes = ByteBuffer.allocate(PLACE_BYTES + Double.BYTES * place[2] * place[3]);
    Arrays.stream(place).forEach(bytes::putInt);
    int first = place[0] - (transposed ? panel.left() : panel.top());
    for (int i = first; i < first + place[2]; i++) {
      for (int j = 0; j < place[3]; j++) {
        bytes.putDouble(
            factor * (transposed ? panel.matrix().get(j, i) : panel.matrix().get(i, j)));
      }
    }
    return bytes.array();
  }

  /**
   * With these tags Spark streams the pieces by Kryo, where Java's streams would hold on to them.
   */
  private static Panels assemble(JavaPairRDD<Integer, byte[]> pieces, Layout layout, int layers) {
    @SuppressWarnings("unchecked")
    ClassTag<Integer> key = (ClassTag<Integer>) (ClassTag<?>) ClassTag.Int();
    return new Panels(
        new JavaPairRDD<>(pieces.rdd(), key, ClassTag.apply(byte[].class))
            .partitionBy(new HashPartitioner(layout.count()))
            .values()
            .mapPartitionsWithIndex(
                (index, arriving) -> List.of(panel(index, arriving, layout, layers)).iterator(),
                false),
        layout);
  }

  private static Panel panel(int index, Iterator<byte[]> pieces, Layout layout, int layers) {
    int top = index * layout.stride();
    int columns = layout.columns();
    double[] entries = new double[Math.multiplyExact(layout.height(index), columns)];
    long missing = (long) layers * entries.length;
    while (pieces.hasNext()) {
      ByteBuffer piece = ByteBuffer.wrap(pieces.next());
      int corner = (piece.getInt() - top) * columns + piece.getInt();
      int height = piece.getInt();
      int width = piece.getInt();
      for (int i = 0; i < height; i++) {
        for (int j = 0; j < width; j++) {
          entries[corner + i * columns + j] += piece.getDouble();
        }
      }
      missing -= (long) height * width;
    }
    if (missing != 0) {
      throw new InputException(ClusterTable.CHANGED);
    }
    return new Panel(top, 0, DenseMatrix.ofRows(layout.height(index), columns, entries));
  }
}
