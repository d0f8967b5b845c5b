package org.greedyfw.io.text;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.greedyfw.api.InputException;
import org.greedyfw.api.data.Memory;
import org.greedyfw.api.io.Source;

/**
 * Streams a text file as lines of fields, without making a string of each. Blank lines and comment
 * lines are skipped, but counted in line numbers.
 */
public final class Lines {
  /** The longest line, in bytes. */
  private static final int MAX_LINE = 1 << 26;

  private static final int SHOWN_CHARACTERS = 40;

  private final Source source;
  private final InputStream in;
  private final String commentStarts;
  private final boolean[] separator = new boolean[256];
  private byte[] buffer = new byte[1 << 16];
  private int position;
  private int limit;
  private boolean exhausted;
  private boolean afterReturn;
  private long number;
  private int[] bounds = new int[16];
  private int fields;
  private boolean commaSeparated;

  private Lines(Source source, InputStream bytes, String separators, String commentStarts)
      throws IOException {
    this.source = source;
    this.commentStarts = commentStarts;
    in = Utf8.of(bytes, source.head());
    // The last is the mark with which DOS ends a file.
    (separators + " \t\f\u001a").chars().forEach(c -> separator[c] = true);
  }

  /** Reads a whole file, whose fields are split by white space and any of {@code separators}. */
  public static Lines of(Source source, String separators, String commentStarts)
      throws IOException {
    return new Lines(source, source.stream(), separators, commentStarts);
  }

  /** Reads a whole file whose fields are split by commas alone, and may be in double quotes. */
  public static Lines commaSeparated(Source source, String commentStarts) throws IOException {
    Lines lines = of(source, "", commentStarts);
    lines.commaSeparated = true;
    return lines;
  }

  /** The fields of each line in a file's head, the last of which may be cut short. */
  public static List<List<String>> preview(
      Source source, String separators, String commentStarts, int most) {
    List<List<String>> preview = new ArrayList<>();
    try {
      Lines lines =
          new Lines(source, new ByteArrayInputStream(source.head()), separators, commentStarts);
      while (preview.size() < most && lines.next()) {
        List<String> fields = new ArrayList<>();
        for (int i = 0; i < lines.fields; i++) {
          fields.add(
              new String(
                  lines.buffer,
                  lines.from(i),
                  lines.to(i) - lines.from(i),
                  StandardCharsets.UTF_8));
        }
        preview.add(fields);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return preview;
  }

  /** Whether a text is a decimal number. */
  public static boolean isNumber(String text) {
    byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
    return bytes.length > 0 && !Double.isNaN(Decimals.real(bytes, 0, bytes.length));
  }

  /** Moves to the next line that has fields; false at the end of the file. */
  public boolean next() throws IOException {
    for (int end = endOfLine(); end >= 0; end = endOfLine()) {
      boolean secondHalfOfLineEnd =
          afterReturn && end == position && end < limit && buffer[end] == '\n';
      afterReturn = end < limit && buffer[end] == '\r';
      number += secondHalfOfLineEnd ? 0 : 1;
      split(position, end);
      boolean wanted = fields > 0 && commentStarts.indexOf(buffer[bounds[0]]) < 0;
      if (wanted && commaSeparated) {
        splitAtCommas(position, end);
      }
      position = Math.min(limit, end + 1);
      if (wanted && fields > 0) {
        return true;
      }
    }
    return false;
  }

  /** The current line's number, from 1. */
  public long number() {
    return number;
  }

  /** The number of fields in the current line. */
  public int fields() {
    return fields;
  }

  /** A field as text. */
  public String text(int field) {
    String text = new String(buffer, from(field), to(field) - from(field), StandardCharsets.UTF_8);
    if (text.indexOf('\uFFFD') >= 0 || text.indexOf(0) >= 0) {
      throw error("not text in UTF-8 or UTF-16; save the file as UTF-8");
    }
    return commaSeparated ? text.replace("\"\"", "\"") : text;
  }

  /** Whether a field is a decimal number. */
  public boolean isNumber(int field) {
    return !Double.isNaN(Decimals.real(buffer, from(field), to(field)));
  }

  /** A field as a whole number from {@code least} to {@code most}; {@code what} names it. */
  public long whole(int field, String what, long least, long most) {
    long value = Decimals.whole(buffer, from(field), to(field));
    if (value == Decimals.NOT_WHOLE) {
      // Tools that know only one kind of number write 3 as 3.0 or 3.000e+00.
      double real = Decimals.real(buffer, from(field), to(field));
      if (real != Math.rint(real)) {
        throw error(what + " must be a whole number, not " + quoted(field));
      }
      value = (long) real;
    }
    if (value < least || value > most) {
      String range = most == Long.MAX_VALUE ? "at least " + least : "from " + least + " to " + most;
      throw error(what + " must be " + range + ", not " + quoted(field));
    }
    return value;
  }

  /** A field as a finite number; {@code what} names it. */
  public double real(int field, String what) {
    double value = Decimals.real(buffer, from(field), to(field));
    if (!Double.isFinite(value)) {
      throw error(what + " must be a finite number, not " + quoted(field));
    }
    return value;
  }

  /** Refuses a line that lacks this many fields; {@code layout} shows what they are. */
  public void requireFields(int count, String layout) {
    if (fields != count) {
      throw error("expected " + count + " fields (" + layout + "), but found " + fields);
    }
  }

  /** Refuses, naming the line, a size that cannot fit in memory. */
  public void requireMemory(double bytes, String what) {
    try {
      Memory.require(bytes, what);
    } catch (InputException e) {
      throw error(String.valueOf(e.getMessage()));
    }
  }

  /** A refusal that names the file and the current line. */
  public InputException error(String cause) {
    return source.error(Math.max(1, number), cause);
  }

  private String quoted(int field) {
    int length = to(field) - from(field);
    String text =
        new String(buffer, from(field), Math.min(length, SHOWN_CHARACTERS), StandardCharsets.UTF_8);
    return "'" + text.replaceAll("\\p{Cntrl}", "?") + (length > SHOWN_CHARACTERS ? "...'" : "'");
  }

  private int from(int field) {
    return bounds[2 * Objects.checkIndex(field, fields)];
  }

  private int to(int field) {
    return bounds[2 * field + 1];
  }

  /** Buffers the whole of the next line, and returns where it ends, or −1 if there is none. */
  private int endOfLine() throws IOException {
    int scanned = 0;
    while (true) {
      for (int i = position + scanned; i < limit; i++) {
        if (buffer[i] == '\n' || buffer[i] == '\r') {
          return i;
        }
      }
      if (exhausted) {
        return position < limit ? limit : -1;
      }
      scanned = limit - position;
      refill();
    }
  }

  private void refill() throws IOException {
    System.arraycopy(buffer, position, buffer, 0, limit - position);
    limit -= position;
    position = 0;
    if (limit == buffer.length) {
      if (limit >= MAX_LINE) {
        throw source.error(number + 1, "the line is longer than " + (MAX_LINE >> 20) + " MiB");
      }
      buffer = Arrays.copyOf(buffer, 2 * limit);
    }
    int count = in.readNBytes(buffer, limit, buffer.length - limit);
    exhausted = count == 0;
    limit += count;
  }

  private void split(int from, int end) {
    fields = 0;
    int i = from;
    while (i < end) {
      if (separator[buffer[i] & 0xff]) {
        i++;
        continue;
      }
      int start = i;
      while (i < end && !separator[buffer[i] & 0xff]) {
        i++;
      }
      addField(start, i);
    }
  }

  /**
   * Empty cells at the end of a row are padding; one before a filled cell would shift the columns.
   */
  private void splitAtCommas(int from, int end) {
    fields = 0;
    int cells = 0;
    int start = from;
    boolean quoted = false;
    for (int i = from; i <= end; i++) {
      if (i == end || (buffer[i] == ',' && !quoted)) {
        if (addCell(start, i) && fields != cells + 1) {
          throw error("cell " + fields + " is empty");
        }
        cells++;
        start = i + 1;
      } else {
        quoted ^= buffer[i] == '"';
      }
    }
    if (quoted) {
      throw error("a quotation mark is not closed");
    }
  }

  private boolean addCell(int from, int to) {
    int start = from;
    int end = to;
    while (start < end && separator[buffer[start] & 0xff]) {
      start++;
    }
    while (start < end && separator[buffer[end - 1] & 0xff]) {
      end--;
    }
    int quotes = end - start >= 2 && buffer[start] == '"' && buffer[end - 1] == '"' ? 1 : 0;
    boolean filled = end - start > 2 * quotes;
    if (filled) {
      addField(start + quotes, end - quotes);
    }
    return filled;
  }

  private void addField(int from, int to) {
    if (2 * fields == bounds.length) {
      bounds = Arrays.copyOf(bounds, 2 * bounds.length);
    }
    bounds[2 * fields] = from;
    bounds[2 * fields++ + 1] = to;
  }
}
