package org.greedyfw.maxcut;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.greedyfw.api.data.SymmetricMatrix;
import org.greedyfw.testkit.ExactMatrices;

/** Matrices in exact arithmetic, as the truth that proofs are held to. */
final class Rationals {
  private Rationals() {}

  static BigFraction[][] zeros(int size) {
    BigFraction[][] matrix = new BigFraction[size][size];
    Arrays.stream(matrix).forEach(row -> Arrays.fill(row, BigFraction.ZERO));
    return matrix;
  }

  /** The exact sum of a matrix's stored parts. */
  static BigFraction[][] of(SymmetricMatrix matrix) {
    return Arrays.stream(ExactMatrices.of(matrix))
        .map(
            row ->
                Arrays.stream(row).map(entry -> of(entry.toString())).toArray(BigFraction[]::new))
        .toArray(BigFraction[][]::new);
  }

  static BigFraction of(double value) {
    return BigFraction.from(value);
  }

  static BigFraction of(String decimal) {
    BigDecimal value = new BigDecimal(decimal);
    return BigFraction.of(value.unscaledValue()).multiply(BigFraction.of(10).pow(-value.scale()));
  }

  static BigFraction sum(Stream<BigFraction> terms) {
    return terms.reduce(BigFraction.ZERO, BigFraction::add);
  }

  static boolean atMost(BigFraction left, BigFraction right) {
    return right.subtract(left).signum() >= 0;
  }

  /**
   * Whether Diag(y) − A is positive semidefinite. A positive multiple with whole entries decides
   * it.
   */
  static boolean dominates(double[] y, BigFraction[][] matrix) {
    int size = y.length;
    BigFraction[][] slack = zeros(size);
    for (int k = 0; k < size * size; k++) {
      slack[k / size][k % size] =
          of(k / size == k % size ? y[k / size] : 0).subtract(matrix[k / size][k % size]);
    }
    BigInteger common =
        Arrays.stream(slack)
            .flatMap(Arrays::stream)
            .map(entry -> entry.getDenominator().abs())
            .reduce(BigInteger.ONE, (a, b) -> a.divide(a.gcd(b)).multiply(b));
    return ExactMatrices.isPositiveSemidefinite(
        Arrays.stream(slack)
            .map(
                row ->
                    Arrays.stream(row)
                        .map(
                            entry ->
                                new BigDecimal(
                                    entry
                                        .getNumerator()
                                        .multiply(common)
                                        .divide(entry.getDenominator())))
                        .toArray(BigDecimal[]::new))
            .toArray(BigDecimal[][]::new));
  }

  /** The form sᵀAs, where the set bits are the negative signs. */
  static BigFraction form(BigFraction[][] matrix, int bits) {
    int size = matrix.length;
    return sum(
        IntStream.range(0, size * size)
            .mapToObj(
                k ->
                    matrix[k / size][k % size].multiply(
                        1 - 2 * ((bits >> k / size ^ bits >> k % size) & 1))));
  }
}
