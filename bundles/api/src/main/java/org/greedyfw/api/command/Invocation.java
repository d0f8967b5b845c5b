package org.greedyfw.api.command;

import java.nio.file.Path;
import org.greedyfw.api.Arguments;
import org.greedyfw.api.Parameter;
import org.greedyfw.api.Settings;
import org.osgi.annotation.versioning.ProviderType;

/** One call of a command. */
@ProviderType
public interface Invocation {
  /** The values of the command's parameters, already checked. */
  Arguments arguments();

  /** The common options, with cancellation, notes, progress and the trace wired in. */
  Settings settings();

  /** Reads the file that a parameter names. The time counts as reading. */
  <T> T read(Parameter<Path> file, Class<T> type);

  /** Reads a further file, such as one that the first refers to. */
  <T> T read(Path file, Class<T> type);

  /**
   * Saves to the file that an output parameter names at intervals, whole or not at all; nothing if
   * the user named none. The final content still comes from {@link Answer#file}.
   */
  default <T> Checkpoint<T> checkpoint(Parameter<Path> output) {
    return Checkpoint.none();
  }

  /**
   * Whether the front end is on a cluster, so that a command that can work on a {@code
   * RemoteMatrix} or on {@code RemoteSamples} should read its input as one. The front end closes
   * what was read once the answer is out.
   */
  default boolean readsRemotely() {
    return false;
  }
}
