package org.greedyfw.io.text;

import java.nio.charset.StandardCharsets;
import java.util.regex.Pattern;

/** Parses decimal numbers from bytes, the same in every locale. */
final class Decimals {
  /** Stands for a field that is not a whole number. */
  static final long NOT_WHOLE = Long.MIN_VALUE;

  /**
   * A number of this many digits is exact in a double, and so is the power of ten to divide it by.
   */
  private static final int EXACT_DIGITS = 15;

  private static final int LONG_DIGITS = 18;

  private static final Pattern SYNTAX =
      Pattern.compile("[+-]?(\\d++\\.?\\d*+|\\.\\d++)([eEdD][+-]?\\d++)?");

  private Decimals() {}

  static long whole(byte[] text, int from, int to) {
    int first = text[from] == '-' || text[from] == '+' ? from + 1 : from;
    if (first == to || to - first > LONG_DIGITS) {
      return NOT_WHOLE;
    }
    long value = 0;
    for (int i = first; i < to; i++) {
      int digit = text[i] - '0';
      if (digit < 0 || digit > 9) {
        return NOT_WHOLE;
      }
      value = 10 * value + digit;
    }
    return text[from] == '-' ? -value : value;
  }

  /** The correctly rounded value, or NaN if it is no number. Fortran's 1.5D3 is one. */
  static double real(byte[] text, int from, int to) {
    long digits = 0;
    int count = 0;
    double divisor = 0;
    for (int i = text[from] == '-' ? from + 1 : from; i < to; i++) {
      int digit = text[i] - '0';
      if (digit >= 0 && digit <= 9 && count++ < EXACT_DIGITS) {
        digits = 10 * digits + digit;
        divisor *= 10;
      } else if (text[i] == '.' && divisor == 0) {
        divisor = 1;
      } else {
        return slowReal(new String(text, from, to - from, StandardCharsets.UTF_8));
      }
    }
    double value = count == 0 ? Double.NaN : digits / Math.max(1, divisor);
    return text[from] == '-' ? -value : value;
  }

  private static double slowReal(String text) {
    String plain = text.replace('−', '-');
    return SYNTAX.matcher(plain).matches()
        ? Double.parseDouble(plain.replace('d', 'e').replace('D', 'e'))
        : Double.NaN;
  }
}
