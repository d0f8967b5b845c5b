package org.greedyfw.launcher;

import java.io.File;
import java.io.IOException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.spi.ToolProvider;
import org.apache.felix.framework.FrameworkFactory;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;
import org.osgi.framework.launch.Framework;

/** One Felix framework, with the bundles of an installation. */
final class Host implements AutoCloseable {
  private static final String POLL = "gfw.plugins.poll";

  private final Path home;
  private final boolean usesPlugins;
  private final Set<String> idle;
  private final Storage storage;
  private final Framework framework;

  /** Starts the framework and the bundles that every command needs. */
  Host(Path home, File plugins, Request request)
      throws IOException, BundleException, InterruptedException {
    this.home = home;
    // A snapshot must hold no plug-in, and every bundle.
    usesPlugins = (request.isShell() || hasJars(plugins)) && !Boolean.getBoolean("gfw.snapshot");
    idle =
        usesPlugins
            ? Set.of()
            : StartUpPlan.idle(home.resolve("lib/start-up.properties"), request.words());
    Thread vectorModule = new VectorModule();
    vectorModule.start();
    storage = new Storage(System.getProperty("gfw.cache"), jars("bundles"), idle);
    Map<String, String> configuration = new HashMap<>();
    configuration.put(Constants.FRAMEWORK_STORAGE, storage.path());
    configuration.put(Constants.FRAMEWORK_SYSTEMPACKAGES_EXTRA, VectorModule.NAME);
    configuration.put("felix.cache.locking", "false");
    configuration.put("felix.resolver.parallelism", "1");
    configuration.put("ds.cache.metadata", "true");
    configuration.put("gfw.plugins", plugins.getAbsolutePath());
    configuration.put("gfw.warmUp", StartUpPlan.warmUp(request.words(), idle));
    if (request.isShell()) {
      configuration.put(POLL, System.getProperty(POLL, "250"));
    }
    // Their logs go to standard output, which is for results; list says what is wrong with a
    // plug-in.
    configuration.put("felix.log.level", System.getProperty("felix.log.level", "0"));
    configuration.put("ds.log.enabled", System.getProperty("ds.log.enabled", "false"));
    framework = new FrameworkFactory().newFramework(configuration);
    try {
      framework.init();
      vectorModule.join();
      framework.start();
      start("bundles");
    } catch (BundleException | InterruptedException | RuntimeException e) {
      storage.close();
      throw e;
    }
  }

  /** Installs the jars of a folder where they lie. */
  List<Bundle> install(String folder) throws IOException, BundleException {
    List<Bundle> installed = new ArrayList<>();
    for (File jar : jars(folder)) {
      if (!idle.contains(jar.getName())) {
        installed.add(
            framework.getBundleContext().installBundle("reference:" + jar.toURI().toASCIIString()));
      }
    }
    return installed;
  }

  /** Installs the jars of a folder, and starts them in order of name. */
  void start(String folder) throws IOException, BundleException {
    for (Bundle bundle : install(folder)) {
      bundle.start(Bundle.START_TRANSIENT);
    }
  }

  /** Loads the plug-ins, if there are any or may come to be. */
  void startPlugins() throws IOException, BundleException {
    if (usesPlugins) {
      start("bundles/plugins");
    }
  }

  /** The front end with this name, which Declarative Services has by now registered. */
  ToolProvider tool(String name) {
    BundleContext context = framework.getBundleContext();
    try {
      for (ServiceReference<ToolProvider> reference :
          context.getServiceReferences(ToolProvider.class, "(gfw.name=" + name + ")")) {
        ToolProvider tool = context.getService(reference);
        if (tool != null) {
          return tool;
        }
      }
    } catch (InvalidSyntaxException e) {
      throw new IllegalArgumentException(name, e);
    }
    throw new IllegalStateException("no bundle provides the tool " + name);
  }

  /** Stops the framework, which makes it write out its state, and keeps that for later runs. */
  void saveSnapshot() throws BundleException, InterruptedException, IOException {
    framework.stop();
    framework.waitForStop(0);
    storage.saveSnapshot();
  }

  /** The process is about to end, so the bundles are not stopped one by one. */
  @Override
  public void close() {
    storage.close();
  }

  private static boolean hasJars(File folder) {
    boolean any = false;
    for (String name : Objects.requireNonNullElse(folder.list(), new String[0])) {
      any |= name.toLowerCase(Locale.ROOT).endsWith(".jar");
    }
    return any;
  }

  private List<File> jars(String folder) throws IOException {
    File[] files = home.resolve(folder).toFile().listFiles();
    if (files == null) {
      throw new NoSuchFileException(home.resolve(folder).toString());
    }
    Arrays.sort(files);
    List<File> jars = new ArrayList<>();
    for (File file : files) {
      if (file.getName().endsWith(".jar")) {
        jars.add(file);
      }
    }
    return jars;
  }
}
