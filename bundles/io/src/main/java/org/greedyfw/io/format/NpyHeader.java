package org.greedyfw.io.format;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.greedyfw.api.InputException;
import org.greedyfw.api.data.Memory;
import org.greedyfw.api.io.Source;
import org.greedyfw.io.text.Triplets;

/** The header of a {@code .npy} file. A vector is taken as one column. */
public record NpyHeader(
    ByteOrder order, char kind, int bytes, boolean byColumn, int rows, int columns) {
  private static final byte[] MAGIC = {(byte) 0x93, 'N', 'U', 'M', 'P', 'Y'};
  private static final int MAX_HEADER = 1 << 16;
  private static final int MAX_SIDE = 1 << 27;

  /** NumPy pads a header so that the data starts at a multiple of this. */
  private static final int ALIGNMENT = 64;

  private static final Pattern TYPE =
      Pattern.compile("['\"]descr['\"]\\s*:\\s*['\"]([<>|=]?)(\\w)(\\d{0,3})[^'\"]*['\"]");
  private static final Pattern LAYOUT =
      Pattern.compile("['\"]fortran_order['\"]\\s*:\\s*(True|False)");
  private static final Pattern SHAPE =
      Pattern.compile("['\"]shape['\"]\\s*:\\s*\\(([\\d\\sL,]*)\\)");
  private static final Set<String> NUMERIC =
      Set.of("b1", "i1", "i2", "i4", "i8", "u1", "u2", "u4", "u8", "f4", "f8");

  /** Whether a file with these first bytes is one. */
  public static boolean startsWithMagic(byte[] head) {
    return head.length >= MAGIC.length
        && Arrays.equals(head, 0, MAGIC.length, MAGIC, 0, MAGIC.length);
  }

  /**
   * The sides of the array in a stream; none unless it has real numbers. The stream is left at its
   * entries.
   */
  static double[] sides(InputStream in, Source source) throws IOException {
    String text = readText(in, source::error);
    Matcher type = TYPE.matcher(text);
    Matcher shape = SHAPE.matcher(text);
    return type.find() && shape.find() && NUMERIC.contains(type.group(2) + type.group(3))
        ? sizes(shape)
        : new double[0];
  }

  /** The header of a matrix that is to be held in memory. */
  static NpyHeader read(InputStream in, Source source) throws IOException {
    Array array = describeMatrix(in, source::error);
    // A symmetric matrix is held in half the space, so this much is needed at the least.
    Memory.require(
        4 * array.sizes[0] * array.columns(),
        source.name() + ": an array of shape (" + array.shape + ")");
    return array.asMatrix(MAX_SIDE, source::error);
  }

  /** The header of a matrix that is to be read in parts. The stream is left at its entries. */
  public static NpyHeader readAnySize(InputStream in, Function<String, InputException> refusal)
      throws IOException {
    return describeMatrix(in, refusal).asMatrix(Integer.MAX_VALUE, refusal);
  }

  private static Array describeMatrix(InputStream in, Function<String, InputException> refusal)
      throws IOException {
    Array array = describe(in, refusal);
    if (array.sizes.length < 1 || array.sizes.length > 2) {
      throw refusal.apply(
          "the array has " + array.sizes.length + " dimensions, and a matrix is needed");
    }
    if (array.sizes[0] == 0 || array.columns() == 0) {
      throw refusal.apply("the array is empty");
    }
    return array;
  }

  /** The header of an array of any shape, taken as one column in the order of C. */
  static NpyHeader readFlat(InputStream in, Source source) throws IOException {
    Array array = describe(in, source::error);
    double count = Arrays.stream(array.sizes).reduce(1, (a, b) -> a * b);
    Memory.require(
        Triplets.BYTES_PER_ENTRY * count, "a sparse matrix of " + (long) count + " entries");
    if (count >= 1 << 30 || (array.byColumn && array.sizes.length > 1)) {
      throw source.error(
          "an array of shape (" + array.shape + ") is too large, or in Fortran's order");
    }
    return array.as((int) count, 1);
  }

  /** What a header says, before its shape is judged. */
  @SuppressWarnings("ArrayRecordComponent")
  private record Array(String order, String code, boolean byColumn, String shape, double[] sizes) {
    double columns() {
      return sizes.length == 2 ? sizes[1] : 1;
    }

    NpyHeader asMatrix(int longestSide, Function<String, InputException> refusal) {
      if (Math.max(sizes[0], columns()) > longestSide) {
        throw refusal.apply("a side of the array is longer than " + longestSide);
      }
      return as((int) sizes[0], (int) columns());
    }

    NpyHeader as(int rows, int columns) {
      return new NpyHeader(
          order.equals(">") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN,
          code.charAt(0),
          code.charAt(1) - '0',
          byColumn,
          rows,
          columns);
    }
  }

  private static Array describe(InputStream in, Function<String, InputException> refusal)
      throws IOException {
    String text = readText(in, refusal);
    Matcher type = TYPE.matcher(text);
    Matcher layout = LAYOUT.matcher(text);
    Matcher shape = SHAPE.matcher(text);
    if (!type.find() || !layout.find() || !shape.find()) {
      throw refusal.apply("the header does not describe a plain array of numbers");
    }
    String code = type.group(2) + type.group(3);
    if (!NUMERIC.contains(code)) {
      throw refusal.apply(
          code.startsWith("c")
              ? "the entries are complex, and real ones are needed"
              : "entries of type " + code + " cannot be read; save the array as float64");
    }
    return new Array(
        type.group(1), code, layout.group(1).equals("True"), shape.group(1), sizes(shape));
  }

  /** Writes the header of an array of doubles; {@code shape} is a Python tuple. */
  static void write(String shape, OutputStream out) throws IOException {
    String text = "{'descr': '<f8', 'fortran_order': False, 'shape': " + shape + ", }";
    int prefix = MAGIC.length + 4;
    text += " ".repeat(Math.floorMod(-(prefix + text.length() + 1), ALIGNMENT)) + "\n";
    out.write(MAGIC);
    out.write(new byte[] {1, 0, (byte) text.length(), (byte) (text.length() >> 8)});
    out.write(text.getBytes(StandardCharsets.US_ASCII));
  }

  /** Fills {@code values} from entries of this type. */
  public void decode(byte[] raw, double[] values) {
    ByteBuffer buffer = ByteBuffer.wrap(raw).order(order);
    if (kind == 'f' && bytes == Double.BYTES) {
      buffer.asDoubleBuffer().get(values);
      return;
    }
    for (int i = 0; i < values.length; i++) {
      values[i] = kind == 'f' ? buffer.getFloat() : nextWhole(buffer);
    }
  }

  private double nextWhole(ByteBuffer buffer) {
    long value =
        switch (bytes) {
          case 1 -> buffer.get();
          case 2 -> buffer.getShort();
          case 4 -> buffer.getInt();
          default -> buffer.getLong();
        };
    return kind == 'u' && value < 0 ? value + Math.scalb(1.0, 8 * bytes) : (double) value;
  }

  private static double[] sizes(Matcher shape) {
    return Pattern.compile("\\d+")
        .matcher(shape.group(1))
        .results()
        .mapToDouble(size -> Double.parseDouble(size.group()))
        .toArray();
  }

  private static String readText(InputStream in, Function<String, InputException> refusal)
      throws IOException {
    byte[] start = in.readNBytes(MAGIC.length + 2);
    if (!startsWithMagic(start) || start.length < MAGIC.length + 2) {
      throw refusal.apply("not a NumPy .npy file");
    }
    byte[] field = Arrays.copyOf(in.readNBytes(start[MAGIC.length] == 1 ? 2 : 4), 4);
    int length = ByteBuffer.wrap(field).order(ByteOrder.LITTLE_ENDIAN).getInt();
    if (length < 0 || length > MAX_HEADER) {
      throw refusal.apply("the header is damaged");
    }
    return new String(in.readNBytes(length), StandardCharsets.ISO_8859_1);
  }
}
