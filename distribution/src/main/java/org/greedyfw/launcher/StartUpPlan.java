package org.greedyfw.launcher;

import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Properties;
import java.util.Set;

/** What one command can do without, so that it starts sooner. None of it changes an answer. */
final class StartUpPlan {
  /** Inputs of fewer bytes are solved before compiling the kernels ahead would pay. */
  private static final long SMALL = 4096;

  /** Inputs of fewer bytes hold too little work for a device. */
  private static final long LARGE = 1 << 20;

  private StartUpPlan() {}

  /** The CPU kernels to compile ahead: {@code all}, {@code double} or {@code none}. */
  static String warmUp(List<String> words, Set<String> idle) {
    return inputBytes(words) < SMALL
        ? "none"
        : idle.contains("single-precision") ? "double" : "all";
  }

  /** The size of the files that a command names; more than any, if it is unknown. */
  private static long inputBytes(List<String> words) {
    long bytes = 0;
    for (String word : words) {
      File file = new File(word);
      if (word.equals("-") || word.equals("-C") || (file.exists() && !file.isFile())) {
        return Long.MAX_VALUE;
      }
      bytes += file.length();
    }
    return bytes == 0 ? Long.MAX_VALUE : bytes;
  }

  /**
   * The jars and other things that an index ties to other words; none, unless it knows the command
   * itself.
   */
  static Set<String> idle(Path index, List<String> words) throws IOException {
    Properties uses = new Properties();
    try (InputStream in = new FileInputStream(index.toFile())) {
      uses.load(in);
    }
    Set<String> said = new HashSet<>();
    if (inputBytes(words) >= LARGE) {
      said.add("(large)");
    }
    Inputs inputs = new Inputs(words);
    String command = "";
    for (String word : words) {
      said.add(word.split("=", 2)[0]);
      command = command.isEmpty() && !word.equals("--progress") ? word : command;
    }
    Set<String> idle = new HashSet<>();
    boolean known = false;
    for (String jar : uses.stringPropertyNames()) {
      List<String> triggers = List.of(uses.getProperty(jar).split(" ", -1));
      known |= triggers.contains(command);
      if (Collections.disjoint(triggers, said) && !inputs.showAny(triggers)) {
        idle.add(jar);
      }
    }
    return known ? idle : Set.of();
  }
}
