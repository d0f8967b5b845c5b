package org.greedyfw.itests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The launcher on other processors, and with a site's own JVM options and locales. */
class UnusualHostsIT {
  private static final Path RUNTIME = Conversation.ROOT.resolve("distribution/target/gfw");
  private static final String DEFAULTS =
      "-XX:+UseSerialGC -XX:MaxRAMPercentage=80 -Xms96m -Xmn24m -XX:MinHeapFreeRatio=5"
          + " -XX:MaxHeapFreeRatio=20 -XX:-ShrinkHeapInSteps";
  private static final String SOLVE = "\"$GFW\" maxcut edge.txt --json";

  @TempDir Path folder;

  private record Ended(int code, String out, String err) {
    String output() {
      assertEquals(0, code, err);
      return out;
    }

    int cut() {
      return JsonParser.parseString(output()).getAsJsonObject().get("cut").getAsInt();
    }
  }

  @BeforeEach
  void writeFiles() throws IOException {
    Files.writeString(folder.resolve("edge.txt"), "2 1\n1 2 1\n");
    Files.writeString(folder.resolve("outer"), "-Da=b\r\n\"-XX:VMOptionsFile=inner\"\r\n");
    Files.writeString(folder.resolve("inner"), "-XX:Flags=flags");
    Files.writeString(folder.resolve("flags"), "+UseParallelGC\n");
    Files.writeString(folder.resolve("harmless"), "# -XX:+UseG1GC\n-Da=b # -Xmx8m\n");
    Files.writeString(folder.resolve("loop"), "@loop");
  }

  @ParameterizedTest
  @CsvSource({"-XX:-UseFMA, (FMA)", "-XX:TieredStopAtLevel=1, (C2)", "-Xint, (C2)"})
  void whereVectorCodeWouldCrawlTheKernelsAreScalarAndSayWhy(String option, String reason)
      throws Exception {
    String list = run(Map.of("GFW_JAVA_OPTS", option), "\"$GFW\" list").output();
    assertTrue(
        list.lines().anyMatch(line -> line.contains("Scalar kernels") && line.contains(reason)),
        list);
  }

  @ParameterizedTest
  @CsvSource({
    "JDK_JAVA_OPTIONS, @outer, -XX:+UseParallelGC",
    "_JAVA_OPTIONS, -Xmx32m, -XX:MaxHeapSize=33554432",
    "JAVA_TOOL_OPTIONS, -XX:+UseG1GC, -XX:+UseG1GC"
  })
  void theUsersOptionWinsAndOnlyTheResultIsPrinted(String variable, String option, String flag)
      throws Exception {
    Ended ended =
        run(Map.of(variable, option, "GFW_JAVA_OPTS", "-XX:+PrintCommandLineFlags"), SOLVE);
    assertEquals(1, ended.cut());
    assertTrue(ended.err.contains(flag + " "), ended.err);
  }

  @ParameterizedTest
  @CsvSource({
    "'', ''",
    "-Xmx4g -Xmx512m -XX:MaxHeapSize=4000000000 -XX:+UseSerialGC @harmless, ''",
    "-XX:+UseZGC, Serial Xms Xmn Free Shrink",
    "-XX:+UseShenandoahGC, Serial Xms Xmn Free Shrink",
    "-Xmx64m, Xms Xmn",
    "-Xmx65536k, Xms Xmn",
    "-XX:MaxRAM=128m, Xms Xmn",
    "-XX:MaxHeapSize=67108864, Xms Xmn",
    "-XX:MaxRAMPercentage=50, RAM Xms",
    "-XX:MaxRAMPercentage=0.5, RAM Xms Xmn",
    "-Xms2g, Xms",
    "-XX:MinHeapSize=1g, Xms",
    "-Xmn1g, Xms Xmn",
    "-XX:MaxHeapFreeRatio=3, Free Shrink",
    "@missing, Serial RAM Xms Xmn Free Shrink",
    "@loop, Serial RAM Xms Xmn Free Shrink"
  })
  void onlyTheDefaultsThatAnOptionHasASayInAreLeftOut(String options, String leftOut)
      throws Exception {
    List<String> parts = leftOut.isEmpty() ? List.of() : List.of(leftOut.split(" "));
    List<String> expected =
        Stream.of(DEFAULTS.split(" "))
            .filter(flag -> parts.stream().noneMatch(flag::contains))
            .toList();
    String script = ". \"$RUNTIME/lib/memory.sh\"; choose_memory; echo $memory";
    assertEquals(
        String.join(" ", expected), run(Map.of("GFW_JAVA_OPTS", options), script).output().strip());
  }

  @Test
  void windowsHasTheSameDefaults() throws IOException {
    String script = Files.readString(RUNTIME.resolve("bin/gfw.cmd"));
    Stream.of(DEFAULTS.split(" ")).forEach(flag -> assertTrue(script.contains(flag), flag));
  }

  /** The stand-in for Java notes how it is called, in a copy that has no caches yet. */
  @Test
  void theStartUpCachesAreMadeWithoutTheUsersOptions() throws Exception {
    Path java = Files.createDirectories(folder.resolve("jdk/bin")).resolve("java");
    Files.writeString(
        java,
        """
        #!/bin/sh
        echo "$* $JAVA_TOOL_OPTIONS $JDK_JAVA_OPTIONS $_JAVA_OPTIONS" >>"$CALLS"
        for word; do case $word in -XX:SharedArchiveFile=*) echo x >"${word#*=}" ;; esac; done
        """);
    Files.setPosixFilePermissions(java, PosixFilePermissions.fromString("rwx------"));
    String zgc = "-XX:+UseZGC";
    run(
            Map.of(
                "JAVA_TOOL_OPTIONS",
                zgc,
                "JDK_JAVA_OPTIONS",
                zgc,
                "_JAVA_OPTIONS",
                zgc,
                "GFW_JAVA_OPTS",
                zgc),
            """
            mkdir bin lib && cp "$GFW" bin && cp "$RUNTIME"/lib/*.* lib &&
            CALLS=$PWD/calls JAVA_HOME=$PWD/jdk bin/gfw list
            """)
        .output();
    List<String> calls = Files.readAllLines(folder.resolve("calls"));
    assertEquals(
        List.of(true, true, true, false),
        calls.stream().map(call -> call.contains(DEFAULTS)).toList());
    assertEquals(
        List.of(false, false, false, true),
        calls.stream().map(call -> call.contains(zgc)).toList());
  }

  /** The shell spells the name, since this JVM's own locale may not be able to. */
  @ParameterizedTest
  @CsvSource({"LANG=xx_XX.UTF-8", "LC_ALL=xx_XX.UTF-8", "LANG=C.utf8 LC_TIME=xx_XX.UTF-8"})
  void aFileNameNeedNotBeAsciiInAnyLocale(String locale) throws Exception {
    String script =
        "name=$(printf 'gr\\303\\266.txt'); mv edge.txt $name; env %s \"$GFW\" maxcut $name --json; code=$?; rm $name; exit $code";
    assertEquals(1, run(Map.of(), script.formatted(locale)).cut());
  }

  /** The JDK gets a console like that of 22 to 24 in a pipe. */
  @Test
  void aFailingScriptFailsThoughThePipeHasAConsole() throws Exception {
    Files.writeString(
        Files.createDirectories(folder.resolve("base/java/io")).resolve("Console.java"),
        """
        package java.io;
        import java.nio.charset.Charset;
        import jdk.internal.access.*;
        public final class Console {
          static {
            SharedSecrets.setJavaIOAccess(new JavaIOAccess() {
              public Console console() { return new Console(); }
              public Charset charset() { return Charset.defaultCharset(); }
              public boolean isStdinTty() { return false; }
            });
          }
          public boolean isTerminal() { return false; }
        }
        """);
    Ended ended =
        run(
            Map.of("GFW_JAVA_OPTS", "--patch-module=java.base=base"),
            """
            "$JAVA_HOME/bin/javac" --patch-module java.base=base base/java/io/Console.java &&
            echo gfw:maxcut missing | "$GFW" shell
            """);
    assertEquals(List.of(2, ""), List.of(ended.code, ended.out), ended.err);
    assertTrue(ended.err.contains("gfw: missing: cannot be read"), ended.err);
  }

  private Ended run(Map<String, String> variables, String script) throws Exception {
    Path out = folder.resolve("stdout");
    Path err = folder.resolve("stderr");
    ProcessBuilder builder =
        new ProcessBuilder("sh", "-c", script)
            .directory(folder.toFile())
            .redirectOutput(out.toFile())
            .redirectError(err.toFile());
    Map<String, String> environment = builder.environment();
    environment.keySet().removeIf(name -> name.matches(".*JAVA.*_OPT(ION)?S|LANG|LC_.*"));
    environment.put("JAVA_HOME", System.getProperty("java.home"));
    environment.put("RUNTIME", RUNTIME.toString());
    environment.put("GFW", Conversation.GFW);
    environment.putAll(variables);
    Process process = builder.start();
    try {
      assertTrue(process.waitFor(3, TimeUnit.MINUTES), "the command hangs");
    } finally {
      process.descendants().forEach(ProcessHandle::destroyForcibly);
      process.destroyForcibly();
    }
    return new Ended(process.exitValue(), Files.readString(out), Files.readString(err));
  }
}
