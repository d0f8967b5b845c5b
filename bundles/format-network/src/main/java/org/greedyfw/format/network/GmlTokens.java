package org.greedyfw.format.network;

import java.io.IOException;
import java.io.Reader;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The words, strings and brackets of a GML file, one at a time. */
final class GmlTokens {
  private static final Pattern ENTITY =
      Pattern.compile("&(#\\d{1,7}|#[xX]\\p{XDigit}{1,6}|amp|quot|lt|gt|apos);");
  private static final Map<String, String> NAMED =
      Map.of("amp", "&", "quot", "\"", "lt", "<", "gt", ">", "apos", "'");

  /** What a token is. */
  enum Kind {
    WORD,
    STRING,
    OPEN,
    CLOSE,
    OPEN_STRING,
    END
  }

  Kind kind = Kind.END;
  String text = "";
  long line = 1;

  private final Reader in;
  private final char[] buffer = new char[1 << 13];
  private final StringBuilder token = new StringBuilder();
  private int position;
  private int limit;
  private int previous;

  GmlTokens(Reader in) {
    this.in = in;
  }

  /** Moves to the next token, and returns its kind. */
  Kind advance() throws IOException {
    skipBlanks();
    int first = take();
    token.setLength(0);
    if (first == '"') {
      while (peek() >= 0 && peek() != '"') {
        token.append((char) take());
      }
      kind = take() < 0 ? Kind.OPEN_STRING : Kind.STRING;
      text = unescaped(token.toString());
      return kind;
    }
    kind = first < 0 ? Kind.END : first == '[' ? Kind.OPEN : first == ']' ? Kind.CLOSE : Kind.WORD;
    token.append((char) first);
    while (kind == Kind.WORD && peek() > ' ' && "[]\"".indexOf(peek()) < 0) {
      token.append((char) take());
    }
    text = token.toString();
    return kind;
  }

  private void skipBlanks() throws IOException {
    boolean inComment = false;
    for (int next = peek(); next >= 0 && (inComment || next <= ' ' || next == '#'); next = peek()) {
      inComment = next == '#' || (inComment && next != '\n' && next != '\r');
      take();
    }
  }

  private int take() throws IOException {
    int next = peek();
    position += next < 0 ? 0 : 1;
    line += next == '\r' || (next == '\n' && previous != '\r') ? 1 : 0;
    previous = next;
    return next;
  }

  private int peek() throws IOException {
    if (position == limit) {
      position = 0;
      limit = Math.max(0, in.read(buffer));
    }
    return position < limit ? buffer[position] : -1;
  }

  private static String unescaped(String text) {
    return text.indexOf('&') < 0
        ? text
        : ENTITY
            .matcher(text)
            .replaceAll(match -> Matcher.quoteReplacement(character(match.group(1))));
  }

  private static String character(String entity) {
    if (!entity.startsWith("#")) {
      return NAMED.getOrDefault(entity, "");
    }
    int code =
        Character.isDigit(entity.charAt(1))
            ? Integer.parseInt(entity.substring(1))
            : Integer.parseInt(entity.substring(2), 16);
    return Character.isValidCodePoint(code) ? Character.toString(code) : "&" + entity + ";";
  }
}
