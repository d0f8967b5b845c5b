package org.greedyfw.engine.lowrank;

import java.util.function.Predicate;
import org.greedyfw.api.Progress;

/** Ends a stage once the gap has closed or the factor has to change. */
interface StageRule extends Predicate<Progress> {
  /** What the factor needs in order to get further. */
  enum Need {
    NOTHING,
    COLUMNS,
    /** One more column, along a direction in which the objective curves upwards. */
    ASCENT,
    PRECISION,
    /** It is at a saddle although it has columns to spare, as from a poor warm start. */
    DISTURBANCE,
    /** It is as good as a rank allows that cannot grow, or its objective stays at zero. */
    BEYOND_HELP
  }

  Need need();

  /** How many times too large the gap would stay at this rank; 0 if that is not known. */
  double shortfall();

  /** Judges a stage that has stopped making progress. */
  void review(long iteration);
}
