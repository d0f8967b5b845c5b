package org.greedyfw.api.command;

import java.io.PrintWriter;
import java.util.List;
import java.util.Map;
import org.greedyfw.api.Listener;
import org.greedyfw.api.io.Formats;
import org.osgi.annotation.versioning.ConsumerType;
import org.osgi.annotation.versioning.ProviderType;

/** The service that runs the installed commands for a front end, such as a shell. */
@ProviderType
public interface CommandLine {
  /** Runs what would follow {@code gfw} on a command line, and returns the exit code. */
  int run(List<String> words, Console console);

  /**
   * The words that could come next, each with a description. Empty where a file or a number is due.
   */
  Map<String, String> complete(List<String> words);

  /** A front end's side of one run. */
  @ConsumerType
  interface Console {
    /** Takes the summary, or the JSON. */
    PrintWriter out();

    /** Takes notes and failures. */
    PrintWriter err();

    /** Whether the user has asked to stop. An interrupt of the calling thread says the same. */
    default boolean isCancelled() {
      return false;
    }

    /** Whether the user is waiting for the run. Once not, its progress line is taken away. */
    default boolean isInForeground() {
      return true;
    }

    /** What reads and writes the run's files. A front end whose files lie elsewhere wraps it. */
    default Formats formats(Formats installed) {
      return installed;
    }

    /** Sees how the run goes. */
    default Listener listener() {
      return progress -> {};
    }

    /** Takes the fields of the JSON result, as maps, lists, strings, numbers and booleans. */
    default void onResult(Map<String, Object> fields) {}
  }
}
