package org.greedyfw.itests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Isolated;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Reports, signals and failing outputs, with real processes. */
@Isolated("It sends signals at chosen moments")
class ResultsIT {
  private static final Path ROOT = Path.of(System.getProperty("gfw.root")).normalize();
  private static final String GFW = ROOT.resolve("distribution/target/gfw/bin/gfw").toString();
  private static final String GRAPH = ROOT.resolve("examples/random-500.txt").toString();

  @TempDir Path folder;
  private final List<Process> started = new ArrayList<>();

  @AfterEach
  void endProcesses() {
    started.forEach(Process::destroyForcibly);
  }

  @Test
  void everyKindOfCommandWritesItsReport() throws Exception {
    Files.writeString(folder.resolve("g"), "a b\nb c\nc a\nc d\nd e\ne f\nf d\n");
    Files.writeString(folder.resolve("q"), "2 3\n1 1 -3\n2 2 -4\n1 2 2\n");
    Map<String, String> expected = new LinkedHashMap<>();
    expected.put("maxcut g", ">The cut against its bound<.*>proved upper bound . .*>Convergence<");
    expected.put("communities g", ">The modularity against its bound<.*>Convergence<");
    expected.put("qubo q", ">-4 \\(optimal\\)<.*>proved lower bound . -4.*>Convergence<");
    expected.put("generate dense --size 9 --out a.npy", ">The first row<");
    expected.put(
        "sdp a.npy", "below the best possible.*>The objective against its bound<.*>Convergence<");
    expected.put("generate grid --rows 3 --columns 3 --out h", ">Degrees<");
    expected.put(
        "experiment shift --size 30 --seconds 0.05",
        ">Objective against time<.*>The end of the run<.*>Convergence<");
    expected.put("list", "org.greedyfw.report");
    List<String> lines = List.copyOf(expected.keySet());
    Files.write(
        folder.resolve("script"),
        IntStream.range(0, lines.size())
            .mapToObj(i -> "gfw:" + lines.get(i) + " --report r" + i + ".html")
            .toList());
    assertEquals(
        List.of(0, ""), List.of(finish(start("exec \"$0\" shell <script")), read("stderr")));
    for (int i = 0; i < lines.size(); i++) {
      assertTrue(
          read("r" + i + ".html").matches("(?s).*" + expected.get(lines.get(i)) + ".*"),
          lines.get(i));
    }
  }

  @Test
  void aKilledRunResumesFromItsFactor() throws Exception {
    Process process = start("exec \"$0\" maxcut \"$1\" --search-time 600 --factor b.npy");
    awaitFile(process, "b.npy");
    process.destroyForcibly().waitFor();
    assertEquals(
        0, finish(start("exec \"$0\" maxcut \"$1\" --search-time 0 --start b.npy --json")));
    assertEquals("converged", json().get("status").getAsString());
    assertTrue(json().get("iterations").getAsInt() <= 10, read("stdout"));
  }

  /** So large a shift would take millions of steps; the first save shows that they have begun. */
  @Test
  void sigtermAmongTheIterationsWritesEveryFile() throws Exception {
    Process process =
        start(
            "exec \"$0\" maxcut \"$1\" --method gfw --shift 1e5 --factor b.npy --out cut.csv --report r.html --json");
    awaitFile(process, "b.npy");
    process.destroy();
    assertEquals(List.of(130, ""), List.of(finish(process), read("stderr")));
    assertEquals("interrupted", json().get("status").getAsString());
    assertEquals(501, read("cut.csv").lines().count());
    assertTrue(read("r.html").contains("--start b.npy to go on from here"));
  }

  /**
   * The delay counts from when the launcher makes its folder. A signal in the JVM's own boot can
   * crash it before any of our code has run.
   */
  @ParameterizedTest
  @ValueSource(ints = {0, 150, 350})
  void sigtermDuringStartUpIsNotLost(int millis) throws Exception {
    assertEquals(0, finish(start("exec \"$0\" --version")));
    File temporary = Files.createDirectory(folder.resolve("tmp")).toFile();
    Process process =
        start(
            "export GFW_JAVA_OPTS=-Djava.io.tmpdir=tmp; exec \"$0\" maxcut \"$1\" --search-time 600 --out cut.csv");
    for (int tries = 0;
        tries < 30_000 && process.isAlive() && temporary.list().length == 0;
        tries++) {
      Thread.sleep(2);
    }
    Thread.sleep(millis);
    process.destroy();
    int code = finish(process);
    boolean answered = Files.exists(folder.resolve("cut.csv"));
    boolean saidSo = read("stderr").contains("gfw: interrupted");
    assertTrue(code == 143 || (code == 130 && (answered || saidSo)), code + read("stderr"));
  }

  /** A limit on the size of files fails a write midway, as a full disk does. */
  @Test
  void aWriteThatRunsOutOfRoomLeavesTheEarlierFile() throws Exception {
    Files.writeString(folder.resolve("b.npy"), "earlier");
    String script =
        "\"$0\" --version && ulimit -f 4000 && exec \"$0\" generate dense --size 1000 --out b.npy";
    assertEquals(List.of(2, "earlier"), List.of(finish(start(script)), read("b.npy")));
    assertTrue(read("stderr").startsWith("gfw: b.npy: cannot be written"), read("stderr"));
    assertEquals(Set.of("b.npy", "stdout", "stderr"), Set.of(folder.toFile().list()));
  }

  @Test
  void aClosedPipeIsAnErrorAndTheCutIsStillWritten() throws Exception {
    ProcessBuilder builder = builder("exec \"$0\" maxcut - --out cut.csv");
    Process process = start(builder.redirectOutput(ProcessBuilder.Redirect.PIPE));
    process.getInputStream().close();
    try (OutputStream input = process.getOutputStream()) {
      input.write("a b\n".getBytes(StandardCharsets.UTF_8));
    }
    assertEquals(List.of(1, "vertex,side\na,0\nb,1\n"), List.of(finish(process), read("cut.csv")));
    assertTrue(read("stderr").contains("standard output"));
  }

  @Test
  void anAnswerSentToRedirectedOutputIsNotOverwrittenByTheSummary() throws Exception {
    assertEquals(0, finish(start("echo a b | \"$0\" maxcut - --out /dev/stdout")));

    assertTrue(read("stdout").startsWith("vertex,side\na,0\nb,1\nRead"), read("stdout"));
  }

  /** Starts a script in which $0 is the launcher and $1 a graph. */
  private Process start(String script) throws IOException {
    return start(builder(script));
  }

  private Process start(ProcessBuilder builder) throws IOException {
    Process process = builder.start();
    started.add(process);
    return process;
  }

  private ProcessBuilder builder(String script) {
    ProcessBuilder builder =
        new ProcessBuilder("sh", "-c", script, GFW, GRAPH).directory(folder.toFile());
    builder.environment().keySet().removeIf(name -> name.matches(".*JAVA.*_OPT(ION)?S"));
    builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
    return builder
        .redirectOutput(folder.resolve("stdout").toFile())
        .redirectError(folder.resolve("stderr").toFile());
  }

  private void awaitFile(Process process, String name) throws Exception {
    for (int tries = 0;
        tries < 9000 && process.isAlive() && !Files.exists(folder.resolve(name));
        tries++) {
      Thread.sleep(20);
    }
    assertTrue(process.isAlive() && Files.exists(folder.resolve(name)), read("stderr"));
  }

  private static int finish(Process process) throws InterruptedException {
    assertTrue(process.waitFor(3, TimeUnit.MINUTES), "the command hangs");
    return process.exitValue();
  }

  private JsonObject json() throws IOException {
    return JsonParser.parseString(read("stdout")).getAsJsonObject();
  }

  private String read(String name) throws IOException {
    return Files.readString(folder.resolve(name));
  }
}
