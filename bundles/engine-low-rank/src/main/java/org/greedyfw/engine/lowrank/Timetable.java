package org.greedyfw.engine.lowrank;

import java.util.Optional;
import org.greedyfw.api.Clock;
import org.greedyfw.api.Status;
import org.greedyfw.engine.lowrank.bound.BoundedMatrix;

/**
 * Shares out a time limit, which may be overshot by a second or a tenth, between iterating and what
 * has to follow: the exact objective, the bound and the rounding.
 */
final class Timetable {
  /** Operations a second that a product or a factorisation is taken to manage. */
  private static final double CAUTIOUS_SPEED = 4e10;

  /** Seconds that inspecting, copying and rounding take for each entry of the factor. */
  private static final double SECONDS_PER_ENTRY = 8e-8;

  /** Seconds, for each entry of the matrix, of enough Lanczos steps for a useful bound. */
  private static final double LANCZOS_SECONDS_PER_ENTRY = 8e-8;

  /** What a product with a remote matrix takes at the least. */
  private static final double ROUND_TRIP_SECONDS = 0.2;

  /** The round trips of a useful bound. */
  private static final int BOUNDING_TRIPS = 30;

  /** Where time is plenty, Lanczos gets this many times as much. */
  private static final double AMPLE = 8;

  /** The last bound may use this part of the permitted overshoot. */
  private static final double GRACE = 0.4;

  /** New columns make the factor worse at first, for about this many iterations. */
  private static final int RECOVERY = 30;

  private final Clock clock;
  private final BoundedMatrix matrix;
  private final long maxIterations;
  private final double proofSeconds;

  /** Sets aside time for a factorisation of {@code proofCost} operations. */
  Timetable(Clock clock, BoundedMatrix matrix, long maxIterations, double proofCost) {
    this.clock = clock;
    this.matrix = matrix;
    this.maxIterations = maxIterations;
    proofSeconds = proofCost / CAUTIOUS_SPEED;
  }

  Clock forIterating(int rank) {
    double trip = matrix.isRemote() ? ROUND_TRIP_SECONDS : 0;
    double product = 2.0 * matrix.entries() * rank / CAUTIOUS_SPEED + 2 * trip;
    double lanczos =
        LANCZOS_SECONDS_PER_ENTRY * (matrix.entries() + 16.0 * matrix.size())
            + BOUNDING_TRIPS * trip;
    double bounding =
        Math.max(
            Math.min(lanczos, clock.limit() / 4),
            Math.min(proofSeconds > 0 ? 0 : AMPLE * lanczos, clock.limit() / 6));
    double reserve = proofSeconds + product + handling(rank) + bounding;
    return clock.until(Math.max(clock.limit() / 4, clock.limit() - reserve));
  }

  Clock forLastBound(int rank) {
    if (clock.isCancelled()) {
      return clock.uncancellable().until(clock.seconds() + GRACE);
    }
    return clock.until(
        clock.limit() + GRACE * Math.max(1, clock.limit() / 10) - handling(rank) / 4);
  }

  /** The limit that is too near for growing to this rank to pay, if one is. */
  Optional<Status> obstacleToGrowing(int rank, long iteration) {
    if (maxIterations - iteration < RECOVERY) {
      return Optional.of(Status.ITERATION_LIMIT);
    }
    return forIterating(rank).limit() < 2 * clock.seconds()
        ? Optional.of(Status.TIME_LIMIT)
        : Optional.empty();
  }

  private double handling(int rank) {
    return SECONDS_PER_ENTRY * matrix.size() * rank;
  }
}
