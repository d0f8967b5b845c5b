package org.greedyfw.api.data;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.greedyfw.api.InputException;

/**
 * A QUBO or an Ising model: offset + Σᵢ qᵢᵢxᵢ + Σᵢ≠ⱼ qᵢⱼxᵢxⱼ, over variables that take two values.
 * Over zeros and ones that is offset + xᵀQx; over spins the diagonal holds the fields. Each {@code
 * with} method makes a copy.
 */
public final class BinaryModel {
  /** The two values of a variable. */
  public enum Domain {
    /** 0 and 1. */
    BINARY,
    /** −1 and +1. */
    SPIN
  }

  private final SymmetricMatrix matrix;
  private double offset;
  private boolean maximises;
  private Optional<Domain> domain = Optional.empty();
  private List<String> names = List.of();

  private BinaryModel(SymmetricMatrix matrix) {
    this.matrix = matrix;
  }

  /** Minimises xᵀQx, over zeros and ones unless a domain is stated. */
  public static BinaryModel of(SymmetricMatrix q) {
    return new BinaryModel(q);
  }

  /** Sets the constant term. */
  public BinaryModel withOffset(double value) {
    if (!Double.isFinite(value)) {
      throw new InputException("the offset must be finite");
    }
    return copy(model -> model.offset = value);
  }

  /** Sets whether the greatest value is sought. */
  public BinaryModel withMaximizing(boolean wanted) {
    return copy(model -> model.maximises = wanted);
  }

  /** States the values of the variables. The coefficients stay as they are. */
  public BinaryModel withDomain(Domain values) {
    return copy(model -> model.domain = Optional.of(values));
  }

  /** Names each variable. */
  public BinaryModel withNames(List<String> variables) {
    return copy(model -> model.names = Names.checked(variables, size()));
  }

  /** The number of variables. */
  public int size() {
    return matrix.size();
  }

  /** The matrix Q. */
  public SymmetricMatrix matrix() {
    return matrix;
  }

  /** The constant term. */
  public double offset() {
    return offset;
  }

  /** Whether the greatest value is sought. */
  public boolean maximises() {
    return maximises;
  }

  /** The values of the variables, if the file or the caller has stated them. */
  public Optional<Domain> domain() {
    return domain;
  }

  /** Whether the variables are −1 and +1. */
  public boolean isSpin() {
    return domain.equals(Optional.of(Domain.SPIN));
  }

  /** The name of a variable; by default its number, counted from 1. */
  public String name(int variable) {
    return names.isEmpty()
        ? Integer.toString(Objects.checkIndex(variable, size()) + 1)
        : names.get(variable);
  }

  private BinaryModel copy(Consumer<BinaryModel> change) {
    BinaryModel copy = new BinaryModel(matrix);
    copy.offset = offset;
    copy.maximises = maximises;
    copy.domain = domain;
    copy.names = names;
    change.accept(copy);
    return copy;
  }
}
