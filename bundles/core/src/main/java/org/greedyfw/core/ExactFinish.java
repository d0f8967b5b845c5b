package org.greedyfw.core;

import java.util.Optional;
import org.greedyfw.api.Clock;
import org.greedyfw.api.InputException;
import org.greedyfw.api.Settings;
import org.greedyfw.api.Workers;
import org.greedyfw.api.compute.Backend;
import org.greedyfw.api.compute.Workspace;
import org.greedyfw.api.solve.Objective;
import org.greedyfw.api.solve.Oracle;
import org.greedyfw.api.solve.Shape;
import org.greedyfw.api.tree.TreeSearch;
import org.greedyfw.api.tree.Verdict;

/** Takes the best end of a search on to a proof. */
record ExactFinish(TreeSearch search, Climber climber, Backend backend, Leaderboard board) {
  /** Refuses what no tree can prove. */
  static void require(Objective objective, Oracle oracle, Shape shape) {
    if (!objective.isLinear()
        && (objective.quadraticPart().isEmpty()
            || oracle.duality().isEmpty()
            || shape.columns() > 1)) {
      throw new InputException(
          "an exact search needs a linear objective, or a quadratic over a polytope or a box");
    }
  }

  /** Enters the tree's point and bound on the board, and returns the number of subproblems. */
  long run(SecantBound root, double offset) {
    Clock clock = climber.clock();
    Settings settings = climber.settings();
    if (board.bound() <= RangeTree.cutoff(board.best().value(), offset) || clock.isOver()) {
      return 1;
    }
    try {
      Optional<RangeTree> tree = RangeTree.of(root, board, offset, this::climb);
      if (tree.isEmpty()) {
        settings.note(
            "there is no exact search, since the set gave no limits for the quadratic's variables");
        return 1;
      }
      Verdict<LocalMaximum> verdict = search.maximise(tree.get(), settings, clock);
      verdict.solution().ifPresent(board::overtake);
      board.enterBound(verdict.bound());
      return Math.max(1, verdict.nodes());
    } catch (RuntimeException | Error fault) {
      clock.cancelAfterFault("the exact search", fault);
      return 1;
    }
  }

  private Optional<LocalMaximum> climb(double[] from) {
    try (Workers alone = new Workers(1);
        Workspace workspace = backend.open(alone)) {
      return climber.climbFrom(from, board.best(), workspace);
    }
  }
}
