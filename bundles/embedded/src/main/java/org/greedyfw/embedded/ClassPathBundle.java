package org.greedyfw.embedded;

import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.JarURLConnection;
import java.net.URI;
import java.net.URL;
import java.net.URLConnection;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.stream.Stream;
import org.osgi.framework.Constants;
import org.osgi.framework.connect.ConnectContent;

/**
 * A jar or folder of a class path, as a bundle. All share one class loader, so imports and exports
 * are left out, and a plug-in's libraries need not be bundles.
 */
final class ClassPathBundle implements ConnectContent {
  private static final String COMPONENTS = "Service-Component";
  private static final String RUNTIME_ACTIVATOR = "org.apache.felix.scr.impl.Activator";

  private final ClassLoader loader;
  private final Map<String, String> headers;

  /** The XML files under OSGI-INF, which describe its components. */
  private final Map<String, byte[]> descriptions;

  private static final class Description implements ConnectEntry {
    private final String name;
    private final byte[] bytes;

    Description(String name, byte[] bytes) {
      this.name = name;
      this.bytes = bytes;
    }

    @Override
    public String getName() {
      return name;
    }

    @Override
    public long getContentLength() {
      return bytes.length;
    }

    @Override
    public long getLastModified() {
      return 0;
    }

    @Override
    public InputStream getInputStream() {
      return new ByteArrayInputStream(bytes);
    }
  }

  private ClassPathBundle(
      ClassLoader loader,
      String name,
      Map<String, String> headers,
      Map<String, byte[]> descriptions) {
    this.loader = loader;
    this.descriptions = descriptions;
    this.headers = new HashMap<>(headers);
    this.headers.put(Constants.BUNDLE_MANIFESTVERSION, "2");
    this.headers.put(Constants.BUNDLE_SYMBOLICNAME, name);
  }

  /**
   * By location: Declarative Services, and then each entry of the class path that names a package
   * of GFW or has been merged with this class.
   */
  static Map<String, ClassPathBundle> find(ClassLoader loader) throws IOException {
    Map<String, ClassPathBundle> bundles = new LinkedHashMap<>();
    bundles.put(
        "Declarative Services",
        new ClassPathBundle(
            loader,
            "org.apache.felix.scr",
            Map.of(Constants.BUNDLE_ACTIVATOR, RUNTIME_ACTIVATOR),
            Map.of()));
    String self = ClassPathBundle.class.getName().replace('.', '/') + ".class";
    String home =
        root(
            Objects.requireNonNull(loader.getResource(self), "the class loader does not see GFW"),
            self);
    for (URL url : Collections.list(loader.getResources(JarFile.MANIFEST_NAME))) {
      Attributes manifest;
      try (InputStream in = connect(url).getInputStream()) {
        manifest = new Manifest(in).getMainAttributes();
      }
      String root = root(url, JarFile.MANIFEST_NAME);
      if (root.equals(home)
          || Objects.toString(manifest.getValue(Constants.IMPORT_PACKAGE))
              .contains("org.greedyfw.")) {
        Map<String, byte[]> descriptions = descriptions(url);
        Map<String, String> headers = new HashMap<>();
        Stream.of(COMPONENTS, Constants.BUNDLE_ACTIVATOR)
            .filter(name -> manifest.getValue(name) != null)
            .forEach(name -> headers.put(name, manifest.getValue(name)));
        if (root.equals(home) && !descriptions.isEmpty()) {
          // Merging jars keeps their descriptions, but at most one manifest.
          headers.put(COMPONENTS, "OSGI-INF/*.xml");
        }
        String name =
            Objects.requireNonNullElse(manifest.getValue(Constants.BUNDLE_SYMBOLICNAME), "merged");
        if (bundles.values().stream()
            .noneMatch(known -> name.equals(known.headers.get(Constants.BUNDLE_SYMBOLICNAME)))) {
          bundles.put(root, new ClassPathBundle(loader, name, headers, descriptions));
        }
      }
    }
    return bundles;
  }

  @Override
  public Optional<Map<String, String>> getHeaders() {
    return Optional.of(headers);
  }

  @Override
  public Iterable<String> getEntries() {
    return descriptions.keySet();
  }

  @Override
  public Optional<ConnectEntry> getEntry(String path) {
    return Optional.ofNullable(descriptions.get(path)).map(bytes -> new Description(path, bytes));
  }

  @Override
  public Optional<ClassLoader> getClassLoader() {
    return Optional.of(loader);
  }

  @Override
  public void open() {}

  @Override
  public void close() {}

  private static String root(URL url, String entry) {
    return url.toString().substring(0, url.toString().length() - entry.length());
  }

  /** Uncached, so that closing a jar harms no other reader of it. */
  private static URLConnection connect(URL url) throws IOException {
    URLConnection connection = url.openConnection();
    connection.setUseCaches(false);
    return connection;
  }

  private static Map<String, byte[]> descriptions(URL manifest) throws IOException {
    Map<String, byte[]> found = new TreeMap<>();
    if (connect(manifest) instanceof JarURLConnection connection) {
      try (JarFile jar = connection.getJarFile()) {
        for (JarEntry entry : Collections.list(jar.entries())) {
          if (isDescription(entry.getName())) {
            found.put(entry.getName(), jar.getInputStream(entry).readAllBytes());
          }
        }
      }
      return found;
    }
    Path folder = Path.of(URI.create(root(manifest, JarFile.MANIFEST_NAME)));
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.toList()) {
        String name = folder.relativize(file).toString().replace(File.separatorChar, '/');
        if (isDescription(name)) {
          found.put(name, Files.readAllBytes(file));
        }
      }
    }
    return found;
  }

  private static boolean isDescription(String name) {
    return name.startsWith("OSGI-INF/") && name.endsWith(".xml");
  }
}
