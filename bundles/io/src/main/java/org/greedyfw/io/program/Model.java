package org.greedyfw.io.program;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.greedyfw.api.data.BinaryModel;
import org.greedyfw.api.data.Polyhedron;
import org.greedyfw.api.data.Program;
import org.greedyfw.api.data.SymmetricMatrix;
import org.greedyfw.api.io.Source;
import org.greedyfw.io.text.Lines;
import org.greedyfw.io.text.Triplets;

/** A program that is put together as a file names its variables and rows. */
public final class Model {
  /** By custom, a limit of this size or more is no limit. */
  private static final double INFINITE = 1e20;

  /** The end of the refusal of whatever makes a program discrete. */
  static final String ONLY_CONTINUOUS =
      "; only continuous variables are supported, or binary ones in 'gfw qubo'";

  /** The end of the refusal of other constraints. */
  static final String ONLY_LINEAR = "; only linear constraints are supported";

  /** The refusal of a constraint, where a QUBO is wanted. */
  static final String CONSTRAINED =
      "the program has constraints, and a QUBO has none; move them into the objective as penalties";

  boolean maximises;
  double constant;

  private final Map<String, Variable> variables = new LinkedHashMap<>();
  private final List<Range> rows = new ArrayList<>();
  private final Triplets coefficients = new Triplets();
  private final Triplets quadratic = new Triplets();

  /** The limits of a row or a variable. */
  static class Range {
    final int index;
    double lower = Double.NEGATIVE_INFINITY;
    double upper = Double.POSITIVE_INFINITY;

    Range(int index) {
      this.index = index;
    }
  }

  /** A variable, which is not negative until a bound says otherwise. */
  static final class Variable extends Range {
    double cost;
    boolean isInteger;

    Variable(int index) {
      super(index);
      lower = 0;
    }

    void makeBinary() {
      isInteger = true;
      lower = Math.max(lower, 0);
      upper = Math.min(upper, 1);
    }
  }

  /** Whether a word, with no sign, means infinity. */
  static boolean isInfinity(String word) {
    return word.equalsIgnoreCase("inf") || word.equalsIgnoreCase("infinity");
  }

  static double limit(double value) {
    return Math.abs(value) >= INFINITE ? value * Double.POSITIVE_INFINITY : value;
  }

  /** The variable of this name, which is added if it is new. */
  Variable variable(String name) {
    return variables.computeIfAbsent(name, unused -> new Variable(variables.size()));
  }

  boolean hasVariable(String name) {
    return variables.containsKey(name);
  }

  /** Adds a row with no limits. */
  Range addRow() {
    Range row = new Range(rows.size());
    rows.add(row);
    return row;
  }

  void addCoefficient(Range row, Variable variable, double value) {
    coefficients.add(row.index, variable.index, value);
  }

  /** Adds value · xᵢxⱼ to the objective. */
  void addProduct(int i, int j, double value) {
    quadratic.add(i, j, i == j ? value : value / 2);
  }

  int size() {
    return variables.size();
  }

  /** The program over continuous variables. */
  public Program toProgram(Source source) {
    double[] costs = costs(source);
    Polyhedron region =
        Polyhedron.of(
                coefficients.toMatrix(rows.size(), size()),
                each(rows, row -> row.lower),
                each(rows, row -> row.upper))
            .withBounds(
                each(variables.values(), it -> it.lower), each(variables.values(), it -> it.upper));
    Program program =
        (maximises ? Program.maximising(costs, region) : Program.minimising(costs, region))
            .withConstant(constant)
            .withNames(List.copyOf(variables.keySet()));
    return quadratic.count() == 0
        ? program
        : program.withQuadratic(SymmetricMatrix.of(quadratic.toMirroredMatrix(size())));
  }

  /** The QUBO of a program that has binary variables and no rows. */
  public BinaryModel toBinaryModel(Source source) {
    double[] costs = costs(source);
    BitSet multiplied = new BitSet();
    quadratic.forEach(
        (i, j, value) -> {
          multiplied.set(i);
          multiplied.set(j);
        });
    List<String> names = new ArrayList<>();
    int[] place = new int[size()];
    Triplets entries = new Triplets();
    double offset = constant;
    for (Map.Entry<String, Variable> entry : variables.entrySet()) {
      Variable variable = entry.getValue();
      if (variable.lower == 1
          && variable.upper == 1
          && !variable.isInteger
          && !multiplied.get(variable.index)) {
        // Gurobi and Pyomo write the objective's constant so.
        source.note(Lines.quote(entry.getKey()) + " is fixed at 1, and is taken as a constant");
        offset += variable.cost;
      } else {
        requireBinary(entry.getKey(), variable, source);
        place[variable.index] = names.size();
        entries.add(names.size(), names.size(), costs[variable.index]);
        names.add(entry.getKey());
      }
    }
    if (names.isEmpty()) {
      throw source.error("the program has no binary variables");
    }
    quadratic.forEach((i, j, value) -> entries.add(place[i], place[j], value));
    return BinaryModel.of(SymmetricMatrix.of(entries.toMirroredMatrix(names.size())))
        .withOffset(offset)
        .withMaximizing(maximises)
        .withDomain(BinaryModel.Domain.BINARY)
        .withNames(names);
  }

  private static void requireBinary(String name, Variable variable, Source source) {
    if (!variable.isInteger || variable.lower <= -1 || variable.upper >= 2) {
      throw source.error(
          "the variable " + Lines.quote(name) + " is not binary, and those of a QUBO all are");
    }
    if (variable.lower > 0 || variable.upper < 1) {
      throw source.error(
          "a bound fixes the variable " + Lines.quote(name) + ", and a QUBO has no constraints");
    }
  }

  private double[] costs(Source source) {
    if (variables.isEmpty()) {
      throw source.error("the program has no variables");
    }
    double[] costs = each(variables.values(), variable -> variable.cost);
    if (!Arrays.stream(costs).allMatch(Double::isFinite) || !Double.isFinite(constant)) {
      throw source.error("the terms of the objective add up to more than a double can hold");
    }
    return costs;
  }

  private static <T> double[] each(Collection<T> items, ToDoubleFunction<T> value) {
    return items.stream().mapToDouble(value).toArray();
  }
}
