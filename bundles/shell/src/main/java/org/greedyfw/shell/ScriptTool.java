package org.greedyfw.shell;

import java.io.BufferedReader;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.locks.LockSupport;
import java.util.spi.ToolProvider;
import org.apache.felix.gogo.runtime.EOFError;
import org.apache.felix.service.command.CommandProcessor;
import org.apache.felix.service.command.CommandSession;
import org.apache.felix.service.command.Converter;
import org.apache.felix.service.command.Job;
import org.greedyfw.api.Named;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/**
 * Runs shell commands from standard input, with no prompt or banner. It goes on after a failure,
 * and returns the exit code of the last command that failed.
 */
@Component(service = ToolProvider.class, property = Named.NAME_PROPERTY + "=gfw-script")
public final class ScriptTool implements ToolProvider {
  private static final int BAD_USAGE = 2;
  private static final int INTERRUPTED = 130;
  private static final long POLL_NANOS = 10_000_000;

  private final BundleContext context;
  private final CommandProcessor processor;

  /** Takes Gogo's interpreter. */
  @Activate
  public ScriptTool(BundleContext context, @Reference CommandProcessor processor) {
    this.context = context;
    this.processor = processor;
  }

  @Override
  public String name() {
    return "gfw-script";
  }

  @Override
  public int run(PrintWriter out, PrintWriter err, String... args) {
    PrintStream bytesOut =
        new PrintStream(new FileOutputStream(FileDescriptor.out), true, StandardCharsets.UTF_8);
    PrintStream bytesErr =
        new PrintStream(new FileOutputStream(FileDescriptor.err), true, StandardCharsets.UTF_8);
    BufferedReader script =
        new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
    try (CommandSession session =
        processor.createSession(InputStream.nullInputStream(), bytesOut, bytesErr)) {
      session.put(".context", context.getBundle(0).getBundleContext());
      execute("addcommand context ${.context}", session, out, err);
      return runLines(script, session, out, err);
    } catch (ExecutionException e) {
      err.println("gfw: the commands cannot be read: " + e.getMessage());
      return BAD_USAGE;
    } catch (InterruptedException e) {
      return INTERRUPTED;
    }
  }

  /** Reads on another thread, since a signal cannot interrupt a read from a pipe. */
  private static @Nullable String nextLine(BufferedReader script)
      throws ExecutionException, InterruptedException {
    FutureTask<@Nullable String> line = new FutureTask<>(script::readLine);
    Thread reader = new Thread(line, "gfw-script-reader");
    reader.setDaemon(true);
    reader.start();
    return line.get();
  }

  /** Passes an interrupt on to the running command, and waits while it saves its answer. */
  private static void interruptJobs(CommandSession session) {
    List.copyOf(session.jobs()).forEach(Job::interrupt);
    // A job counts as done once it is interrupted, although its command is still at work.
    while (GogoFunction.RUNNING.equals(session.get(GogoFunction.EXIT_CODE))) {
      LockSupport.parkNanos(POLL_NANOS);
    }
  }

  private static int runLines(
      BufferedReader script, CommandSession session, PrintWriter out, PrintWriter err)
      throws ExecutionException, InterruptedException {
    int code = 0;
    StringBuilder pending = new StringBuilder();
    for (String line = nextLine(script);
        line != null && !line.strip().equals("exit");
        line = nextLine(script)) {
      try {
        int result = execute(pending.append(line).append('\n'), session, out, err);
        if (result == INTERRUPTED) {
          return result;
        }
        code = result == 0 ? code : result;
        pending.setLength(0);
      } catch (EOFError unfinished) {
        // A quote or a brace is still open, so the command goes on in the next line.
      }
    }
    if (pending.length() > 0) {
      err.println("gfw: the input ends in the middle of a command");
      return BAD_USAGE;
    }
    return code;
  }

  private static int execute(
      CharSequence command, CommandSession session, PrintWriter out, PrintWriter err) {
    session.put(GogoFunction.EXIT_CODE, 0);
    try {
      Object result = session.execute(command);
      if (result != null) {
        out.println(session.format(result, Converter.INSPECT));
        out.flush();
      }
      return session.get(GogoFunction.EXIT_CODE) instanceof Integer code ? code : 0;
    } catch (EOFError unfinished) {
      throw unfinished;
    } catch (InterruptedException e) {
      interruptJobs(session);
      return INTERRUPTED;
    } catch (Exception e) {
      err.println("gfw: " + e.getMessage());
      return BAD_USAGE;
    }
  }
}
