package org.greedyfw.io.text;

import java.util.Arrays;

/** Finds where the fields of a line begin and end. */
final class Splitter {
  /** The delimiter that stands for any run of white space. */
  static final char SPACES = ' ';

  /** The most fields in a line. */
  static final int MAX_FIELDS = 1 << 22;

  /** Field k lies from {@code bounds[2k]} up to {@code bounds[2k + 1]}, without its quotes. */
  int[] bounds = new int[16];

  int count;
  char delimiter = SPACES;

  /** Whether quotes hold a field together, as they do in tables. */
  final boolean quotes;

  private final boolean[] blank = new boolean[256];

  /** Splits at white space and at {@code separators}; {@code quotes} may hold a field together. */
  Splitter(String separators, boolean quotes) {
    this.quotes = quotes;
    // Fixed-width exports pad with zero bytes, and DOS ends a file with the last.
    String blanks = separators + " \t\f\0\u001a";
    for (int i = 0; i < blanks.length(); i++) {
      blank[blanks.charAt(i)] = true;
    }
  }

  /** The first position that is not blank, or {@code end}. */
  int skipBlanks(byte[] text, int from, int end) {
    int i = from;
    while (i < end && blank[text[i] & 0xff]) {
      i++;
    }
    return i;
  }

  /** Splits a line; false if it ends inside quotes. */
  boolean split(byte[] text, int from, int end) {
    count = 0;
    return delimiter == SPACES ? splitWords(text, from, end) : splitCells(text, from, end);
  }

  boolean isQuoted(byte[] text, int field, int lineStart) {
    return quotes && bounds[2 * field] > lineStart && text[bounds[2 * field] - 1] == '"';
  }

  private boolean splitWords(byte[] text, int from, int end) {
    for (int i = skipBlanks(text, from, end); i < end; i = skipBlanks(text, i, end)) {
      int start = i;
      while (i < end && !blank[text[i] & 0xff]) {
        i++;
      }
      if (quotes && text[start] == '"') {
        i = closingQuote(text, start, end) + 1;
        if (i > end) {
          return false;
        }
        add(start + 1, i - 1);
      } else if (quotes && text[start] == '{' && count == 2) {
        // NetworkX ends an edge with a dictionary.
        add(start, end);
        break;
      } else if (text[start] == '#' && i == start + 1 && count > 0) {
        break;
      } else {
        add(start, i);
      }
    }
    return true;
  }

  private boolean splitCells(byte[] text, int from, int end) {
    for (int i = from; i <= end; i++) {
      while (i < end && blank[text[i] & 0xff] && text[i] != delimiter) {
        i++;
      }
      int start = i;
      boolean quoted = i < end && text[i] == '"';
      i = quoted ? closingQuote(text, i, end) : i;
      if (quoted && i == end) {
        return false;
      }
      int closing = i;
      // NetworkX ends an edge with a dictionary, whatever its delimiter.
      i = count == 2 && i + 1 < end && text[i] == '{' && text[i + 1] == '\'' ? end : i;
      while (i < end && text[i] != delimiter) {
        i++;
      }
      int stop = trimmed(text, start, i);
      if (quoted && stop == closing + 1) {
        start = skipBlanks(text, start + 1, closing);
        stop = trimmed(text, start, closing);
      }
      add(start, stop);
    }
    return true;
  }

  private int trimmed(byte[] text, int start, int end) {
    int stop = end;
    while (stop > start && blank[text[stop - 1] & 0xff]) {
      stop--;
    }
    return stop;
  }

  private static int closingQuote(byte[] text, int opening, int end) {
    int i = opening + 1;
    while (i < end && (text[i] != '"' || (i + 1 < end && text[i + 1] == '"'))) {
      i += text[i] == '"' ? 2 : 1;
    }
    return i;
  }

  /** Stops one past the limit, which the caller checks. */
  private void add(int from, int to) {
    if (2 * count == bounds.length) {
      if (count > MAX_FIELDS) {
        return;
      }
      bounds = Arrays.copyOf(bounds, Math.min(2 * bounds.length, 2 * MAX_FIELDS + 2));
    }
    bounds[2 * count] = from;
    bounds[2 * count++ + 1] = to;
  }
}
