package org.greedyfw.api;

/** A service that was asked for is missing or cannot work here; exit code 4. */
public final class UnavailableException extends GfwException {
  private static final long serialVersionUID = 1;

  /** Creates a failure whose message says why. */
  public UnavailableException(String message) {
    super(message);
  }
}
