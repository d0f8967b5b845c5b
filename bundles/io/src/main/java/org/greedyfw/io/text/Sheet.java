package org.greedyfw.io.text;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import org.greedyfw.api.InputException;
import org.greedyfw.api.io.Source;

/** A table in a text file: its delimiter, its first rows read ahead, and then all its lines. */
public final class Sheet {
  /** The most rows that are read ahead. */
  private static final int SAMPLE_ROWS = 100;

  /** Several formats glance at every file, so they take fewer. */
  private static final int GLANCE_ROWS = 24;

  /** Wide rows are read ahead only until there are this many, and this many bytes. */
  private static final int FEWEST_ROWS = 12;

  private static final int ENOUGH_BYTES = 1 << 18;

  private final Source source;
  private final Lines lines;
  private final int mostRows;
  private List<Row> sample = List.of();
  private boolean sampledWhole;
  private final CommentedRows commented = new CommentedRows();
  private List<String> model = List.of();
  private boolean gapNoted;

  Sheet(Source source, InputStream bytes, boolean glance) throws IOException {
    this.source = source;
    // The Gene Expression Omnibus marks all but the table in a series matrix so.
    String marks = Lines.COMMENTS + (source.headText().startsWith("!Series_") ? "!" : "");
    lines = new Lines(source, bytes, new Splitter("", true), marks);
    mostRows = glance ? GLANCE_ROWS : SAMPLE_ROWS;
    if (glance) {
      lines.silent();
    }
    splitAt(findDelimiter());
  }

  /** Opens a whole file. */
  public static Sheet of(Source source) throws IOException {
    return new Sheet(source, source.stream(), false);
  }

  /** The file. */
  public Source source() {
    return source;
  }

  /** The lines, which start before the first row of the sample. */
  public Lines lines() {
    return lines;
  }

  /** The first rows. */
  public List<Row> sample() {
    return sample;
  }

  /** Changes the delimiter, before any line is taken, and samples again. */
  public void splitAt(char delimiter) throws IOException {
    lines.fields.delimiter = delimiter;
    List<Row> rows = new ArrayList<>();
    List<String> comment = List.of();
    lines.buffer.mark();
    while (wantsMore(rows.size())) {
      if (lines.isComment()) {
        comment = commentCells();
      } else if (splitsAhead()) {
        boolean quoted = lines.fields.isQuoted(lines.buffer.bytes, 0, lines.buffer.start);
        rows.add(new Row(lines.number(), lines.texts(), quoted, comment));
        comment = List.of();
      }
    }
    lines.buffer.rewind();
    sample = List.copyOf(rows);
  }

  /** Moves to a row of the sample. */
  public void moveTo(Row row) throws IOException {
    moveToData(row, row.line());
  }

  /**
   * Moves to the first row of data. The comments below the line of the {@code header} may be rows
   * too.
   */
  public void moveToData(Row first, long header) throws IOException {
    model = first.cells();
    while (lines.buffer.next()) {
      if (lines.isComment()) {
        if (lines.number() > header) {
          inspectComment();
        }
      } else if (lines.split() && lines.number() >= first.line()) {
        return;
      }
    }
    throw new IllegalStateException("the row is not ahead");
  }

  /** The comments so far that look like rows. */
  public CommentedRows commentedRows() {
    return commented;
  }

  /** Moves to the next row, in a table of this width. */
  public boolean next(int width) throws IOException {
    long blank = 0;
    while (lines.buffer.next()) {
      if (!lines.isComment()) {
        // In a lone column, "" is how pandas writes a missing value.
        if (lines.split() || (width == 1 && lines.line().equals("\"\""))) {
          splitAtSpacesIfUntabbed(width);
          noteGap(width == 1 ? blank : 0);
          return true;
        }
        blank = lines.number();
      } else {
        inspectComment();
      }
    }
    return false;
  }

  /** Whether the sample reaches the end of the file. */
  boolean isSampledWhole() {
    return sampledWhole;
  }

  /** A line that was typed into a file of tabs often has spaces in their place. */
  private void splitAtSpacesIfUntabbed(int width) throws IOException {
    if (lines.fields() == 1
        && width > 1
        && lines.delimiter() == '\t'
        && !lines.line().contains("\t")) {
      lines.fields.delimiter = Splitter.SPACES;
      lines.split();
      lines.fields.delimiter = '\t';
    }
  }

  /** In a lone column, an empty cell looks like a blank line. */
  private void noteGap(long blankLine) {
    if (blankLine > 0 && !gapNoted) {
      gapNoted = true;
      source.note("line " + blankLine + " is blank, and is skipped; it does not count as a value");
    }
  }

  /**
   * A name may start with a comment mark. It then has no space after it, and numbers where a row
   * has them.
   */
  private void inspectComment() {
    String text = lines.line().strip();
    if (text.length() < 2 || text.charAt(1) == ' ' || text.charAt(1) == text.charAt(0)) {
      return;
    }
    List<String> cells = commentCells();
    boolean alike =
        cells.size() == model.size() && cells.get(0).chars().anyMatch(Character::isLetterOrDigit);
    for (int k = cells.size() > 1 ? 1 : 0; alike && k < cells.size(); k++) {
      alike = Numerals.isNumber(cells.get(k)) || !Numerals.isNumber(model.get(k));
    }
    if (alike) {
      commented.add(lines.number(), cells.get(0));
    }
  }

  /** A quotation that is never closed is refused when its line is read in earnest. */
  private boolean splitsAhead() throws IOException {
    try {
      return lines.split();
    } catch (InputException refusedLater) {
      return lines.fields() > 0;
    }
  }

  private List<String> commentCells() {
    LineBuffer buffer = lines.buffer;
    lines.fields.split(
        buffer.bytes,
        lines.fields.skipBlanks(buffer.bytes, buffer.start, buffer.end) + 1,
        buffer.end);
    List<String> cells = lines.texts();
    return cells.subList(0, new Row(0, cells, false, List.of()).width());
  }

  /** Moves to the next line if the sample is still too small. */
  private boolean wantsMore(int rows) throws IOException {
    int enough = rows < FEWEST_ROWS ? LineBuffer.MAX_LINE : ENOUGH_BYTES;
    if (rows == mostRows || lines.buffer.bytesSinceMark() > enough) {
      sampledWhole = false;
      return false;
    }
    sampledWhole = !lines.buffer.next();
    return !sampledWhole;
  }

  private char findDelimiter() throws IOException {
    List<String> texts = new ArrayList<>();
    lines.buffer.mark();
    while (wantsMore(texts.size())) {
      String text = lines.isComment() ? "" : lines.line();
      if (!text.isBlank()) {
        texts.add(text);
      }
    }
    lines.buffer.rewind();
    String first = texts.isEmpty() ? "" : texts.get(0);
    if (first.length() == "sep=;".length() && first.startsWith("sep=")) {
      // Excel's way to name the delimiter.
      lines.next();
      return first.charAt(first.length() - 1);
    }
    return Delimiters.of(texts, TextOptions.says(source, TextOptions.DECIMAL, "comma"));
  }
}
