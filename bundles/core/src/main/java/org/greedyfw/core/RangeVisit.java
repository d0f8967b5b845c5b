package org.greedyfw.core;

import java.util.Arrays;
import java.util.concurrent.CancellationException;
import org.greedyfw.api.data.RigorousSum;
import org.greedyfw.api.solve.Sections;
import org.greedyfw.api.tree.Visit;

/**
 * Bounds one box of a {@link RangeTree} by its secants, cuts off what the reduced costs show to be
 * no better than the best point, and splits the range whose secant errs most.
 */
final class RangeVisit {
  private static final int MOST_PASSES = 8;

  /** Narrowing earns another linear program if it takes this part off the gap that is left. */
  private static final double WORTHWHILE = 0.2;

  /** A split lies this far from the relaxation's point towards the middle of the range. */
  private static final double TOWARDS_MIDDLE = 0.3;

  /** A box is closed once splitting could remove no more than this part of its gap. */
  private static final double HOPELESS = 0.1;

  private final RangeTree tree;
  private final Visit<RangeTree.Cell, LocalMaximum> visit;
  private final Ranges box;
  private final double[] touching;
  private final double[] move;
  private byte[] basis;
  private double[] point = new double[0];

  /** At the point: the value of the relaxation, and the part of it that splitting can remove. */
  private double relaxed;

  private double removable;

  RangeVisit(RangeTree tree, RangeTree.Cell cell, Visit<RangeTree.Cell, LocalMaximum> visit) {
    this.tree = tree;
    this.visit = visit;
    box = cell.box.copy();
    basis = cell.basis;
    touching = cell.touching.clone();
    move = new double[touching.length];
  }

  void run() {
    try {
      boolean again = true;
      for (int pass = 0; again && pass < MOST_PASSES; pass++) {
        if (!relax(pass)) {
          return;
        }
        again =
            removable - secantError() > WORTHWHILE * (relaxed - visit.cutoff())
                && !visit.clock().isOver();
      }
      if (removable > HOPELESS * (visit.bound() - visit.cutoff()) && !split() && again) {
        visit.branch(new RangeTree.Cell(box, basis, touching), visit.bound());
      }
    } catch (CancellationException timeIsUp) {
      // The box keeps the bound that it has.
    }
  }

  /** False if the box is pruned, or its program has no answer. */
  private boolean relax(int pass) {
    RigorousSum offset = RigorousSum.of(tree.root.constant);
    double[] direction = linearise(offset);
    if (!Arrays.stream(direction).allMatch(Double::isFinite)) {
      return false;
    }
    Sections.Optimum optimum =
        tree.sections.maximise(direction, box.least, box.most, basis, visit.clock());
    relaxed =
        optimum.bound() == Double.NEGATIVE_INFINITY
            ? optimum.bound()
            : offset.add(optimum.bound()).upper();
    visit.tighten(relaxed);
    if (visit.isPruned() || optimum.point().isEmpty()) {
      return false;
    }
    point = optimum.point().get();
    basis = optimum.basis();
    Arrays.setAll(move, j -> point[j] - touching[j]);
    double tangentError = tree.majorant.tangentError(move);
    removable = secantError() + tangentError;
    if (relaxed - removable > (visit.best() + visit.cutoff()) / 2) {
      tree.climbFrom(point, visit);
    }
    narrow(optimum.rates());
    moveTangent(direction, tangentError, pass);
    return !visit.isPruned();
  }

  private double[] linearise(RigorousSum offset) {
    Arrays.setAll(touching, j -> Math.max(box.least[j], Math.min(box.most[j], touching[j])));
    RigorousSum[] slopes = tree.root.linearPart(touching.length);
    tree.majorant.addTangent(touching, slopes, offset);
    for (int k = 0; k < tree.places.length; k++) {
      Square square = tree.majorant.squares.get(k);
      int j = tree.places[k];
      slopes[j].add(square.slope(box.least[j], box.most[j]));
      offset.add(square.intercept(box.least[j], box.most[j]));
    }
    return box.round(slopes, offset);
  }

  /** What goes is no better than the best point, below which the search's bound never falls. */
  private void narrow(double[] rates) {
    double room = RigorousSum.of(relaxed).add(-visit.best()).upper();
    for (int j = 0; room > 0 && j < rates.length; j++) {
      double reach = Math.nextUp(room / Math.abs(rates[j]));
      if (rates[j] > 0 && Math.nextDown(box.most[j] - reach) > box.least[j]) {
        box.least[j] = tree.hasCornersOnly ? box.most[j] : Math.nextDown(box.most[j] - reach);
      } else if (rates[j] < 0 && Math.nextUp(box.least[j] + reach) < box.most[j]) {
        box.most[j] = tree.hasCornersOnly ? box.least[j] : Math.nextUp(box.least[j] + reach);
      }
    }
  }

  /**
   * A Frank-Wolfe step on the concave relaxation. It has a least length, to get back into the set.
   */
  private void moveTangent(double[] direction, double tangentError, int pass) {
    double slope = 0;
    for (int j = 0; j < move.length; j++) {
      slope += direction[j] * move[j];
    }
    double length =
        tangentError > 0 ? Math.min(1, Math.max(0.5 / (pass + 4), slope / (2 * tangentError))) : 1;
    for (int j = 0; j < move.length; j++) {
      touching[j] += length * move[j];
    }
  }

  private double secantError() {
    double sum = 0;
    for (int k = 0; k < tree.places.length; k++) {
      sum += error(k, point);
    }
    return sum;
  }

  private double error(int k, double[] x) {
    int j = tree.places[k];
    return tree.majorant.squares.get(k).error(x[j], box.least[j], box.most[j]);
  }

  /**
   * Open sides leave no proof that a part is empty. So where there are any, the split goes through
   * the relaxation's point, which both parts then hold. False if no range can be split.
   */
  private boolean split() {
    int chosen = -1;
    double worst = 0;
    for (int k = 0; k < tree.places.length; k++) {
      int j = tree.places[k];
      double apart = point[j] - touching[j];
      double error = error(k, touching) + tree.majorant.squares.get(k).weight * apart * apart;
      if (error > worst && box.least[j] < cut(j) && cut(j) < box.most[j]) {
        chosen = j;
        worst = error;
      }
    }
    if (chosen < 0) {
      return false;
    }
    Ranges below = box.copy();
    Ranges above = box.copy();
    below.most[chosen] = tree.hasCornersOnly ? box.least[chosen] : cut(chosen);
    above.least[chosen] = tree.hasCornersOnly ? box.most[chosen] : cut(chosen);
    visit.branch(new RangeTree.Cell(below, basis, touching), visit.bound());
    visit.branch(new RangeTree.Cell(above, basis, touching), visit.bound());
    return true;
  }

  private double cut(int j) {
    double middle = (box.least[j] + box.most[j]) / 2;
    return touching[j] + (tree.isBounded ? TOWARDS_MIDDLE : 0) * (middle - touching[j]);
  }
}
