package org.greedyfw.api;

/** The problem is infeasible or unbounded; exit code 3. */
public final class NoOptimumException extends GfwException {
  private static final long serialVersionUID = 1;

  /** Creates a failure whose message says which of the two it is. */
  public NoOptimumException(String message) {
    super(message);
  }
}
