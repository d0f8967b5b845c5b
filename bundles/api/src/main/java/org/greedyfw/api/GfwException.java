package org.greedyfw.api;

/** A failure whose message is complete for a user. Thrown as such, it reports a faulty service. */
public class GfwException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** Creates a failure with no underlying cause. */
  public GfwException(String message) {
    super(message);
  }

  /** Creates a failure that wraps {@code cause}. */
  public GfwException(String message, Throwable cause) {
    super(message, cause);
  }
}
