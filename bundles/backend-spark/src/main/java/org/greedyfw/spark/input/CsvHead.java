package org.greedyfw.spark.input;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.greedyfw.api.InputException;

/**
 * The first lines of a table, from which its layout is found. Each split is read below a copy of
 * them, and so gets the same layout.
 *
 * @param text the lines, each with its end
 * @param taken for each of the first splits, how many of its lines were used up
 * @param origins for each line of the text, its split and its number there
 * @param header the line that further files start with too, and that is skipped there; or empty
 */
@SuppressWarnings("ArrayRecordComponent")
record CsvHead(byte[] text, List<Integer> taken, List<int[]> origins, byte[] header)
    implements Serializable {
  /** The reader goes by 100 rows, or by 12 if they have this many bytes. */
  private static final int ROWS = 102;

  private static final int FEWEST_ROWS = 14;
  private static final int ENOUGH_BYTES = 1 << 19;

  /** Collects the lines; {@code headed} says that the very first is a header. */
  static CsvHead read(ClusterFiles files, List<TextSplit> splits, boolean headed)
      throws IOException {
    Collector collector = new Collector(headed);
    for (int index = 0; index < splits.size() && collector.wantsMore(); index++) {
      boolean startsFile = splits.get(index).part() == 0;
      collector.taken.add(0);
      splits
          .get(index)
          .forEachLine(
              files.context().hadoopConfiguration(), line -> collector.take(line, startsFile));
    }
    byte[] text = collector.text.toByteArray();
    if (IntStream.range(0, text.length).anyMatch(k -> text[k] == 0)) {
      throw new InputException(
          files.name() + ": the file is binary, or text in UTF-16; " + Tables.READABLE);
    }
    return new CsvHead(text, collector.taken, collector.origins, collector.header);
  }

  /** Whether the first line of a file repeats the header. */
  boolean isHeader(byte[] line) {
    return header.length > 0 && Arrays.equals(line, header);
  }

  private static final class Collector {
    final ByteArrayOutputStream text = new ByteArrayOutputStream();
    final List<Integer> taken = new ArrayList<>();
    final List<int[]> origins = new ArrayList<>();
    final boolean headed;
    byte[] header = {};
    int rows;

    Collector(boolean headed) {
      this.headed = headed;
    }

    boolean wantsMore() {
      return rows < ROWS && (rows < FEWEST_ROWS || text.size() < ENOUGH_BYTES);
    }

    boolean take(byte[] line, boolean startsFile) {
      int split = taken.size() - 1;
      int number = taken.get(split) + 1;
      taken.set(split, number);
      if (origins.isEmpty() && headed) {
        header = line;
      } else if (startsFile && number == 1 && header.length > 0 && Arrays.equals(line, header)) {
        return true;
      }
      text.writeBytes(line);
      text.write('\n');
      origins.add(new int[] {split, number});
      rows += line.length > 0 && "#%!".indexOf(line[0]) < 0 ? 1 : 0;
      return wantsMore();
    }
  }
}
