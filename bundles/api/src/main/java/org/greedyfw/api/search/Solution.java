package org.greedyfw.api.search;

import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import org.greedyfw.api.command.Outcome;
import org.greedyfw.api.data.DenseMatrix;
import org.greedyfw.api.solve.Rate;
import org.osgi.annotation.versioning.ProviderType;

/** The best point of a search. Its iterations are those of the start that found it. */
@ProviderType
public interface Solution extends Outcome {
  /** The point; a vector is one column. */
  DenseMatrix point();

  /** The Frank-Wolfe gap there; infinite if the run ended before the oracle had answered. */
  double gap();

  /** The most that was established. */
  Optimality optimality();

  /**
   * A value that no point of the set beats, in exact arithmetic. There is one for a linear or a
   * quadratic objective over a bounded polyhedron, unless a limit came first.
   */
  OptionalDouble bound();

  /**
   * The distance from the objective to the bound, over the objective's magnitude; infinite if there
   * is none.
   */
  double relativeGap();

  /** The moments at which the objective or the bound improved, and then the end. */
  List<Milestone> history();

  /** The number of starts that ran. */
  int starts();

  /** How many of them reached this objective, to a relative 1e-6. */
  int hits();

  /** The number of subproblems that were bounded, if the search was exact. */
  OptionalLong nodes();

  /** How the last run from the winning start appears to converge. */
  Rate rate();

  /** The same solution for the objective {@code factor} · f + {@code offset}. */
  Solution rescaled(double factor, double offset);

  /** The state of a search at one moment. */
  @ProviderType
  interface Milestone {
    /** The time since the search began. */
    double seconds();

    /** The best objective so far; not finite if there was none yet. */
    double objective();

    /** The best bound so far; not finite if there was none yet. */
    double bound();
  }
}
