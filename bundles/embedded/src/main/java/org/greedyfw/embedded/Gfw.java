package org.greedyfw.embedded;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.greedyfw.api.Named;
import org.greedyfw.api.UnavailableException;
import org.osgi.framework.BundleContext;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;

/**
 * The services of GFW's jars on a class path, and of any other jar there that was built as a
 * plug-in. They serve any number of threads, until it is closed.
 *
 * <pre>{@code
 * try (Gfw gfw = Gfw.start()) {
 *   Partition cut = gfw.service(MaxCut.class).solve(graph, CutOptions.defaults(), Settings.defaults());
 * }
 * }</pre>
 */
public final class Gfw implements AutoCloseable {
  private final ClassPathFramework framework;

  private Gfw(ClassPathFramework framework) {
    this.framework = framework;
  }

  /** Wires the jars that the class loader of GFW itself sees. */
  public static Gfw start() {
    return start(Objects.requireNonNull(Gfw.class.getClassLoader()));
  }

  /**
   * Wires the jars that a class loader sees, which must include GFW's.
   *
   * @throws org.greedyfw.api.GfwException if a jar cannot be read or fails to start
   */
  public static Gfw start(ClassLoader loader) {
    return new Gfw(ClassPathFramework.start(loader));
  }

  /**
   * The service of a type, such as {@code MaxCut} or {@code Formats}.
   *
   * @throws UnavailableException if no jar offers it, or it lacks a service that it needs
   */
  public <T> T service(Class<T> type) {
    return services(type)
        .findFirst()
        .orElseThrow(
            () ->
                new UnavailableException(
                    "no jar on the class path offers a working " + type.getName()));
  }

  /**
   * The service of a type that has a name, such as the {@code OracleType} "polytope".
   *
   * @throws UnavailableException if there is none
   */
  public <T extends Named> T service(Class<T> type, String name) {
    List<T> all = services(type).toList();
    return all.stream()
        .filter(service -> service.name().equals(name))
        .findFirst()
        .orElseThrow(
            () ->
                new UnavailableException(
                    "no "
                        + type.getSimpleName()
                        + " is named "
                        + name
                        + "; the choices are "
                        + all.stream().map(Named::name).sorted().toList()));
  }

  /** Stops the services, and frees what they hold. */
  @Override
  public void close() {
    framework.close();
  }

  /** The highest ranking comes first. */
  private <T> Stream<T> services(Class<T> type) {
    BundleContext context = framework.context();
    try {
      Collection<ServiceReference<T>> references = context.getServiceReferences(type, null);
      return references.stream()
          .sorted(Comparator.reverseOrder())
          .map(context::getService)
          .filter(Objects::nonNull);
    } catch (InvalidSyntaxException noFilter) {
      throw new AssertionError(noFilter);
    }
  }
}
