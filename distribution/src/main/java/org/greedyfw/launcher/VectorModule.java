package org.greedyfw.launcher;

/**
 * Loads the Vector API after the JVM has started, as the JDK loads its own management agent.
 *
 * <p>The flag {@code --add-modules} would print a warning on every run, and would turn off the
 * archived module graph, which shortens start-up. The jar's manifest grants the access.
 */
final class VectorModule {
  static final String NAME = "jdk.incubator.vector";

  private VectorModule() {}

  /** False if this JVM has no such module; the backend then says that its kernels are scalar. */
  static boolean load() {
    if (ModuleLayer.boot().findModule(NAME).isPresent()) {
      return true;
    }
    try {
      Class.forName("jdk.internal.module.Modules")
          .getMethod("loadModule", String.class)
          .invoke(null, NAME);
      return true;
    } catch (ReflectiveOperationException | RuntimeException e) {
      return false;
    }
  }
}
