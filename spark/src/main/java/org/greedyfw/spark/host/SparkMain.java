package org.greedyfw.spark.host;

import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.util.List;
import java.util.stream.Stream;
import org.apache.spark.SparkConf;
import org.apache.spark.sql.SparkSession;
import org.greedyfw.api.command.CommandLine;
import org.greedyfw.api.io.Formats;
import org.greedyfw.embedded.Gfw;
import org.greedyfw.spark.panels.Jobs;
import org.jspecify.annotations.Nullable;
import sun.misc.Signal;

/** Runs one command in a Spark driver, with GFW embedded as in any other program. */
public final class SparkMain implements CommandLine.Console, AutoCloseable {
  private static final int INTERRUPTED = 130;

  private final PrintWriter out = new PrintWriter(System.out, true, Charset.defaultCharset());
  private final PrintWriter err = new PrintWriter(System.err, true, Charset.defaultCharset());
  private final List<String> words;
  private volatile boolean cancelled;
  private volatile @Nullable SparkSession session;

  private SparkMain(List<String> words) {
    this.words = words;
  }

  /** Takes what would follow {@code gfw}. YARN counts any call of exit as a failure. */
  public static void main(String[] args) {
    SparkLog.quieten();
    int code;
    try (Gfw gfw = Gfw.start();
        SparkMain host = new SparkMain(List.of(args))) {
      // A shutdown hook would be too late: Spark's own stops the executors, which the answer needs.
      Stream.of("INT", "TERM")
          .forEach(name -> Signal.handle(new Signal(name), signal -> host.cancel()));
      code = gfw.service(CommandLine.class).run(host.words, host);
    }
    if (code != 0) {
      System.exit(code);
    }
  }

  @Override
  public PrintWriter out() {
    return out;
  }

  @Override
  public PrintWriter err() {
    return err;
  }

  @Override
  public boolean isCancelled() {
    return cancelled;
  }

  @Override
  public Formats formats(Formats installed) {
    return new ClusterFormats(installed, this::session, words);
  }

  /** Stopping the session frees all that the executors hold. */
  @Override
  public void close() {
    SparkSession started = session;
    if (started != null) {
      started.stop();
    }
  }

  /** A second signal ends the process, since a run without executors waits for them for ever. */
  private void cancel() {
    if (cancelled) {
      System.exit(INTERRUPTED);
    }
    cancelled = true;
  }

  /** It starts with the first file, so that help and mistakes in options need no cluster. */
  private synchronized SparkSession session() {
    SparkSession started = session;
    if (started == null) {
      SparkConf configuration =
          new SparkConf().setIfMissing("spark.ui.showConsoleProgress", "false");
      started = Jobs.run(() -> SparkSession.builder().config(configuration).getOrCreate());
      session = started;
    }
    return started;
  }
}
