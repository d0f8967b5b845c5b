package org.greedyfw.launcher;

/**
 * Loads the Vector API after the JVM has started, as the JDK loads its own management agent, and
 * while the framework is being set up.
 *
 * <p>The flag {@code --add-modules} would print a warning on every run. The jar's manifest grants
 * the access.
 */
final class VectorModule extends Thread {
  static final String NAME = "jdk.incubator.vector";

  @Override
  public void run() {
    try {
      Class.forName("jdk.internal.module.Modules")
          .getMethod("loadModule", String.class)
          .invoke(null, NAME);
    } catch (ReflectiveOperationException | RuntimeException absent) {
      // The backend finds no vector classes, and its results then say that its kernels are scalar.
    }
  }
}
