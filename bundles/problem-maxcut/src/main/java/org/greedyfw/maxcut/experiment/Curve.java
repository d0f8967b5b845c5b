package org.greedyfw.maxcut.experiment;

import java.util.ArrayList;
import java.util.List;
import org.greedyfw.api.Listener;
import org.greedyfw.api.Progress;

/** The objective of one run against time. */
final class Curve implements Listener {
  private final List<Point> points = new ArrayList<>();

  record Point(long iteration, double seconds, double objective) {}

  @Override
  public void onIterate(Progress at) {
    points.add(new Point(at.iteration(), at.seconds(), at.objective()));
  }

  List<Point> points() {
    return points;
  }

  /** The last iterate that was ready by this time, or else the start. */
  Point at(double seconds) {
    Point last = points.get(0);
    for (Point point : points) {
      last = point.seconds <= seconds ? point : last;
    }
    return last;
  }
}
