package org.greedyfw.embedded;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.BufferedOutputStream;
import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleSupplier;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.jar.JarOutputStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.greedyfw.api.GfwException;
import org.greedyfw.api.Settings;
import org.greedyfw.api.UnavailableException;
import org.greedyfw.api.compute.Backend;
import org.greedyfw.api.data.Graph;
import org.greedyfw.api.io.Formats;
import org.greedyfw.api.lowrank.LowRankEngine;
import org.greedyfw.api.search.Multistart;
import org.greedyfw.api.solve.OracleType;
import org.greedyfw.composed.ConcavePrograms;
import org.greedyfw.maxcut.Communities;
import org.greedyfw.maxcut.CutOptions;
import org.greedyfw.maxcut.MaxCut;
import org.greedyfw.maxcut.Qubo;
import org.greedyfw.maxcut.UnitDiagonalSdp;
import org.greedyfw.recovery.SparseRecovery;
import org.greedyfw.spca.SparsePca;
import org.greedyfw.sync.PoseSync;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GfwTest {
  @TempDir Path folder;

  /** A third party's component, which needs a service of GFW. */
  public static final class Pentagon implements DoubleSupplier {
    private final MaxCut maxCut;

    public Pentagon(MaxCut maxCut) {
      this.maxCut = maxCut;
    }

    @Override
    public double getAsDouble() {
      Graph.Builder graph = Graph.builder(5);
      IntStream.range(0, 5).forEach(vertex -> graph.addEdge(vertex, (vertex + 1) % 5, 1));
      return maxCut.solve(graph.build(), CutOptions.defaults(), Settings.defaults()).value();
    }
  }

  /** A program, for a class loader of its own. */
  public static final class Program implements DoubleSupplier {
    @Override
    public double getAsDouble() {
      try (Gfw gfw = Gfw.start()) {
        return new Pentagon(gfw.service(MaxCut.class)).getAsDouble();
      }
    }
  }

  @Test
  void everyTypedServiceIsThereAndTwoInstancesDoNotMeet() {
    try (Gfw gfw = Gfw.start()) {
      Gfw other = Gfw.start();
      for (Class<?> type :
          List.of(
              MaxCut.class,
              Qubo.class,
              Communities.class,
              UnitDiagonalSdp.class,
              SparsePca.class,
              SparseRecovery.class,
              ConcavePrograms.class,
              PoseSync.class,
              LowRankEngine.class,
              Formats.class,
              Multistart.class)) {
        assertNotEquals(gfw.service(type), other.service(type));
      }
      other.close();
      assertThrows(IllegalStateException.class, () -> other.service(MaxCut.class));
      assertEquals(4, new Pentagon(gfw.service(MaxCut.class)).getAsDouble());
      assertEquals("box", gfw.service(OracleType.class, "box").name());
      assertTrue(
          assertThrows(UnavailableException.class, () -> gfw.service(Backend.class, "abacus"))
              .getMessage()
              .endsWith("[cpu]"));
      assertThrows(UnavailableException.class, () -> gfw.service(DoubleSupplier.class));
    }
  }

  @Test
  void aThirdPartyJarIsWiredAlthoughItsLibraryIsNoBundle() throws IOException {
    String description =
        """
    <scr:component xmlns:scr="http://www.osgi.org/xmlns/scr/v1.4.0" name="pentagon" init="1">
      <service><provide interface="java.util.function.DoubleSupplier"/></service>
      <reference name="maxCut" interface="org.greedyfw.maxcut.MaxCut" parameter="0"/>
      <implementation class="%s"/>
    </scr:component>
    """
            .formatted(Pentagon.class.getName());
    URL jar =
        jar(
            Map.of(
                JarFile.MANIFEST_NAME,
                manifest("Service-Component: OSGI-INF/p.xml"),
                "OSGI-INF/p.xml",
                description.getBytes(StandardCharsets.UTF_8)));
    try (URLClassLoader loader = new URLClassLoader(new URL[] {jar}, getClass().getClassLoader());
        Gfw gfw = Gfw.start(loader)) {
      assertEquals(4, gfw.service(DoubleSupplier.class).getAsDouble());
    }
  }

  @Test
  void aJarThatFailsToStartIsNamed() throws IOException {
    URL jar = jar(Map.of(JarFile.MANIFEST_NAME, manifest("Bundle-Activator: org.example.Missing")));
    try (URLClassLoader loader = new URLClassLoader(new URL[] {jar}, getClass().getClassLoader())) {
      String message = assertThrows(GfwException.class, () -> Gfw.start(loader)).getMessage();
      assertTrue(
          message.contains("my%20jar.jar") && message.contains("org.example.Missing"), message);
    }
  }

  @Test
  void jarsThatAreMergedIntoOneStillWork() throws Exception {
    Map<String, byte[]> entries = new HashMap<>();
    for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
      if (!entry.matches(".*(junit|opentest|surefire).*")) {
        addEntries(Path.of(entry), entries);
      }
    }
    entries.put(JarFile.MANIFEST_NAME, "Manifest-Version: 1.0\n".getBytes(StandardCharsets.UTF_8));
    try (URLClassLoader loader =
        new URLClassLoader(new URL[] {jar(entries)}, ClassLoader.getPlatformClassLoader())) {
      assertEquals(
          4,
          ((DoubleSupplier)
                  loader.loadClass(Program.class.getName()).getConstructor().newInstance())
              .getAsDouble());
    }
  }

  private static void addEntries(Path source, Map<String, byte[]> entries) throws IOException {
    try (FileSystem jar = Files.isDirectory(source) ? null : FileSystems.newFileSystem(source)) {
      Path root = jar == null ? source : jar.getPath("/");
      try (Stream<Path> files = Files.walk(root)) {
        for (Path file : files.filter(Files::isRegularFile).toList()) {
          entries.putIfAbsent(
              root.relativize(file).toString().replace(File.separatorChar, '/'),
              Files.readAllBytes(file));
        }
      }
    }
  }

  private static byte[] manifest(String header) {
    return ("Manifest-Version: 1.0\nBundle-SymbolicName: third\nImport-Package: org.greedyfw.maxcut,org.example.library\n"
            + header
            + "\n")
        .getBytes(StandardCharsets.UTF_8);
  }

  private URL jar(Map<String, byte[]> entries) throws IOException {
    Path file = folder.resolve("my jar.jar");
    try (JarOutputStream out =
        new JarOutputStream(new BufferedOutputStream(Files.newOutputStream(file)))) {
      out.setLevel(0);
      for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
        out.putNextEntry(new JarEntry(entry.getKey()));
        out.write(entry.getValue());
      }
    }
    return file.toUri().toURL();
  }
}
