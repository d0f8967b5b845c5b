package org.greedyfw.io.format;

import java.util.LinkedHashMap;
import java.util.Map;
import org.greedyfw.io.text.Lines;

/** A dictionary as Python prints it, whose values stay text. */
final class PythonDictionary {
  private PythonDictionary() {}

  /** Splits at the colons and commas that are outside all quotes and brackets. */
  static Map<String, String> parse(String text, Lines lines) {
    if (!text.startsWith("{") || !text.endsWith("}")) {
      throw lines.error("expected attributes in braces, not " + Lines.quote(text));
    }
    Map<String, String> entries = new LinkedHashMap<>();
    int start = 1;
    int last = text.length() - 1;
    while (!text.substring(start, last).isBlank()) {
      int colon = next(text, start, ':');
      int end = next(text, colon, ',');
      if (colon >= last || end > last) {
        throw lines.error("expected names and values in the attributes " + Lines.quote(text));
      }
      entries.put(bare(text.substring(start, colon)), bare(text.substring(colon + 1, end)));
      start = Math.min(end + 1, last);
    }
    return entries;
  }

  /**
   * The place of a separator or of the closing brace; beyond the text if a quote or a bracket stays
   * open.
   */
  private static int next(String text, int from, char separator) {
    int depth = 0;
    char quote = 0;
    for (int i = from; i < text.length(); i++) {
      char c = text.charAt(i);
      if (quote != 0) {
        i += c == '\\' ? 1 : 0;
        quote = c == quote ? 0 : quote;
      } else if (depth == 0 && (c == separator || i == text.length() - 1)) {
        return i;
      } else if (c == '\'' || c == '"') {
        quote = c;
      } else {
        depth += "([{".indexOf(c) >= 0 ? 1 : ")]}".indexOf(c) >= 0 ? -1 : 0;
      }
    }
    return text.length();
  }

  /** Without quotes, or the np.float64( ) of NumPy 2. */
  private static String bare(String value) {
    String text = value.strip();
    if (text.startsWith("np.") && text.endsWith(")") && text.contains("(")) {
      text = text.substring(text.indexOf('(') + 1, text.length() - 1);
    }
    boolean quoted =
        text.length() > 1
            && "'\"".indexOf(text.charAt(0)) >= 0
            && text.charAt(text.length() - 1) == text.charAt(0);
    return quoted ? text.substring(1, text.length() - 1) : text;
  }
}
