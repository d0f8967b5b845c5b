package org.greedyfw.spark.input;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.greedyfw.api.InputException;
import org.greedyfw.spark.panels.ClusterTable;
import org.greedyfw.spark.panels.Jobs;
import org.greedyfw.spark.panels.Layout;
import org.greedyfw.spark.panels.Panel;
import scala.Tuple2;

/**
 * An input whose rows must be counted before they have a place. It is read twice: once to check and
 * count it, and once into the shuffle.
 */
final class ChunkedStorage implements ClusterTable.Storage {
  private final JavaRDD<Chunk> chunks;
  private final Layout layout;

  /** The first row and the number of rows of each chunk, by its key. */
  private final Broadcast<HashMap<String, int[]>> places;

  /** Takes the summaries in order, once they are known to have no fault and one width. */
  ChunkedStorage(String name, JavaRDD<Chunk> chunks, List<Chunk.Summary> summaries, int columns) {
    this.chunks = chunks;
    HashMap<String, int[]> byKey = new HashMap<>();
    long rows = 0;
    for (Chunk.Summary chunk : summaries) {
      byKey.put(chunk.key(), new int[] {(int) rows, chunk.rows});
      rows += chunk.rows;
    }
    if (rows == 0 || rows > Integer.MAX_VALUE) {
      throw new InputException(
          name
              + (rows == 0
                  ? ": the table has no rows"
                  : ": the table has over " + Integer.MAX_VALUE + " rows"));
    }
    layout = new Layout((int) rows, columns);
    places = JavaSparkContext.fromSparkContext(chunks.context()).broadcast(byKey);
  }

  static List<Chunk.Summary> survey(JavaRDD<Chunk> chunks) {
    return Jobs.collect(chunks.map(Chunk::summary)).stream()
        .sorted(Chunk.Summary.IN_ORDER)
        .toList();
  }

  @Override
  public Layout layout() {
    return layout;
  }

  @Override
  public JavaRDD<Panel> rectangles() {
    Broadcast<HashMap<String, int[]>> known = places;
    return chunks.map(chunk -> new Panel(top(chunk, known.value()), 0, chunk.rows()));
  }

  /** Reads the input once more. */
  List<String> rowNames() {
    Broadcast<HashMap<String, int[]>> known = places;
    return Jobs.collect(
            chunks.map(
                chunk ->
                    new Tuple2<>(top(chunk, known.value()), chunk.names().toArray(String[]::new))))
        .stream()
        .sorted(Comparator.comparing(Tuple2::_1))
        .flatMap(chunk -> Arrays.stream(chunk._2()))
        .toList();
  }

  private static int top(Chunk chunk, Map<String, int[]> places) {
    int[] place = places.get(chunk.summary().key());
    if (place == null || place[1] != chunk.summary().rows) {
      throw new InputException(ClusterTable.CHANGED);
    }
    return place[0];
  }
}
