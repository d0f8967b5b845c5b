package org.greedyfw.engine.lowrank;

import java.util.Optional;
import java.util.OptionalDouble;
import org.greedyfw.api.compute.Block;
import org.greedyfw.api.compute.Operator;
import org.greedyfw.api.solve.Objective;

/** The objective ⟨A, YYᵀ⟩ of an operator. */
record TraceForm(Operator matrix, double leastEigenvalue) implements Objective {
  @Override
  public double evaluate(Block point, Block gradient) {
    matrix.apply(point, gradient);
    double value = gradient.dot(point);
    gradient.combine(1, gradient, 1, gradient);
    return value;
  }

  @Override
  public String name() {
    return "trace";
  }

  @Override
  public OptionalDouble curvature() {
    return OptionalDouble.of(leastEigenvalue);
  }

  @Override
  public Optional<Operator> quadraticForm() {
    return Optional.of(matrix);
  }
}
