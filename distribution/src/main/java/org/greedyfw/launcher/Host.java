package org.greedyfw.launcher;

import java.io.File;
import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.spi.ToolProvider;
import org.apache.felix.framework.FrameworkFactory;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;
import org.osgi.framework.launch.Framework;

/** One Felix framework, with a private cache, so that any number can run from one installation. */
final class Host implements AutoCloseable {
  private final Path home;
  private final Path storage;
  private final Framework framework;

  Host(Path home, boolean hasVectorModule) throws IOException, BundleException {
    this.home = home;
    storage = createPrivateFolder();
    // Declarative Services would otherwise search for a parser once for each component.
    System.getProperties()
        .putIfAbsent(
            "javax.xml.parsers.SAXParserFactory",
            "com.sun.org.apache.xerces.internal.jaxp.SAXParserFactoryImpl");
    Map<String, String> configuration = new HashMap<>();
    configuration.put(Constants.FRAMEWORK_STORAGE, storage.toString());
    configuration.put("felix.cache.locking", "false");
    configuration.put("felix.resolver.parallelism", "1");
    if (hasVectorModule) {
      configuration.put(Constants.FRAMEWORK_SYSTEMPACKAGES_EXTRA, VectorModule.NAME);
    }
    framework = new FrameworkFactory().newFramework(configuration);
    framework.start();
  }

  /** Installs the jars of a folder where they lie, and starts them. */
  void start(String folder) throws IOException, BundleException {
    List<Bundle> installed = new ArrayList<>();
    File[] files = home.resolve(folder).toFile().listFiles();
    if (files == null) {
      throw new NoSuchFileException(home.resolve(folder).toString());
    }
    Arrays.sort(files);
    for (File file : files) {
      if (file.getName().endsWith(".jar")) {
        installed.add(
            framework
                .getBundleContext()
                .installBundle("reference:" + file.toURI().toASCIIString()));
      }
    }
    for (Bundle bundle : installed) {
      bundle.start();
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

  void awaitStop() {
    try {
      framework.waitForStop(0);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  /** Removes the cache. The process is about to end, so the bundles are not stopped one by one. */
  @Override
  public void close() {
    delete(storage.toFile());
  }

  /** As {@code Files.createTempDirectory}, without the cost of starting a secure generator. */
  private static Path createPrivateFolder() throws IOException {
    Path folder =
        Path.of(System.getProperty("java.io.tmpdir"), "gfw-" + Long.toHexString(System.nanoTime()));
    try {
      return folder.getFileSystem().supportedFileAttributeViews().contains("posix")
          ? Files.createDirectory(
              folder,
              PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------")))
          : Files.createDirectory(folder);
    } catch (FileAlreadyExistsException taken) {
      return Files.createTempDirectory("gfw-");
    }
  }

  private static void delete(File file) {
    File[] children = Files.isSymbolicLink(file.toPath()) ? null : file.listFiles();
    for (int i = 0; children != null && i < children.length; i++) {
      delete(children[i]);
    }
    file.delete();
  }
}
