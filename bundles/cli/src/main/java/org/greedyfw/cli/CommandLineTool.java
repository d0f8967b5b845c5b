package org.greedyfw.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.spi.ToolProvider;
import org.greedyfw.api.Arguments;
import org.greedyfw.api.Named;
import org.greedyfw.api.Parameter;
import org.greedyfw.api.UnavailableException;
import org.greedyfw.api.command.Command;
import org.greedyfw.api.command.CommandLine;
import org.greedyfw.api.command.Report;
import org.greedyfw.api.io.Formats;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicyOption;

/**
 * Runs command lines, for front ends that know the API and, as the JDK's {@link ToolProvider}, for
 * those that do not. Interrupting the calling thread cancels a run, whose best answer is then
 * written. {@code --progress} before the command says that the error stream is a terminal.
 */
@Component(
    service = {CommandLine.class, ToolProvider.class},
    property = Named.NAME_PROPERTY + "=gfw")
public final class CommandLineTool implements CommandLine, ToolProvider {
  private final Catalogue catalogue;
  private final Formats formats;

  @Reference(
      cardinality = ReferenceCardinality.OPTIONAL,
      policyOption = ReferencePolicyOption.GREEDY)
  private volatile @Nullable Defaults defaults;

  private record Streams(PrintWriter out, PrintWriter err) implements Console {}

  /** Takes what is installed, and the reader and writer of files. */
  @Activate
  public CommandLineTool(@Reference Catalogue catalogue, @Reference Formats formats) {
    this.catalogue = catalogue;
    this.formats = formats;
  }

  @Override
  public String name() {
    return "gfw";
  }

  @Override
  public int run(PrintWriter out, PrintWriter err, String... args) {
    return run(List.of(args), new Streams(out, err));
  }

  @Override
  public int run(List<String> words, Console console) {
    PrintWriter err = console.err();
    Cancellation cancellation = new Cancellation(console::isCancelled);
    ProgressLine progress = new ProgressLine(err);
    int code =
        cancellation.await(
            () -> ExitCode.of(() -> dispatch(words, progress, cancellation, console), err),
            () -> {
              if (console.isInForeground()) {
                progress.draw(cancellation.isRequested());
              } else {
                progress.close();
              }
            });
    progress.close();
    if (code == Cancellation.NO_ANSWER) {
      err.println("gfw: interrupted before there was an answer");
      code = ExitCode.INTERRUPTED;
    } else if (console.out().checkError()) {
      err.println("gfw: the result could not be written to standard output");
      code = code == ExitCode.ANSWERED ? ExitCode.FAULT : code;
    }
    err.flush();
    return code;
  }

  @Override
  public Map<String, String> complete(List<String> words) {
    return Completion.after(words, catalogue, formats);
  }

  private void dispatch(
      List<String> line, ProgressLine progress, Cancellation cancellation, Console console) {
    List<String> words = new ArrayList<>(line);
    Path folder = Path.of("");
    boolean terminal = false;
    while (!words.isEmpty()) {
      if (words.get(0).equals("-C") && words.size() >= 2) {
        folder = folder.resolve(words.remove(1));
      } else if (words.get(0).equals("--progress")) {
        terminal = true;
      } else {
        break;
      }
      words.remove(0);
    }
    if (!words.isEmpty() && words.get(0).equals("help")) {
      words.remove(0);
      words.add("--help");
    }
    List<Command> commands = catalogue.commands();
    for (Command command : commands) {
      List<String> name = List.of(command.name().split(" ", -1));
      if (words.size() >= name.size() && words.subList(0, name.size()).equals(name)) {
        Frontend frontend =
            new Frontend(
                String.join(" ", words), terminal, progress, cancellation, console, new Tenancy());
        call(command, words.subList(name.size(), words.size()), folder, frontend);
        return;
      }
    }
    Overview.respond(words, commands, catalogue.plugins(), console.out());
  }

  private void call(Command command, List<String> words, Path folder, Frontend frontend) {
    PrintWriter out = frontend.console().out();
    List<Parameter<?>> parameters = CommonOptions.complete(command, formats);
    if (Syntax.asksForHelp(words)) {
      HelpPage.print(command, parameters, out);
      return;
    }
    Defaults configured = defaults;
    Arguments preset =
        CommonOptions.preset(parameters, configured == null ? Map.of() : configured.options());
    Arguments arguments = new Syntax(command.name(), parameters).parse(words, folder, preset);
    Call call =
        new Call(command, parameters, arguments, frontend.console().formats(formats), frontend);
    if (call.isGiven(CommonOptions.REPORT) && !catalogue.canWrite(Report.of(command.name()))) {
      throw new UnavailableException(
          "--report is not available: no installed format writes reports; the bundle org.greedyfw.report has one");
    }
    frontend.tenancy().use(command);
    catalogue.host(frontend.tenancy(), () -> call.run(out));
  }
}
