package org.greedyfw.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import org.greedyfw.api.InputException;
import org.greedyfw.api.NoOptimumException;
import org.greedyfw.api.Parameter;
import org.greedyfw.api.Settings;
import org.greedyfw.api.Status;
import org.greedyfw.api.UnavailableException;
import org.greedyfw.api.command.Answer;
import org.greedyfw.api.command.Invocation;
import org.greedyfw.api.command.Outcome;
import org.greedyfw.api.command.ProblemType;
import org.greedyfw.api.data.Graph;
import org.greedyfw.api.data.Table;
import org.greedyfw.io.FileFormats;
import org.greedyfw.io.format.CsvFormat;
import org.greedyfw.io.format.RudyFormat;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CommandLineToolTest {
  private static final Parameter<Path> GRAPH = Parameter.input("graph", "The graph.").positional();
  private static final Parameter<Path> OUT = Parameter.output("out", "The answer.");
  private static final Parameter<Double> FACTOR =
      Parameter.real("factor", "100% optional.").atMost(10).orElse(1.0);

  @TempDir Path folder;
  private final StringWriter out = new StringWriter();
  private final StringWriter err = new StringWriter();
  private Consumer<Invocation> whileSolving = invocation -> {};

  private record Counted(
      Status status,
      String method,
      String backend,
      String kernel,
      long iterations,
      double objective,
      double seconds)
      implements Outcome {}

  /** A problem type that the command line has never heard of. */
  private final class CountEdges implements ProblemType {
    @Override
    public String name() {
      return "count edges";
    }

    @Override
    public List<Parameter<?>> parameters() {
      return List.of(GRAPH, OUT, FACTOR);
    }

    @Override
    public Answer run(Invocation invocation) {
      double count =
          invocation.read(GRAPH, Graph.class).edges() * invocation.arguments().get(FACTOR);
      Settings settings = invocation.settings();
      settings.listener().onIterate(new Iterate(0, 0.5, count, 0, 0));
      whileSolving.accept(invocation);
      Status status = settings.startClock().isCancelled() ? Status.INTERRUPTED : Status.CONVERGED;
      return Answer.of(
              new Counted(status, settings.method(), "cpu", "scalar", settings.threads(), count, 0))
          .field("gap", Double.POSITIVE_INFINITY)
          .field("names", List.of("a\"b"))
          .line("Edges", "%.1f", count)
          .file(OUT, () -> Table.of(List.of("count"), 1, i -> List.of(count)));
    }
  }

  @BeforeEach
  void writeInput() throws IOException {
    Files.writeString(folder.resolve("g.txt"), "3 3\n1 2 1\n2 3 1\n3 3 1\n");
  }

  @Test
  void jsonIsOneObjectWithTheCommonFieldsAndNotesGoElsewhere() {
    assertEquals(
        0,
        run("count edges g.txt --json --factor -1e1 --seed=-7 --threads 2 --threads 3 --method m"));
    JsonObject json = JsonParser.parseString(out.toString()).getAsJsonObject();
    assertEquals(
        Set.of("read", "solve", "total"), json.remove("seconds").getAsJsonObject().keySet());
    String expected =
        "{command: 'count edges', status: converged, method: m, backend: cpu, kernel: scalar, seed: -7, iterations: 3, objective: -20, gap: null, names: ['a\"b']}";
    assertEquals(JsonParser.parseString(expected), json);
    assertTrue(
        err.toString()
            .matches("note: .*g.txt: loops, which count in modularity but in no cut: 1\\R"));
  }

  @Test
  void quietPrintsNothingAndStillWritesFiles() throws IOException {
    assertEquals(0, run("count edges g.txt --quiet --out o.csv --trace t.csv"));
    assertEquals("", out + err.toString());
    assertEquals("count\n2.0\n", Files.readString(folder.resolve("o.csv")));
    assertEquals(
        "iteration,seconds,objective,fw_gap,step\n0,0.5,2.0,0.0,0.0\n",
        Files.readString(folder.resolve("t.csv")));
  }

  @Test
  void theSummaryIgnoresTheLocale() {
    Locale before = Locale.getDefault();
    Locale.setDefault(Locale.GERMANY);
    try {
      assertEquals(0, run("count edges g.txt --factor 0.25"));
    } finally {
      Locale.setDefault(before);
    }
    assertTrue(out.toString().contains("Edges   0.5"), out.toString());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      value = {
        "cuont# 'cuont' is not a command; the choices are count edges, list",
        "count trees# 'count trees' is not a command; the choices are count edges",
        "count edges# GRAPH is missing",
        "count edges g.txt h.txt# 'h.txt' is one argument too many",
        "count edges g.txt --fact 1# Unrecognized option: --fact",
        "count edges g.txt --factor# --factor needs a value",
        "count edges g.txt --factor 1,5# --factor must be a number, not '1,5'",
        "count edges g.txt --factor 11# --factor must be at most 10",
        "count edges g.txt --threads 1.5# --threads must be a whole number",
        "count edges g.txt --tol -1# --tol must be at least 0",
        "count edges g.txt --format npy# does not read the format npy; it reads rudy",
        "count edges missing.txt# missing.txt: cannot be read: no such file",
        "count edges g.txt --out nowhere/o.csv# o.csv: cannot be written",
        "count edges g.txt --out g.txt# --out would overwrite the input",
        "count edges g.txt --out o.csv --trace o.csv# --trace would overwrite --out"
      })
  void badUsageGetsOneMessageBeforeAnySolving(String line, String message) {
    whileSolving =
        invocation -> {
          throw new AssertionError("it should not have come this far");
        };
    assertEquals(2, run(line));
    assertEquals(List.of("", 1L), List.of(out.toString(), err.toString().lines().count()));
    assertTrue(err.toString().contains(message), err.toString());
  }

  @Test
  void eachKindOfFailureHasItsExitCode() {
    Map<Integer, RuntimeException> failures =
        Map.of(
            1,
            new IllegalStateException("why"),
            2,
            new InputException("why"),
            3,
            new NoOptimumException("why"),
            4,
            new UnavailableException("why"));
    failures.forEach(
        (code, failure) -> {
          whileSolving =
              invocation -> {
                throw failure;
              };
          err.getBuffer().setLength(0);
          assertEquals(code, run("count edges g.txt --quiet --out o.csv"));
          assertTrue(err.toString().contains("why"));
          assertFalse(Files.exists(folder.resolve("o.csv")));
        });
  }

  @Test
  void anInterruptSavesTheAnswerAndExits130() throws IOException {
    Thread caller = Thread.currentThread();
    whileSolving =
        invocation -> {
          caller.interrupt();
          while (!invocation.settings().startClock().isCancelled()) {
            Thread.yield();
          }
        };
    assertEquals(130, run("count edges g.txt --json --out o.csv"));
    assertTrue(out.toString().contains("\"interrupted\""));
    assertEquals("count\n2.0\n", Files.readString(folder.resolve("o.csv")));
  }

  @ParameterizedTest
  @ValueSource(strings = {"count edges --help", "help count edges", "count edges g.txt -h"})
  void helpShowsOwnAndCommonOptions(String line) {
    assertEquals(0, run(line));
    assertTrue(
        out.toString()
            .matches(
                "(?s)Usage: gfw count edges GRAPH .*--factor X +100% optional. Default: 1.0.*--time-limit S.*"),
        out.toString());
  }

  @Test
  void listHasEveryKindOfService() {
    assertEquals(0, run("list --json"));
    JsonObject json = JsonParser.parseString(out.toString()).getAsJsonObject();
    assertEquals(
        Set.of(
            "command",
            "problems",
            "objectives",
            "oracles",
            "methods",
            "backends",
            "formats",
            "plugins"),
        json.keySet());
    assertEquals(
        "count edges",
        json.getAsJsonArray("problems").get(0).getAsJsonObject().get("name").getAsString());
  }

  private int run(String line) {
    ToolProvider tool =
        new CommandLineTool(
            new Catalogue(List.of(new CountEdges())),
            new FileFormats(List.of(new RudyFormat(), new CsvFormat())));
    String[] words =
        Stream.concat(Stream.of("-C", folder.toString()), Stream.of(line.split(" ")))
            .toArray(String[]::new);
    return tool.run(new PrintWriter(out), new PrintWriter(err), words);
  }
}
