package org.greedyfw.embedded;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.apache.felix.framework.FrameworkFactory;
import org.greedyfw.api.GfwException;
import org.osgi.framework.BundleActivator;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.connect.ConnectModule;
import org.osgi.framework.connect.ModuleConnector;
import org.osgi.framework.launch.Framework;

/**
 * A private Felix whose bundles are entries of a class path, by OSGi Connect. It is there to run
 * Declarative Services.
 */
final class ClassPathFramework {
  private final Framework framework;
  private final Path storage;

  private record Connector(Map<String, ClassPathBundle> bundles) implements ModuleConnector {
    @Override
    public void initialize(File storage, Map<String, String> configuration) {}

    @Override
    public Optional<ConnectModule> connect(String location) {
      return Optional.ofNullable(bundles.get(location)).map(content -> () -> content);
    }

    @Override
    public Optional<BundleActivator> newBundleActivator() {
      return Optional.empty();
    }
  }

  private ClassPathFramework(Map<String, ClassPathBundle> bundles) throws IOException {
    storage = Files.createTempDirectory("gfw-");
    // The program's URL handlers and standard output stay its own.
    Map<String, String> configuration =
        Map.of(
            Constants.FRAMEWORK_STORAGE,
            storage.toString(),
            "felix.service.urlhandlers",
            "false",
            "felix.cache.locking",
            "false",
            "felix.resolver.parallelism",
            "1",
            "felix.log.level",
            System.getProperty("felix.log.level", "0"),
            "ds.log.enabled",
            System.getProperty("ds.log.enabled", "false"));
    framework = new FrameworkFactory().newFramework(configuration, new Connector(bundles));
  }

  static ClassPathFramework start(ClassLoader loader) {
    try {
      Map<String, ClassPathBundle> bundles = ClassPathBundle.find(loader);
      ClassPathFramework started = new ClassPathFramework(bundles);
      try {
        started.framework.start();
        for (String location : bundles.keySet()) {
          started.start(location);
        }
      } catch (BundleException | RuntimeException e) {
        started.close();
        throw e;
      }
      return started;
    } catch (IOException | BundleException e) {
      throw new GfwException("GFW could not start: " + e, e);
    }
  }

  BundleContext context() {
    BundleContext context = framework.getBundleContext();
    if (context == null) {
      throw new IllegalStateException("GFW has been closed");
    }
    return context;
  }

  void close() {
    try {
      framework.stop();
      framework.waitForStop(0);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } catch (BundleException e) {
      throw new GfwException("GFW could not stop: " + e, e);
    } finally {
      delete(storage.toFile());
    }
  }

  private void start(String location) {
    try {
      context().installBundle(location).start();
    } catch (BundleException e) {
      throw new GfwException(
          location + " failed to start: " + Objects.requireNonNullElse(e.getCause(), e), e);
    }
  }

  private static void delete(File file) {
    for (File child : Objects.requireNonNullElse(file.listFiles(), new File[0])) {
      delete(child);
    }
    file.delete();
  }
}
