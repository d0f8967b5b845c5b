package org.greedyfw.experiments.recovery;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.greedyfw.api.Arguments;
import org.greedyfw.api.Clock;
import org.greedyfw.api.Named;
import org.greedyfw.api.Parameter;
import org.greedyfw.api.Settings;
import org.greedyfw.api.Status;
import org.greedyfw.api.Workers;
import org.greedyfw.api.command.Answer;
import org.greedyfw.api.command.Command;
import org.greedyfw.api.command.CommonParameters;
import org.greedyfw.api.command.Invocation;
import org.greedyfw.api.solve.Shape;
import org.greedyfw.experiments.generate.Sensing;
import org.greedyfw.recovery.Recovery;
import org.greedyfw.recovery.RecoveryMethod;
import org.greedyfw.recovery.RecoveryOptions;
import org.greedyfw.recovery.SparseRecovery;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/**
 * The command {@code experiment recovery}: the paper's study of how many non-zeros each method
 * recovers.
 */
@Component(service = Command.class, property = Named.NAME_PROPERTY + "=" + RecoveryExperiment.NAME)
public final class RecoveryExperiment implements Command {
  static final String NAME = "experiment recovery";

  private static final Shape SHAPE = new Shape(100, 256);
  private static final int FEWEST = 20;
  private static final int MOST = 60;
  private static final double EPSILON = 0.1;
  private static final double DEVIATION = 1e-3;

  /** The largest error in any entry of a recovered signal, without noise and with it. */
  private static final double EXACT_ERROR = 1e-3;

  private static final double NOISY_ERROR = 3e-2;

  private static final Parameter<Boolean> NOISY =
      Parameter.flag(
          "noisy", "Add noise of deviation 0.001, and bound the residual by its length.");
  private static final Parameter<Integer> TRIALS =
      Parameter.integer("trials", "The signals for each number of non-zeros.")
          .atLeast(1)
          .atMost(1_000_000)
          .orElse(200);
  private static final Parameter<Integer> STEP =
      Parameter.integer("step", "The spacing of the numbers of non-zeros, from 20 to 60.")
          .atLeast(1)
          .atMost(MOST)
          .orElse(2);

  private final SparseRecovery recovery;

  /** Takes the typed service. */
  @Activate
  public RecoveryExperiment(@Reference SparseRecovery recovery) {
    this.recovery = recovery;
  }

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public String summary() {
    return "Compare l1, RWL1, Split and Prox on the paper's 100 x 256 instances";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(NOISY, TRIALS, STEP, CommonParameters.SEED, CommonParameters.THREADS, Tally.OUT);
  }

  @Override
  public Answer run(Invocation invocation) {
    Arguments arguments = invocation.arguments();
    Settings settings = invocation.settings();
    Clock clock = settings.startClock();
    boolean noisy = arguments.get(NOISY);
    int trials = arguments.get(TRIALS);
    Tally tally = new Tally();
    try (Workers workers = new Workers(settings.threads())) {
      for (int nonzeros = FEWEST;
          nonzeros <= MOST && !clock.isOver();
          nonzeros += arguments.get(STEP)) {
        int level = nonzeros;
        settings.listener().onActivity(level + " non-zeros of up to " + MOST);
        workers.forEach(
            trials,
            (trial, worker) -> {
              if (!clock.isOver()) {
                long stream =
                    new SplittableRandom(settings.seed()).nextLong()
                        + (long) trial * (MOST + 1)
                        + level;
                Sensing sensing =
                    Sensing.of(
                        SHAPE,
                        level,
                        1,
                        noisy ? DEVIATION : 0,
                        new SplittableRandom(stream).split());
                tally.add(level, attempts(sensing, noisy ? NOISY_ERROR : EXACT_ERROR));
              }
            });
      }
    }
    return tally.answer().field("noisy", noisy);
  }

  private Map<RecoveryMethod, Tally.Attempt> attempts(Sensing sensing, double allowedError) {
    Map<RecoveryMethod, Tally.Attempt> attempts = new EnumMap<>(RecoveryMethod.class);
    for (RecoveryMethod method : Tally.METHODS) {
      RecoveryOptions options =
          RecoveryOptions.defaults()
              .withMethod(method)
              .withEpsilon(EPSILON)
              .withNoise(sensing.noise());
      Recovery result =
          recovery.recover(
              sensing.matrix(),
              sensing.measurements(),
              options,
              Settings.defaults().withThreads(1));
      double[] x = result.signals().get(0).values();
      boolean recovered =
          IntStream.range(0, x.length)
              .allMatch(j -> Math.abs(x[j] - sensing.signals().get(j, 0)) <= allowedError);
      attempts.put(
          method,
          new Tally.Attempt(
              recovered,
              result.status() == Status.CONVERGED,
              result.iterations(),
              result.seconds()));
    }
    return attempts;
  }
}
