package org.greedyfw.maxcut.search;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import org.greedyfw.api.Clock;
import org.greedyfw.api.Workers;
import org.greedyfw.api.data.SymmetricMatrix;
import org.greedyfw.maxcut.Relaxation;

/**
 * Maximises sᵀAs over signs, from the roundings of a factor.
 *
 * <p>The search is a series of epochs, each of which breeds a new population. Its budget is counted
 * in work, or in time where the user gives one; only the latter makes the answer depend on the
 * machine.
 */
public final class SignSearch {
  static double P(String n, double d) {
    return Double.parseDouble(System.getProperty(n, "" + d));
  } // DEBUG

  /** The default budget in visits to spins: about a second. */
  private static final double DEFAULT_WORK = 4e8;

  /** A small system gets this much work for each pair of spins, if that is less. */
  private static final double WORK_PER_PAIR = 3000;

  /** Work that a thread does in a second, until the search has measured it. */
  private static final double ASSUMED_SPEED = 2e8;

  /** A sweep spends this much on each coupling, since most spins do not flip. */
  private static final double COUPLING_WORK = 0.1;

  /** Recombining a member costs about as much as this many sweeps. */
  private static final double RECOMBINATION_SWEEPS = 150;

  private static final int ROUNDINGS = 32;
  private final int GENERATIONS = (int) P("gen", 10);

  /**
   * Annealing a system for more than this many sweeps for each spin gains less than a new start.
   */
  private final double MOST_SWEEPS_PER_SPIN = P("msw", 2);

  private final SpinSystem system;
  private final Relaxation relaxation;
  private final double unbeatable;
  private final SplittableRandom random;
  private final Workers workers;
  private final double sweepWork;

  /**
   * Prepares a search.
   *
   * @param matrix has a sparse base with no diagonal, and at most one rank-one term
   * @param unbeatable the search ends at a value above this
   */
  public SignSearch(
      SymmetricMatrix matrix,
      Relaxation relaxation,
      double unbeatable,
      long seed,
      Workers workers) {
    system = SpinSystem.of(matrix);
    this.relaxation = relaxation;
    this.unbeatable = unbeatable;
    this.workers = workers;
    // A stream of its own, apart from the one that drew the factor's start.
    random = new SplittableRandom(~seed);
    sweepWork = system.size + COUPLING_WORK * system.start[system.size];
  }

  /** The best of a few hyperplane roundings, as signs ±1. */
  public byte[] round() {
    return roundings(roundingCount()).get(0).signs;
  }

  /** Searches with the default amount of work, or less if the clock ends first. */
  public byte[] searchByWork(Clock clock) {
    double budget = Math.min(DEFAULT_WORK, WORK_PER_PAIR * system.size * system.size);
    return search(done -> budget - done, clock);
  }

  /** Searches until the clock is over. */
  public byte[] searchByTime(Clock clock) {
    double begun = clock.seconds();
    int cores = Math.min(workers.count(), Runtime.getRuntime().availableProcessors());
    return search(
        done -> {
          double now = clock.seconds();
          return (clock.limit() - now) * (done > 0 ? done / (now - begun) : ASSUMED_SPEED * cores);
        },
        clock);
  }

  private byte[] search(DoubleUnaryOperator workLeftAfter, Clock clock) {
    Annealer annealer = new Annealer(random);
    List<Spins> roundings = roundings(roundingCount());
    Spins best = annealer.descend(system, roundings.get(0).signs);
    double done = 0;
    while (workLeftAfter.applyAsDouble(done) > 0 && !isFinished(best, clock)) {
      double sweepsLeft = workLeftAfter.applyAsDouble(done) / sweepWork;
      int size = Math.min(roundings.size(), populationSize(sweepsLeft));
      Population population =
          new Population(system, roundings.subList(0, size), annealer, random, workers);
      long sweeps = sweepsWithin(P("first", 0.3) * sweepsLeft / size);
      population.settle(sweeps, clock);
      done += sweepWork * size * sweeps;
      for (int left = GENERATIONS;
          left > 0 && !population.hasConverged() && !isFinished(population.best(), clock);
          left--) {
        double share = workLeftAfter.applyAsDouble(done) / sweepWork / size;
        if (share <= 0) {
          break;
        }
        sweeps =
            sweepsWithin(
                Math.max(
                    share / left - RECOMBINATION_SWEEPS, Math.min(share, RECOMBINATION_SWEEPS)));
        population.breed(sweeps, clock);
        done += sweepWork * size * (sweeps + RECOMBINATION_SWEEPS);
      }
      best =
          done > 0 && !clock.isOver()
              ? new Recombiner(annealer).merge(system, best, population.best())
              : best.or(population.best());
      if (workLeftAfter.applyAsDouble(done) > 0 && !isFinished(best, clock)) {
        roundings = roundings(roundings.size());
      }
    }
    return best.signs;
  }

  private boolean isFinished(Spins best, Clock clock) {
    return best.value > unbeatable || clock.isOver();
  }

  /** Members share the work, so their number grows like its root. */
  private int populationSize(double sweeps) {
    return 2 * (int) Math.max(1, Math.min(P("pop", 16) / 2, Math.sqrt(sweeps) / P("ps", 30)));
  }

  private long sweepsWithin(double affordable) {
    return (long) Math.max(10, Math.min(affordable, 50 + MOST_SWEEPS_PER_SPIN * system.size));
  }

  private int roundingCount() {
    return (int) Math.max(4, Math.min(ROUNDINGS, 2e8 / system.size / relaxation.rank()));
  }

  private List<Spins> roundings(int count) {
    return Hyperplanes.round(relaxation, system, count, random, workers);
  }
}
