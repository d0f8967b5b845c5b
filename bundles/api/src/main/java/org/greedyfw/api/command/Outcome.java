package org.greedyfw.api.command;

import org.greedyfw.api.Status;
import org.greedyfw.api.compute.Backend;
import org.greedyfw.api.compute.Workspace;
import org.greedyfw.api.solve.Result;
import org.osgi.annotation.versioning.ConsumerType;

/** What every solving command reports, and every typed result offers. */
@ConsumerType
public interface Outcome {
  /** The outcome of a problem that is solved by one run, in the user's own units. */
  static Outcome of(Result result, Backend backend, Workspace workspace) {
    return new RunOutcome(
        result.stop().status(),
        result.method(),
        backend.name(),
        workspace.kernel(),
        result.iteration(),
        result.objective(),
        result.seconds());
  }

  /** How good the answer is. */
  Status status();

  /** The name of the method that ran. */
  String method();

  /** The name of the backend. */
  String backend();

  /** What did the arithmetic: {@code vector}, {@code scalar} or the name of a device. */
  String kernel();

  /** The number of steps. */
  long iterations();

  /** The objective in the user's units, with no shift in it. */
  double objective();

  /** The seconds spent solving. */
  double seconds();
}
