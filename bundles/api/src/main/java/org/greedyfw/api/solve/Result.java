package org.greedyfw.api.solve;

import org.greedyfw.api.Progress;
import org.osgi.annotation.versioning.ProviderType;

/** The last iterate of a run, and why it is the last. The point itself is in {@link Run#point}. */
@ProviderType
public interface Result extends Progress {
  /** The rule that fired. */
  Stop stop();

  /** The name of the method that ran. */
  String method();

  /** The shift σ at the end. */
  double shift();

  /** How the run appears to converge. */
  Rate rate();
}
