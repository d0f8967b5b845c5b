package org.greedyfw.report;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.greedyfw.api.command.Chart;

/** Lines, points and stems between two axes. */
final class PointPlot {
  private static final int LEAST_HEIGHT = 220;
  private static final int MAP_HEIGHT = 420;
  private static final int FOOT = 52;
  private static final int VALUE_TICKS = 8;

  private final Chart chart;
  private final List<Layer> layers;
  private final List<Layer> levels;
  private Axis across;
  private Axis up;

  PointPlot(Chart chart, List<Layer> layers, List<Layer> levels) {
    this.chart = chart;
    this.layers = layers;
    this.levels = levels;
    up =
        Axis.ofValues(
            Stream.concat(layers.stream(), levels.stream()).toList(), chart.isLogarithmic());
    DoubleSummaryStatistics range = positions().summaryStatistics();
    across =
        range.getCount() == 0
            ? new LinearAxis(0, 1, true)
            : new LinearAxis(
                range.getMin(), range.getMax(), positions().allMatch(x -> x == Math.rint(x)));
  }

  /** Draws from {@code top} down, and returns where it ends. */
  double draw(Canvas canvas, double top) {
    double left =
        Figure.MARGIN + 26 + Axis.widest(up.ticks(VALUE_TICKS)) + (chart.isToScale() ? 12 : 0);
    double right = Figure.WIDTH - Figure.MARGIN - Axis.widest(across.ticks(9)) / 2;
    double bottom =
        Math.max(Figure.USUAL_HEIGHT - FOOT, top + (chart.isToScale() ? MAP_HEIGHT : LEAST_HEIGHT));
    if (chart.isToScale()) {
      equaliseScales((right - left) / (bottom - top));
    }
    List<Axis.Tick> values = up.ticks(VALUE_TICKS);
    DoubleUnaryOperator x = share -> left + share * (right - left);
    DoubleUnaryOperator y = share -> bottom - share * (bottom - top);
    for (Axis.Tick tick : values) {
      double at = y.applyAsDouble(tick.share());
      canvas.line(left, at, right, at, Canvas.GRID);
      canvas.label(tick.label(), left - 6, at, Canvas.Anchor.END, Figure.WIDTH);
    }
    for (Axis.Tick tick : across.ticksAcross(right - left)) {
      double at = x.applyAsDouble(tick.share());
      canvas.line(at, bottom, at, bottom + 4, Canvas.AXIS);
      canvas.label(tick.label(), at, bottom + 14, Canvas.Anchor.MIDDLE, Figure.WIDTH);
    }
    canvas.line(left, bottom, right, bottom, Canvas.AXIS);
    canvas.label(
        chart.positionLabel(), (left + right) / 2, bottom + 34, Canvas.Anchor.MIDDLE, right - left);
    canvas.upright(chart.valueLabel(), Figure.MARGIN + 8, (top + bottom) / 2, bottom - top);
    for (Layer layer : layers) {
      new Marks(
              layer,
              i -> x.applyAsDouble(across.share(layer.position(i))),
              i -> y.applyAsDouble(up.share(layer.value(i))))
          .draw(canvas, y.applyAsDouble(up.origin()));
    }
    for (Layer level : levels) {
      if (level.isShown(0)) {
        double at = y.applyAsDouble(up.share(level.value(0)));
        canvas.line(left, at, right, at, level.pen());
      }
    }
    return bottom + FOOT;
  }

  /**
   * Widens the range that would be drawn larger, for a plot that is {@code aspect} times as wide as
   * high.
   */
  private void equaliseScales(double aspect) {
    DoubleSummaryStatistics x = positions().summaryStatistics();
    DoubleSummaryStatistics y =
        layers.stream()
            .flatMapToDouble(layer -> layer.shown().mapToDouble(layer::value))
            .summaryStatistics();
    double reach = Math.max((x.getMax() - x.getMin()) / aspect, y.getMax() - y.getMin()) / 2;
    double centreX = x.getMin() / 2 + x.getMax() / 2;
    double centreY = y.getMin() / 2 + y.getMax() / 2;
    if (reach > 0 && Double.isFinite(Math.abs(centreX) + Math.abs(centreY) + aspect * reach)) {
      across = new LinearAxis(centreX - aspect * reach, centreX + aspect * reach, false);
      up = new LinearAxis(centreY - reach, centreY + reach, false);
    }
  }

  private DoubleStream positions() {
    return layers.stream().flatMapToDouble(layer -> layer.shown().mapToDouble(layer::position));
  }
}
