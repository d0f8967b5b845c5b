package org.greedyfw.api;

/** Bad usage or input; exit code 2. */
public final class InputException extends GfwException {
  private static final long serialVersionUID = 1;

  /** Creates a refusal whose message names the cause. */
  public InputException(String message) {
    super(message);
  }

  /** Creates a refusal that wraps {@code cause}. */
  public InputException(String message, Throwable cause) {
    super(message, cause);
  }
}
