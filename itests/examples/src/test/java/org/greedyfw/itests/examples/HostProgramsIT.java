package org.greedyfw.itests.examples;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.greedyfw.itests.hosts.Processes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the example programs as their own builds made them. */
class HostProgramsIT {
  private static final Path BUILT =
      Path.of(System.getProperty("gfw.root"), "itests/examples/target/examples");

  /** The relaxation of a pentagon is 5(1 + cos 36°)/2 = 4.5225. */
  private static final String ANSWER = "cut 4, bound 4.52, ";

  @TempDir Path folder;

  @Test
  void theHostCallsTheServiceOfAFramework() throws Exception {
    Path target = BUILT.resolve("felix-host/target");
    String jar = target.resolve("felix-host-1.0.0.jar").toString();
    String output =
        Processes.run(
            folder,
            0,
            Processes.JAVA,
            Processes.VECTOR,
            "-jar",
            jar,
            target.resolve("lib").toString());
    assertTrue(output.contains(ANSWER + "vector kernels"), output);
  }

  @Test
  void theJarsWorkOnAClassPath() throws Exception {
    String jar = BUILT.resolve("class-path/target/class-path-1.0.0.jar").toString();
    assertEquals(
        ANSWER + "scalar kernels", Processes.run(folder, 0, Processes.JAVA, "-jar", jar).strip());
  }

  @Test
  void oneDependencyAndOneCallCutAnEdgeList() throws Exception {
    Files.writeString(folder.resolve("pentagon.txt"), "a b\nb c\nc d\nd e\ne a\n");
    String output =
        Processes.run(
            folder,
            0,
            Processes.JAVA,
            "-jar",
            BUILT.resolve("embedded/target/embedded-1.0.0.jar").toString(),
            "pentagon.txt");
    assertTrue(
        output
            .lines()
            .filter(line -> !line.startsWith("WARNING"))
            .findFirst()
            .orElseThrow()
            .startsWith("cut 4.0, bound 4.522"),
        output);
  }

  @Test
  void mavenDoesNotAddWhatTheBundlesEmbed() {
    List<String> jars = List.of(BUILT.resolve("class-path/target/lib").toFile().list());
    assertTrue(
        jars.size() > 1 && jars.stream().allMatch(name -> name.startsWith("gfw-")),
        jars.toString());
  }
}
