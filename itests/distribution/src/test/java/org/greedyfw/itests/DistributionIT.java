package org.greedyfw.itests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Isolated;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs {@code bin/gfw} as a user does. */
@Isolated("It sends signals at chosen moments")
class DistributionIT {
  private static final Path ROOT = Path.of(System.getProperty("gfw.root")).normalize();
  private static final Path RUNTIME = ROOT.resolve("distribution/target/gfw");
  private static final String TRIANGLE = "3 3\n1 2 1\n2 3 1\n1 3 1\n";

  @TempDir Path folder;
  private Path launcher = RUNTIME.resolve("bin/gfw");

  private record Ended(int code, String out, String err) {
    JsonObject json() {
      assertEquals(List.of(0, ""), List.of(code, err));
      return JsonParser.parseString(out).getAsJsonObject();
    }
  }

  @Test
  void theReadmeExampleGivesAProvedBoundAndACutOnTheVectorKernels() throws Exception {
    JsonObject answer =
        run(
                "",
                "maxcut",
                ROOT.resolve("examples/random-500.txt").toString(),
                "--json",
                "--out",
                "cut.csv")
            .json();
    assertEquals(
        List.of("converged", "proved", "vector"),
        Stream.of("status", "bound", "kernel").map(key -> answer.get(key).getAsString()).toList());
    List<String> sides = Files.readAllLines(folder.resolve("cut.csv"));
    long cut =
        Files.readAllLines(ROOT.resolve("examples/random-500.txt")).stream()
            .skip(1)
            .map(line -> line.split(" "))
            .filter(
                edge ->
                    sides.get(Integer.parseInt(edge[0])).endsWith(",1")
                        != sides.get(Integer.parseInt(edge[1])).endsWith(",1"))
            .count();
    assertEquals(cut, answer.get("cut").getAsLong());
    assertTrue(cut >= 0.878 * answer.get("upper_bound").getAsDouble());
  }

  @Test
  void aGeneratedMatrixIsSolvedAndResumedFromItsFactor() throws Exception {
    run("", "generate", "dense", "--size", "60", "--out", "a.npy", "--json").json();
    JsonObject first =
        run("", "sdp", "a.npy", "--tol", "1e-8", "--factor", "b.npy", "--dual", "y.npy", "--json")
            .json();
    JsonObject resumed =
        run("", "sdp", "a.npy", "--start", "b.npy", "--trace", "t.csv", "--json").json();
    assertEquals(0, resumed.get("iterations").getAsInt());
    assertEquals(
        first.get("objective").getAsDouble(), resumed.get("objective").getAsDouble(), 1e-9);
    assertEquals(
        List.of(2, 128L + 8 * 60),
        List.of(
            Files.readAllLines(folder.resolve("t.csv")).size(),
            Files.size(folder.resolve("y.npy"))));
  }

  @Test
  void quboReportsAMinimumAndCommunitiesKeepNames() throws Exception {
    JsonObject qubo =
        run("2 3\n1 1 -3\n2 2 -4\n1 2 2\n", "qubo", "-", "--json", "--out", "x.csv").json();
    assertEquals(-4, qubo.get("value").getAsDouble());
    assertTrue(
        qubo.get("lower_bound").getAsDouble() <= qubo.get("objective").getAsDouble()
            && qubo.get("objective").getAsDouble() < -3.99);
    assertEquals("variable,value\n1,0\n2,1\n", Files.readString(folder.resolve("x.csv")));
    assertEquals(
        0.5,
        run("a b\nc d\n", "communities", "-", "--header", "no", "--json", "--out", "s.csv")
            .json()
            .get("modularity")
            .getAsDouble());
    assertEquals("vertex,side\na,0\nb,0\nc,1\nd,1\n", Files.readString(folder.resolve("s.csv")));
  }

  @ParameterizedTest
  @CsvSource({"maxcut,5", "shift,4"})
  void experimentsReportEverySeries(String name, int series) throws Exception {
    JsonObject answer =
        run(
                "",
                "experiment",
                name,
                "--size",
                "40",
                "--seconds",
                "0.1",
                "--json",
                "--out",
                "curves.csv")
            .json();
    assertEquals(series, answer.getAsJsonArray("series").size());
    assertEquals(
        series,
        Files.readAllLines(folder.resolve("curves.csv")).stream()
            .skip(1)
            .map(line -> line.split(",")[0])
            .distinct()
            .count());
  }

  @Test
  void failuresGetOneLineAndTheirExitCode() throws Exception {
    Files.writeString(folder.resolve("bad.txt"), "3 2\n1 2 1\n2 3 x\n");
    assertEquals(
        new Ended(2, "", "gfw: bad.txt: line 3: the weight must be a finite number, not 'x'\n"),
        run("", "maxcut", "bad.txt"));
    assertEquals(4, run(TRIANGLE, "maxcut", "-", "--backend", "abacus").code);
  }

  @Test
  void thePipedShellHasTheSameCommands() throws Exception {
    Files.writeString(Files.createDirectory(folder.resolve("sub")).resolve("007"), TRIANGLE);
    Ended ended =
        run(
            "lb\ncd sub\ngfw:maxcut 007 --json\ngfw:maxcut missing\n(bundle 1) symbolicname\n",
            "shell");
    assertTrue(ended.out.matches("(?s).*Active.*\"cut\":2.0.*org.greedyfw.api\\s*"), ended.out);
    assertEquals(List.of(2, 1L), List.of(ended.code, ended.err.lines().count()));
  }

  @Test
  void aCopyRunsFromAnAwkwardFolder() throws Exception {
    Path home = folder.resolve("in stalled (100%)");
    try (Stream<Path> files = Files.walk(RUNTIME)) {
      for (Path file :
          files.filter(path -> !path.startsWith(RUNTIME.resolve("lib/cache"))).toList()) {
        Files.copy(
            file, home.resolve(RUNTIME.relativize(file)), StandardCopyOption.COPY_ATTRIBUTES);
      }
    }
    launcher = Files.createSymbolicLink(folder.resolve("gfw"), home.resolve("bin/gfw"));
    Files.writeString(folder.resolve("a $b *.txt"), TRIANGLE);
    assertEquals(2, run("", "maxcut", "a $b *.txt", "--json").json().get("cut").getAsInt());
  }

  /** The note about the loop says that the file has been read. */
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void sigtermSavesTheCutSoFar(boolean inShell) throws Exception {
    String graph =
        Files.readString(ROOT.resolve("examples/random-500.txt"))
            .replace("500 2500\n", "500 2501\n1 1 1\n");
    Files.writeString(folder.resolve("g.txt"), graph);
    String line = "maxcut g.txt --search-time 600 --out cut.csv --json";
    Process process = inShell ? start("gfw:" + line, "shell") : start("", line.split(" "));
    while (process.isAlive() && Files.size(folder.resolve("stderr")) == 0) {
      Thread.sleep(20);
    }
    Thread.sleep(2000);
    process.destroy();
    Ended ended = finish(process);
    assertEquals(List.of(130, true), List.of(ended.code, ended.out.contains("\"interrupted\"")));
    assertEquals(501, Files.readAllLines(folder.resolve("cut.csv")).size());
  }

  private Ended run(String input, String... words) throws Exception {
    return finish(start(input, words));
  }

  private Process start(String input, String... words) throws IOException {
    ProcessBuilder builder =
        new ProcessBuilder(Stream.concat(Stream.of(launcher.toString()), Stream.of(words)).toList())
            .directory(folder.toFile())
            .redirectInput(Files.writeString(folder.resolve("stdin"), input).toFile())
            .redirectOutput(folder.resolve("stdout").toFile())
            .redirectError(folder.resolve("stderr").toFile());
    builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
    builder
        .environment()
        .keySet()
        .removeAll(Set.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "GFW_JAVA_OPTS"));
    return builder.start();
  }

  private Ended finish(Process process) throws Exception {
    try {
      assertTrue(process.waitFor(3, TimeUnit.MINUTES), "the command hangs");
    } finally {
      process.destroyForcibly();
    }
    return new Ended(
        process.exitValue(),
        Files.readString(folder.resolve("stdout")),
        Files.readString(folder.resolve("stderr")));
  }
}
