package org.greedyfw.experiments.race;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.greedyfw.api.Listener;
import org.greedyfw.api.Progress;

/** The objective of one run against time. */
final class Curve implements Listener {
  private final List<Point> points = new ArrayList<>();
  private double knownUntil = Double.POSITIVE_INFINITY;

  record Point(long iteration, double seconds, double objective) {}

  /** The mean of a reading over trials; NaN if there is none, or one was cancelled by then. */
  static double mean(List<Curve> trials, double time, ToDoubleFunction<Point> reading) {
    return trials.stream()
        .mapToDouble(
            curve -> time > curve.knownUntil ? Double.NaN : reading.applyAsDouble(curve.at(time)))
        .average()
        .orElse(Double.NaN);
  }

  @Override
  public void onIterate(Progress at) {
    points.add(new Point(at.iteration(), at.seconds(), at.objective()));
  }

  /** Notes that the run was cancelled, so that nothing is known beyond its last iterate. */
  void cutShort() {
    knownUntil = points.get(points.size() - 1).seconds;
  }

  List<Point> points() {
    return points;
  }

  /** The last iterate that was ready by this time, or else the start. */
  private Point at(double seconds) {
    int found =
        Collections.binarySearch(
            points, new Point(0, seconds, 0), Comparator.comparingDouble(Point::seconds));
    return points.get(found >= 0 ? found : Math.max(0, -found - 2));
  }
}
