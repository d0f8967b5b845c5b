package org.greedyfw.itests.hosts;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import aQute.bnd.osgi.resource.ResourceUtils;
import biz.aQute.resolve.Bndrun;
import biz.aQute.resolve.RunResolution;
import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.osgi.resource.Resource;

/**
 * bnd's resolver chooses bundles from a copy of the repository, and a framework runs just those.
 */
class RepositoryIT {
  @TempDir static Path elsewhere;
  @TempDir Path folder;

  private static Path repository;
  private static Path felix;

  @BeforeAll
  static void copyRepository() throws IOException {
    repository = Files.createDirectory(elsewhere.resolve("moved here"));
    try (Stream<Path> files =
        Files.list(Built.ROOT.resolve("features/repository/target/gfw-repository"))) {
      for (Path file : files.toList()) {
        Path copy = Files.copy(file, repository.resolve(file.getFileName()));
        if (file.getFileName().toString().startsWith("org.apache.felix.framework")) {
          felix = copy;
        }
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "maxcut, engine-low-rank method-block",
    "sync, engine-low-rank method-riemannian",
    "spca, oracle-sparse-sphere",
    "recovery, objectives oracle-residual-ball",
    "composed, objectives oracle-polytope"
  })
  void oneProblemBringsWhatItNeedsAndNoMore(String family, String needs) throws Exception {
    List<Path> bundles = resolve("problem." + family);
    String expected = "api core backend-cpu problem-" + family + " " + needs;
    assertEquals(Set.of(expected.split(" ", -1)), namesOfOurs(bundles));
    assertFalse(bundles.toString().matches(".*(gogo|jline).*"), bundles.toString());
    assertEquals(
        List.of(Built.answer(family, "vector")), launch(felix, true, bundles, "probe", family));
  }

  @Test
  void theCommandLineBringsTheFormats() throws Exception {
    Files.writeString(folder.resolve("path.txt"), "a b\nb c\n");
    launch(
        felix,
        true,
        resolve("problem.maxcut", "cli"),
        "gfw",
        "maxcut",
        "path.txt",
        "--out",
        "cut.csv");
    assertEquals("vertex,side\na,0\nb,1\nc,0\n", Files.readString(folder.resolve("cut.csv")));
  }

  @Test
  void theOtherBundlesResolveToo() throws Exception {
    List<Path> bundles =
        resolve("backend.cuda", "method.riemannian", "oracle.sphere", "report", "cli");
    assertTrue(
        namesOfOurs(bundles).containsAll(Set.of("jcuda", "core", "cli", "io")), bundles.toString());
    List<String> listing = launch(felix, true, bundles, "gfw", "list");
    assertTrue(listing.toString().contains("stiefel"), listing.toString());
  }

  @Test
  void theShellBringsTheCommandLine() throws Exception {
    assertEquals(Set.of("api", "io", "cli", "shell"), namesOfOurs(resolve("shell")));
  }

  @ParameterizedTest
  @ValueSource(strings = {"vector", "scalar"})
  void equinoxSolvesEveryFamily(String kernel) throws Exception {
    List<Path> bundles =
        resolve(Built.FAMILIES.stream().map("problem."::concat).toArray(String[]::new));
    Path equinox = Built.TARGET.resolve("dependency/org.eclipse.osgi.jar");
    String[] words =
        Stream.concat(Stream.of("probe"), Built.FAMILIES.stream()).toArray(String[]::new);
    assertEquals(
        Built.FAMILIES.stream().map(family -> Built.answer(family, kernel)).toList(),
        launch(equinox, kernel.equals("vector"), bundles, words));
  }

  private List<Path> resolve(String... names) throws Exception {
    String requirements =
        Stream.of(names)
            .map(name -> "bnd.identity;id=org.greedyfw." + name)
            .collect(Collectors.joining(","));
    Path file =
        Files.write(
            folder.resolve("app.bndrun"),
            List.of(
                "-standalone: " + repository.resolve("index.xml").toUri(),
                "-runfw: org.apache.felix.framework",
                "-runee: JavaSE-17",
                "-resolve.effective: active",
                "-runrequires: " + requirements));
    try (Bndrun run = Bndrun.createBndrun(null, file.toFile())) {
      RunResolution resolution = run.resolve();
      assertTrue(resolution.isOK(), () -> resolution.report(false));
      List<Path> bundles = new ArrayList<>();
      for (Resource resource : resolution.getOrderedResources()) {
        URI location = ResourceUtils.getURI(resource).orElseThrow();
        bundles.add(Path.of(location));
        assertEquals(repository, Path.of(location).getParent());
      }
      return bundles;
    }
  }

  private static Set<String> namesOfOurs(List<Path> bundles) {
    return bundles.stream()
        .map(jar -> jar.getFileName().toString())
        .filter(name -> name.startsWith("gfw-"))
        .map(name -> name.substring("gfw-".length(), name.indexOf("-" + Built.VERSION)))
        .collect(Collectors.toSet());
  }

  /** What the tool printed, less the JVM's warnings. */
  private List<String> launch(Path framework, boolean vector, List<Path> bundles, String... words)
      throws Exception {
    Files.write(
        folder.resolve("bundles.txt"),
        Stream.concat(bundles.stream(), Stream.of(Built.PROBE))
            .map(jar -> jar.toUri().toString())
            .toList());
    String classPath = framework + File.pathSeparator + Built.TARGET.resolve("test-classes");
    List<String> command = new ArrayList<>(List.of(Processes.JAVA, "-cp", classPath));
    if (vector) {
      command.add(Processes.VECTOR);
    }
    command.add(Launch.class.getName());
    command.addAll(List.of(words));
    return Processes.run(folder, 0, command.toArray(String[]::new))
        .lines()
        .filter(line -> !line.isEmpty() && !line.startsWith("WARNING"))
        .toList();
  }
}
