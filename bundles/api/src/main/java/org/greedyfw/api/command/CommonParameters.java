package org.greedyfw.api.command;

import org.greedyfw.api.Parameter;
import org.greedyfw.api.Settings;

/**
 * Options that every problem type has. Any other command may list them among its parameters, and
 * then finds their values in {@link Invocation#settings()}.
 */
public final class CommonParameters {
  /** The option behind {@link Settings#seed()}. */
  public static final Parameter<Long> SEED =
      Parameter.of("seed", Long.class, "The random seed.").labelled("N").orElse(0L);

  /** The option behind {@link Settings#threads()}. */
  public static final Parameter<Integer> THREADS =
      Parameter.integer("threads", "The number of threads. Default: all cores.")
          .atLeast(1)
          .atMost(4096);

  /** The option behind {@link Settings#backend()}. */
  public static final Parameter<String> BACKEND =
      Parameter.text("backend", "Where to compute; 'gfw list' names the backends.")
          .labelled("NAME")
          .orElse(Settings.AUTO);

  private CommonParameters() {}
}
