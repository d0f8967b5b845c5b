package org.greedyfw.io.text;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.greedyfw.api.InputException;
import org.greedyfw.api.data.Memory;
import org.greedyfw.api.io.Formats;
import org.greedyfw.api.io.Source;

/**
 * Streams a text file as lines of fields, without making a string of each. Blank lines and comment
 * lines are skipped, but counted in line numbers.
 */
public final class Lines {
  /** What starts a comment in most formats. */
  public static final String COMMENTS = "#%";

  private static final String INVISIBLE = " \u00a0\u200b\u3000\ufeff";
  private static final int SHOWN_CHARACTERS = 40;
  private static final int SHOWN_NAMES = 8;
  private static final int MAX_QUOTED_LINES = 20;

  final LineBuffer buffer;
  final Splitter fields;

  private final Source source;
  private final String commentStarts;
  private final Numerals numerals;
  private final boolean marksStartNames;
  private boolean codePageNoted;

  Lines(Source source, InputStream bytes, Splitter fields, String commentStarts) {
    this.source = source;
    this.fields = fields;
    this.commentStarts = commentStarts;
    buffer = new LineBuffer(Utf8.of(bytes, source), source);
    numerals = new Numerals(this, source);
    marksStartNames = fields.quotes && TextOptions.says(source, Formats.COMMENTS, "no");
  }

  /** Reads a whole file, whose fields are split by white space and any of {@code separators}. */
  public static Lines of(Source source, String separators, String commentStarts) {
    return new Lines(source, source.stream(), new Splitter(separators, false), commentStarts);
  }

  /** Moves to the next line that has fields; false at the end of the file. */
  public boolean next() throws IOException {
    while (buffer.next()) {
      if (!isComment() && split()) {
        return true;
      }
    }
    return false;
  }

  /** As {@link #next()}, but stops at blank lines too, which have no fields. */
  public boolean nextOrBlank() throws IOException {
    while (buffer.next()) {
      if (!isComment()) {
        split();
        return true;
      }
    }
    return false;
  }

  /** The current line's number, from 1. */
  public long number() {
    return buffer.number;
  }

  /** What separates the fields; a space stands for any white space. */
  public char delimiter() {
    return fields.delimiter;
  }

  /** The way this file writes numbers. */
  public Numerals numerals() {
    return numerals;
  }

  /** The number of fields in the current line, up to the last that is filled. */
  public int fields() {
    return fields.count;
  }

  /** Whether a field is empty, or lies beyond the end of the line. */
  public boolean isEmpty(int field) {
    return field >= fields.count || from(field) == to(field);
  }

  /** The whole line. */
  public String line() {
    return decode(buffer.start, buffer.end);
  }

  /** A field as text; empty beyond the end of the line. */
  public String text(int field) {
    if (isEmpty(field)) {
      return "";
    }
    String text = withoutInvisibleEnds(decode(from(field), to(field)));
    return fields.isQuoted(buffer.bytes, field, buffer.start) ? text.replace("\"\"", "\"") : text;
  }

  /** All the fields as text. */
  public List<String> texts() {
    List<String> texts = new ArrayList<>(fields.count);
    for (int field = 0; field < fields.count; field++) {
      texts.add(text(field));
    }
    return texts;
  }

  /** Whether a field is a number. */
  public boolean isNumber(int field) {
    return Numerals.isNumber(text(field));
  }

  /** Whether a field is the number 0. */
  public boolean isZero(int field) {
    return !isEmpty(field) && buffer.bytes[from(field)] == '0' && value(field) == 0;
  }

  /** A field as a whole number from {@code least} to {@code most}; {@code what} names it. */
  public long whole(int field, String what, long least, long most) {
    long value = Decimals.whole(buffer.bytes, from(field), to(field));
    return value >= least && value <= most ? value : unusualWhole(field, what, least, most);
  }

  /** A field as a number, or NaN if it is none. */
  public double value(int field) {
    return field < fields.count ? numerals.parse(buffer.bytes, from(field), to(field)) : Double.NaN;
  }

  /** A field as a finite number; {@code what} names it. */
  public double real(int field, String what) {
    double value = value(field);
    if (!Double.isFinite(value)) {
      throw notFinite(text(field), what);
    }
    return value;
  }

  /** A part of the current line as a finite number; {@code what} names it. */
  public double real(String text, String what) {
    byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
    double value = numerals.parse(bytes, 0, bytes.length);
    if (!Double.isFinite(value)) {
      throw notFinite(text, what);
    }
    return value;
  }

  /** The refusal of a text that should be a finite number. */
  public InputException notFinite(String text, String what) {
    return error(
        text.isEmpty()
            ? what + " is empty"
            : what + " must be a finite number, not " + quote(text) + numerals.advice(text));
  }

  /** Refuses a line that lacks this many fields; {@code layout} shows what they are. */
  public void requireFields(int count, String layout) {
    if (fields.count != count) {
      throw error("expected " + count + " fields (" + layout + "), but found " + fields.count);
    }
  }

  /** Moves to item {@code index}, from 0, of those that a header announced. */
  public void nextOf(long index, long promised, String things) throws IOException {
    if (!next()) {
      throw error(
          "the file ends after " + index + " of the " + promised + " " + things + " in its header");
    }
  }

  /** Refuses any line after the items that a header announced. */
  public void requireEnd(long promised, String things) throws IOException {
    if (next()) {
      throw error("the file goes on after the " + promised + " " + things + " in its header");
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
    return source.error(Math.max(1, buffer.number), cause);
  }

  /** A file's own text, made short and harmless for a message. */
  public static String quote(String text) {
    String shown =
        text.length() > SHOWN_CHARACTERS ? text.substring(0, SHOWN_CHARACTERS) + "..." : text;
    return "'" + shown.replaceAll("\\p{Cc}", "?") + "'";
  }

  /** Some names, for a message. */
  public static String list(List<String> names) {
    return names.stream().limit(SHOWN_NAMES).map(Lines::quote).collect(Collectors.joining(", "))
        + (names.size() > SHOWN_NAMES ? ", and " + (names.size() - SHOWN_NAMES) + " more" : "");
  }

  /** The first two bytes of a field in lower case, or 0: a test for a word that makes no string. */
  public int initials(int field) {
    return field < fields.count && to(field) - from(field) > 1
        ? (buffer.bytes[from(field)] | 0x20) << Byte.SIZE | buffer.bytes[from(field) + 1] | 0x20
        : 0;
  }

  int from(int field) {
    return fields.bounds[2 * Objects.checkIndex(field, fields.count)];
  }

  int to(int field) {
    return fields.bounds[2 * field + 1];
  }

  /** Whether the current line is a comment, or the fence around text copied from Markdown. */
  boolean isComment() {
    int first = fields.skipBlanks(buffer.bytes, buffer.start, buffer.end);
    if (first == buffer.end) {
      return false;
    }
    byte mark = buffer.bytes[first];
    if (mark == '`') {
      return line().strip().startsWith("```");
    }
    if ((mark >= '0' && mark <= '9') || commentStarts.indexOf(mark) < 0) {
      return false;
    }
    String start =
        new String(buffer.bytes, first, Math.min(9, buffer.end - first), StandardCharsets.UTF_8);
    boolean spaced = start.length() == 1 || start.charAt(1) == ' ' || start.charAt(1) == mark;
    return (spaced || !marksStartNames) && !startsWithSpreadsheetError(start);
  }

  /** Splits the current line, and the next ones while a quotation is open; false if it is blank. */
  boolean split() throws IOException {
    for (int k = 0; !fields.split(buffer.bytes, buffer.start, buffer.end); k++) {
      if (k == MAX_QUOTED_LINES || !buffer.extend()) {
        throw error("a quotation mark is not closed");
      }
    }
    if (fields.count > Splitter.MAX_FIELDS) {
      throw error("the line has more than " + Splitter.MAX_FIELDS + " fields");
    }
    while (fields.count > 0 && isEmpty(fields.count - 1)) {
      fields.count--;
    }
    return fields.count > 0;
  }

  /** Keeps quiet about the encoding, for a look at a file that another format may read. */
  Lines silent() {
    codePageNoted = true;
    return this;
  }

  /**
   * Text from web pages brings no-break and zero-width spaces, which must not make two names of
   * one.
   */
  private static String withoutInvisibleEnds(String text) {
    int start = 0;
    int end = text.length();
    while (start < end && INVISIBLE.indexOf(text.charAt(end - 1)) >= 0) {
      end--;
    }
    while (start < end && INVISIBLE.indexOf(text.charAt(start)) >= 0) {
      start++;
    }
    return start < end ? text.substring(start, end) : text;
  }

  private static boolean startsWithSpreadsheetError(String text) {
    for (String error :
        List.of("#N/A", "#DIV/0!", "#VALUE!", "#REF!", "#NAME?", "#NUM!", "#NULL!")) {
      if (text.startsWith(error)) {
        return true;
      }
    }
    return false;
  }

  /** Tools that know only one kind of number write 3 as 3.0 or 3.000e+00. */
  private long unusualWhole(int field, String what, long least, long most) {
    double real = value(field);
    if (real != Math.rint(real)) {
      throw error(what + " must be a whole number, not " + quote(text(field)));
    }
    long value = (long) real;
    if (value < least || value > most) {
      String range = most == Long.MAX_VALUE ? "at least " + least : "from " + least + " to " + most;
      throw error(what + " must be " + range + ", not " + quote(text(field)));
    }
    return value;
  }

  private String decode(int from, int to) {
    String text = new String(buffer.bytes, from, to - from, StandardCharsets.UTF_8);
    if (text.indexOf('\uFFFD') >= 0) {
      String mixed = Utf8.decodeMixed(buffer.bytes, from, to);
      if (!codePageNoted && !mixed.equals(text) && !isComment()) {
        codePageNoted = true;
        source.note(
            "line " + number() + " is not UTF-8 and is read as windows-1252 (see --encoding)");
      }
      text = mixed;
    }
    // A table's names go back to the user as they are; those of a program only refer to each other.
    return fields.quotes || text.length() == to - from
        ? text
        : Normalizer.normalize(text, Normalizer.Form.NFC);
  }
}
