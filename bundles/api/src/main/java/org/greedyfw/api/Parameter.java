package org.greedyfw.api;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A typed, named input: an option of a command, or a key of an objective or a set. Immutable.
 *
 * @param <T> the type of its values
 */
public final class Parameter<T> {
  private final String name;
  private final Class<T> type;
  private final String description;
  private String label = "";
  private @Nullable T fallback;
  private boolean required;
  private boolean positional;
  private boolean output;
  private double least = Double.NEGATIVE_INFINITY;
  private double most = Double.POSITIVE_INFINITY;
  private List<String> choices = List.of();

  private Parameter(String name, Class<T> type, String description) {
    this.name = name;
    this.type = type;
    this.description = description;
  }

  /**
   * A parameter of any type. Besides the types of the other factories, a command line can give a
   * {@code Long}; a problem file can give any type that an installed format reads.
   */
  public static <T> Parameter<T> of(String name, Class<T> type, String description) {
    return new Parameter<>(name, type, description).labelled(name.toUpperCase(Locale.ROOT));
  }

  /** A switch that is off unless given. */
  public static Parameter<Boolean> flag(String name, String description) {
    return of(name, Boolean.class, description).orElse(false);
  }

  /** A whole number. */
  public static Parameter<Integer> integer(String name, String description) {
    return of(name, Integer.class, description).labelled("N");
  }

  /** A finite number. */
  public static Parameter<Double> real(String name, String description) {
    return of(name, Double.class, description).labelled("X");
  }

  /** Text, which must be one of {@code choices} if there are any. */
  public static Parameter<String> text(String name, String description, String... choices) {
    return of(name, String.class, description).copy(it -> it.choices = List.of(choices));
  }

  /** A file to read. */
  public static Parameter<Path> input(String name, String description) {
    return of(name, Path.class, description).labelled("FILE");
  }

  /** A file to write. It is checked before the command runs, and written whole or not at all. */
  public static Parameter<Path> output(String name, String description) {
    return input(name, description).copy(it -> it.output = true);
  }

  /** Sets the placeholder that help shows for the value. */
  public Parameter<T> labelled(String placeholder) {
    return copy(it -> it.label = placeholder);
  }

  /** Sets the default value. */
  public Parameter<T> orElse(T value) {
    return copy(it -> it.fallback = value);
  }

  /** Makes it an error to leave the parameter out. */
  public Parameter<T> required() {
    return copy(it -> it.required = true);
  }

  /** Makes it a required argument that a command line gives by position. */
  public Parameter<T> positional() {
    return required().labelled(name.toUpperCase(Locale.ROOT)).copy(it -> it.positional = true);
  }

  /** Sets an inclusive lower limit for a number. */
  public Parameter<T> atLeast(long limit) {
    return copy(it -> it.least = (double) limit);
  }

  /** Sets an inclusive upper limit for a number. */
  public Parameter<T> atMost(long limit) {
    return copy(it -> it.most = (double) limit);
  }

  /** The name, without dashes. */
  public String name() {
    return name;
  }

  /** The type of its values. */
  public Class<T> type() {
    return type;
  }

  /** One sentence for help. */
  public String description() {
    return description;
  }

  /** The placeholder that help shows for the value. */
  public String label() {
    return label;
  }

  /** The default value, if it has one. */
  public Optional<T> defaultValue() {
    return Optional.ofNullable(fallback);
  }

  /** The permitted texts; empty if any will do. */
  public List<String> choices() {
    return choices;
  }

  /** Whether it must be given. */
  public boolean isRequired() {
    return required;
  }

  /** Whether a command line gives it by position. */
  public boolean isPositional() {
    return positional;
  }

  /** Whether it names a file to write. */
  public boolean isOutput() {
    return output;
  }

  T check(T value) {
    if (value instanceof Number number) {
      double x = number.doubleValue();
      refuseUnless(Double.isFinite(x), "a finite number", value);
      refuseUnless(x >= least, "at least " + (long) least, value);
      refuseUnless(x <= most, "at most " + (long) most, value);
    }
    refuseUnless(
        choices.isEmpty() || choices.contains(value.toString()),
        "one of " + String.join(", ", choices),
        value);
    return value;
  }

  private void refuseUnless(boolean condition, String wanted, T value) {
    if (!condition) {
      throw new InputException(name + " must be " + wanted + ", not " + value);
    }
  }

  private Parameter<T> copy(Consumer<Parameter<T>> change) {
    Parameter<T> copy = new Parameter<>(name, type, description);
    copy.label = label;
    copy.fallback = fallback;
    copy.required = required;
    copy.positional = positional;
    copy.output = output;
    copy.least = least;
    copy.most = most;
    copy.choices = choices;
    change.accept(copy);
    return copy;
  }
}
