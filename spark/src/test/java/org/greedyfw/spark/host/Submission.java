package org.greedyfw.spark.host;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** One run of {@code spark-submit gfw-spark.jar}, whose driver has a heap of 480 MiB. */
final class Submission implements AutoCloseable {
  static final long DRIVER_HEAP = 480L << 20;

  final Process process;
  private final Path out;
  private final Path err;

  /** Takes Spark's options and GFW's command line, each split at spaces. */
  Submission(Path folder, String sparkOptions, String line) throws IOException {
    String home = System.getenv("SPARK_HOME");
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "@" + home + "/jvm.options",
                "-Xmx" + DRIVER_HEAP,
                "-cp",
                home + "/jars/*",
                "org.apache.spark.deploy.SparkSubmit"));
    command.addAll(List.of(("--conf spark.ui.enabled=false " + sparkOptions).split(" ")));
    command.add(System.getProperty("gfw.spark.jar"));
    command.addAll(List.of(line.split(" ")));
    out = Files.createTempFile(folder, "out", ".txt");
    err = Files.createTempFile(folder, "err", ".txt");
    process =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectOutput(out.toFile())
            .redirectError(err.toFile())
            .start();
  }

  void awaitFile(Path file) throws IOException, InterruptedException {
    for (int tries = 0; tries < 9000 && process.isAlive() && !Files.exists(file); tries++) {
      Thread.sleep(20);
    }
    assertTrue(process.isAlive() && Files.exists(file), errors().toString());
  }

  /** Those that this driver's own cluster has started. */
  List<ProcessHandle> executors() {
    return process
        .children()
        .filter(child -> child.info().command().orElse("").endsWith("java"))
        .toList();
  }

  void finish(int code) throws IOException, InterruptedException {
    assertTrue(process.waitFor(5, TimeUnit.MINUTES), "the run hangs");
    assertEquals(code, process.exitValue(), errors().toString());
  }

  /** The result, without its timings. */
  JsonObject json(int code) throws IOException, InterruptedException {
    finish(code);
    JsonObject result = JsonParser.parseString(Files.readString(out)).getAsJsonObject();
    result.remove("seconds");
    return result;
  }

  /** The lines of stderr, less the warnings that the JVM and Hadoop print before GFW starts. */
  List<String> errors() throws IOException {
    return Files.readAllLines(err).stream().filter(line -> !line.contains("WARN")).toList();
  }

  @Override
  public void close() {
    List<ProcessHandle> started = process.descendants().toList();
    process.destroyForcibly();
    started.forEach(ProcessHandle::destroyForcibly);
  }
}
