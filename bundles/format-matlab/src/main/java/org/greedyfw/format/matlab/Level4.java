package org.greedyfw.format.matlab;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.greedyfw.api.io.Source;

/**
 * The files of MATLAB's version 4, which MFL does not read. A variable is five integers (type,
 * rows, columns, whether it is complex, the length of its name), its name, and its entries by
 * column.
 */
final class Level4 {
  private static final int HEADER = 5 * Integer.BYTES;
  private static final int LONGEST_NAME = 256;

  /** The bytes in an entry, by the tens of the type: double, float, int32, int16, uint16, uint8. */
  private static final int[] WIDTHS = {8, 4, 4, 2, 2, 1};

  private static final int TEXT = 1;
  private static final int SPARSE = 2;

  private Level4() {}

  static boolean starts(byte[] bytes) {
    return header(bytes).isPresent();
  }

  static Map<String, Variable> read(Source source) throws IOException {
    Map<String, Variable> variables = new LinkedHashMap<>();
    InputStream in = source.stream();
    for (byte[] bytes = in.readNBytes(HEADER); bytes.length > 0; bytes = in.readNBytes(HEADER)) {
      ByteBuffer header =
          header(bytes).orElseThrow(() -> source.error("the file is damaged or cut short"));
      int type = header.getInt();
      int rows = header.getInt();
      int columns = header.getInt();
      boolean complex = header.getInt() == 1;
      String name =
          new String(in.readNBytes(header.getInt()), StandardCharsets.ISO_8859_1).replace("\0", "");
      int precision = type / 10 % 10;
      double length = (double) rows * columns * WIDTHS[precision] * (complex ? 2 : 1);
      byte[] raw = in.readNBytes((int) Math.min(length, Integer.MAX_VALUE - 16));
      if (raw.length < length) {
        throw source.error("the file is cut short, or has an array of over 2 GiB");
      }
      ByteBuffer data = ByteBuffer.wrap(raw).order(header.order());
      IntToDoubleFunction entry = k -> entry(data, precision, k);
      if (type % 10 == SPARSE && rows > 0 && columns >= 3) {
        variables.put(name, sparse(entry, rows, columns > 3));
      } else if (type % 10 != TEXT) {
        variables.put(
            name,
            new Variable(
                rows,
                columns,
                false,
                complex,
                sink ->
                    IntStream.range(0, rows * columns)
                        .forEach(k -> sink.accept(k % rows, k / rows, entry.applyAsDouble(k)))));
      }
    }
    return variables;
  }

  /** A table of row, column and value, counted from 1, whose last line is the shape. */
  private static Variable sparse(IntToDoubleFunction entry, int lines, boolean complex) {
    return new Variable(
        (int) entry.applyAsDouble(lines - 1),
        (int) entry.applyAsDouble(2 * lines - 1),
        true,
        complex,
        sink ->
            IntStream.range(0, lines - 1)
                .forEach(
                    k ->
                        sink.accept(
                            (int) entry.applyAsDouble(k) - 1,
                            (int) entry.applyAsDouble(lines + k) - 1,
                            entry.applyAsDouble(2 * lines + k))));
  }

  /** The thousands of the type are 0 in a little-endian file, and 1 in a big-endian one. */
  private static Optional<ByteBuffer> header(byte[] bytes) {
    if (bytes.length < HEADER) {
      return Optional.empty();
    }
    ByteBuffer header = ByteBuffer.wrap(bytes);
    boolean big = header.getInt(0) / 100 == 10;
    header.order(big ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
    int type = header.getInt(0) - (big ? 1000 : 0);
    boolean known = type >= 0 && type / 10 < WIDTHS.length && type % 10 <= SPARSE;
    boolean shaped = header.getInt(4) >= 0 && header.getInt(8) >= 0 && header.getInt(12) >>> 1 == 0;
    return Optional.of(header)
        .filter(it -> known && shaped && it.getInt(16) > 0 && it.getInt(16) <= LONGEST_NAME);
  }

  private static double entry(ByteBuffer data, int precision, int index) {
    int at = index * WIDTHS[precision];
    return switch (precision) {
      case 0 -> data.getDouble(at);
      case 1 -> data.getFloat(at);
      case 2 -> data.getInt(at);
      case 3 -> data.getShort(at);
      case 4 -> data.getChar(at);
      default -> Byte.toUnsignedInt(data.get(at));
    };
  }
}
