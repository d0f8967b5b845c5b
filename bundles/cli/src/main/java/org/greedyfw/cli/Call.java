package org.greedyfw.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.greedyfw.api.Arguments;
import org.greedyfw.api.Listener;
import org.greedyfw.api.Parameter;
import org.greedyfw.api.Settings;
import org.greedyfw.api.UnavailableException;
import org.greedyfw.api.command.Answer;
import org.greedyfw.api.command.Checkpoint;
import org.greedyfw.api.command.Command;
import org.greedyfw.api.command.Invocation;
import org.greedyfw.api.io.Formats;
import org.jspecify.annotations.Nullable;

/** One command from its checked arguments to its printed and saved answer. */
final class Call implements Invocation {
  private final long startNanos = System.nanoTime();
  private final Command command;
  private final List<Parameter<?>> parameters;
  private final Arguments arguments;
  private final Formats formats;
  private final Frontend frontend;
  private final InputFiles inputs;
  private final Outputs outputs;
  private final Settings settings;
  private final Trace trace = new Trace();
  private final ReportDraft report = new ReportDraft();
  private final boolean showsProgress;
  private final AtomicReference<@Nullable Throwable> fault = new AtomicReference<>();
  private long readNanos;

  Call(
      Command command,
      List<Parameter<?>> parameters,
      Arguments arguments,
      Formats formats,
      Frontend frontend) {
    this.command = command;
    this.parameters = parameters;
    this.arguments = arguments;
    this.formats = formats;
    this.frontend = frontend;
    inputs = new InputFiles(parameters, arguments);
    outputs = new Outputs(arguments, formats);
    showsProgress = frontend.terminal() && !arguments.get(CommonOptions.QUIET);
    List<Listener> listeners = new ArrayList<>(List.of(frontend.console().listener()));
    if (showsProgress) {
      listeners.add(frontend.progress());
    }
    if (isGiven(CommonOptions.TRACE)) {
      listeners.add(trace);
    }
    if (isGiven(CommonOptions.REPORT)) {
      listeners.add(report);
    }
    settings =
        CommonOptions.settings(arguments, parameters)
            .withCancellation(this::isCancelled)
            .withUsage(frontend.tenancy()::use)
            .withNotes(this::note)
            .withFaults(thrown -> fault.compareAndSet(null, thrown))
            .withListener(new Audience(listeners));
  }

  @Override
  public Arguments arguments() {
    return arguments;
  }

  @Override
  public Settings settings() {
    return settings;
  }

  @Override
  public boolean readsRemotely() {
    return formats
        .remoteBackend()
        .filter(name -> settings.backend().equals(Settings.AUTO) || settings.backend().equals(name))
        .isPresent();
  }

  @Override
  public <T> Checkpoint<T> checkpoint(Parameter<Path> output) {
    return outputs.checkpoint(output, this::note);
  }

  @Override
  public <T> T read(Parameter<Path> file, Class<T> type) {
    return file.isPositional()
        ? read(arguments.get(file), type, inputs.optionsFor(file), inputs.describer(file))
        : read(arguments.get(file), type);
  }

  @Override
  public <T> T read(Path file, Class<T> type) {
    return read(file, type, inputs.optionsForOthers(), description -> {});
  }

  private <T> T read(Path file, Class<T> type, Arguments options, Consumer<String> description) {
    long begun = System.nanoTime();
    ProgressLine progress = frontend.progress();
    if (file.toString().equals("-")) {
      // The user may be typing it.
      progress.close();
    }
    progress.onActivity("reading " + file);
    frontend.cancellation().setAbandonable(true);
    try {
      return formats.read(file, type, options, this::note, description);
    } finally {
      readNanos += System.nanoTime() - begun;
      progress.onActivity("");
      commit();
    }
  }

  /** Whether a common option was given; one that the command redefined is its own affair. */
  boolean isGiven(Parameter<Path> option) {
    return parameters.contains(option) && arguments.find(option).isPresent();
  }

  void run(PrintWriter out) {
    command
        .unavailableReason()
        .ifPresent(
            reason -> {
              throw new UnavailableException(command.name() + " is not available: " + reason);
            });
    outputs.check(parameters);
    Answer answer;
    try {
      commit();
      answer = command.run(this);
    } finally {
      // A file may be the terminal too.
      frontend.progress().close();
    }
    answer.files().forEach(outputs::save);
    if (isGiven(CommonOptions.TRACE)) {
      outputs.save(CommonOptions.TRACE, trace::toTable);
    }
    double total = (System.nanoTime() - startNanos) * 1e-9;
    List<Map.Entry<String, String>> summary = new ArrayList<>(inputs.lines());
    summary.addAll(TextReport.lines(answer, total));
    if (isGiven(CommonOptions.REPORT)) {
      outputs.save(
          CommonOptions.REPORT, () -> report.finish("gfw " + frontend.line(), answer, summary));
    }
    Map<String, Object> fields =
        JsonReport.fields(command.name(), answer, settings.seed(), readNanos * 1e-9, total);
    frontend.console().onResult(fields);
    if (arguments.get(CommonOptions.JSON)) {
      JsonReport.print(fields, out);
    } else if (!arguments.get(CommonOptions.QUIET)) {
      TextReport.printAligned(summary, out);
    }
    outputs.requireSaved();
    rethrowFault();
  }

  /** The answer of the earlier stages is out, and the exit code tells of the one that failed. */
  private void rethrowFault() {
    Throwable thrown = fault.get();
    if (thrown instanceof Error error) {
      throw error;
    }
    if (thrown != null) {
      throw thrown instanceof RuntimeException exception
          ? exception
          : new IllegalStateException(thrown);
    }
  }

  private boolean isCancelled() {
    return frontend.cancellation().isRequested() || frontend.tenancy().isEvicted();
  }

  private void note(String text) {
    report.note(text);
    if (!arguments.get(CommonOptions.QUIET)) {
      frontend.progress().note(text);
    }
  }

  /** From here on a cancellation waits for the answer, unless the caller has already left. */
  private void commit() {
    frontend.cancellation().setAbandonable(false);
    if (isCancelled()) {
      throw new CancellationException();
    }
    if (showsProgress) {
      frontend.progress().open();
    }
  }
}
