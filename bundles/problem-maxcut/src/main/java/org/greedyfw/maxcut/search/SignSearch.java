package org.greedyfw.maxcut.search;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;
import java.util.function.ObjDoubleConsumer;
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

  /** The default budget in visits to spins: about a second. */
  private static final double DEFAULT_WORK = 6e8;

  /** A small system gets this much work for each pair of spins, if that is less. */
  private static final double WORK_PER_PAIR = 10_000;

  /** Work that a thread does in a second, until the search has measured it. */
  private static final double ASSUMED_SPEED = 2e8;

  /** A sweep spends this much on each coupling, since most spins do not flip. */
  private static final double COUPLING_WORK = 0.1;

  /** Recombining a member costs about as much as this many sweeps. */
  private static final double RECOMBINATION_SWEEPS = 150;

  private static final double ROUNDING_SWEEPS = 20;

  /** Hyperplanes to an epoch, unless they would take more multiplications than the second. */
  private static final int MOST_ROUNDINGS = 32;

  private static final double MOST_ROUNDING_WORK = 2e8;
  private static final int GENERATIONS = 8;
  private static final int MOST_MEMBERS = 24;

  /** The part of an epoch's work that goes into the first anneals. */
  private static final double FIRST_SHARE = 0.3;

  /**
   * Annealing a system for more than this many sweeps for each spin gains less than a new start.
   */
  private static final double MOST_SWEEPS_PER_SPIN = 2;

  /** The values of solutions may be out by this much, relatively. */
  private static final double ROUNDING = 1e-13;

  private final SpinSystem system;
  private final Relaxation relaxation;
  private final double unbeatable;
  private final SplittableRandom random;
  private final Workers workers;
  private final BestSoFar bestSoFar;
  private final double sweepWork;
  private double workDone;

  /**
   * Prepares a search.
   *
   * @param matrix has a sparse base with no diagonal, and at most one rank-one term
   * @param unbeatable the search ends at a value above this
   * @param listener sees the best rounding with its value, and then each better solution
   */
  public SignSearch(
      SymmetricMatrix matrix,
      Relaxation relaxation,
      double unbeatable,
      long seed,
      Workers workers,
      ObjDoubleConsumer<byte[]> listener) {
    double ceiling = SpinSystem.ceiling(matrix);
    bestSoFar = new BestSoFar(found -> listener.accept(found.signs, ceiling + found.value));
    system = SpinSystem.of(matrix);
    this.relaxation = relaxation;
    double enough = unbeatable - ceiling + ROUNDING * (Math.abs(unbeatable) + Math.abs(ceiling));
    // With no rank-one term, a solution that frustrates nothing is the best there is.
    this.unbeatable = matrix.terms().isEmpty() ? Math.min(enough, -Double.MIN_VALUE) : enough;
    this.workers = workers;
    // A stream of its own, apart from the one that drew the factor's start.
    random = new SplittableRandom(~seed);
    sweepWork = system.size + COUPLING_WORK * system.start[system.size];
  }

  /** The best of a few hyperplane roundings, as signs ±1. */
  public byte[] round() {
    return bestSoFar.note(roundings().get(0)).signs;
  }

  /**
   * Searches with the default amount of work, or less if the clock ends first.
   *
   * @param briefly whether a tree search follows, which on a small system finds the rest itself
   */
  public byte[] searchByWork(boolean briefly, Clock clock) {
    double perPair = briefly ? WORK_PER_PAIR / 20 : WORK_PER_PAIR;
    double budget = Math.min(DEFAULT_WORK, perPair * system.size * system.size);
    return search(() -> budget - workDone, clock);
  }

  /** Searches until the clock is over. */
  public byte[] searchByTime(Clock clock) {
    double begun = clock.seconds();
    int cores = Math.min(workers.count(), Runtime.getRuntime().availableProcessors());
    return search(
        () -> {
          double now = clock.seconds();
          return (clock.limit() - now)
              * (workDone > 0 && now > begun ? workDone / (now - begun) : ASSUMED_SPEED * cores);
        },
        clock);
  }

  private byte[] search(DoubleSupplier workLeft, Clock clock) {
    List<Spins> roundings = roundings();
    Annealer annealer = new Annealer(random);
    Spins best = bestSoFar.note(annealer.descend(system, bestSoFar.note(roundings.get(0)).signs));
    for (int epoch = 0; !isFinished(best, clock); epoch++) {
      double work = workLeft.getAsDouble();
      if (!(work > 0)) {
        break;
      }
      Spins found = epoch(epoch == 0 ? roundings : roundings(), work, annealer, workLeft, clock);
      best = clock.isOver() ? best.or(found) : new Recombiner(annealer).merge(system, best, found);
      bestSoFar.note(best);
    }
    return best.signs;
  }

  private Spins epoch(
      List<Spins> roundings, double work, Annealer annealer, DoubleSupplier workLeft, Clock clock) {
    double sweepsLeft = work / sweepWork;
    int size = Math.min(roundings.size(), populationSize(sweepsLeft));
    Population population =
        new Population(system, roundings.subList(0, size), annealer, random, workers, bestSoFar);
    long sweeps = sweepsWithin(FIRST_SHARE * sweepsLeft / size);
    population.settle(sweeps, clock);
    workDone += sweepWork * size * (sweeps + ROUNDING_SWEEPS);
    for (int left = GENERATIONS; left > 0; left--) {
      double share = workLeft.getAsDouble() / sweepWork / size;
      if (share <= 0 || population.hasConverged() || isFinished(population.best(), clock)) {
        break;
      }
      sweeps =
          sweepsWithin(
              Math.max(share / left - RECOMBINATION_SWEEPS, Math.min(share, RECOMBINATION_SWEEPS)));
      population.breed(sweeps, clock);
      workDone += sweepWork * size * (sweeps + RECOMBINATION_SWEEPS);
    }
    return population.best();
  }

  private boolean isFinished(Spins best, Clock clock) {
    return best.value > unbeatable || clock.isOver();
  }

  /** The members and the length of their anneals both grow like the root of the work. */
  private static int populationSize(double sweeps) {
    return 2 * (int) Math.max(1, Math.min(MOST_MEMBERS, Math.sqrt(sweeps) / 10) / 2);
  }

  private long sweepsWithin(double affordable) {
    return (long) Math.max(10, Math.min(affordable, 50 + MOST_SWEEPS_PER_SPIN * system.size));
  }

  private List<Spins> roundings() {
    double affordable = MOST_ROUNDING_WORK / system.size / relaxation.rank();
    return Hyperplanes.round(
        relaxation,
        system,
        (int) Math.max(4, Math.min(MOST_ROUNDINGS, affordable)),
        random,
        workers);
  }
}
