package org.greedyfw.api.command;

import java.util.ArrayList;
import java.util.List;

/** A plot for a report, as data. Each method that adds to it makes a copy. */
public final class Chart {
  private final String title;
  private final String xLabel;
  private final String yLabel;
  private final Scale scale;
  private final List<Series> series;

  private enum Scale {
    PLAIN,
    LOGARITHMIC,
    MAP
  }

  /** How a series is drawn. */
  public enum Style {
    /** Points joined in order. */
    LINE,
    /** Points alone. */
    POINTS,
    /** A stroke from zero to each point. */
    STEMS,
    /** A bar for each label. A chart with bars has no other style but {@link #LEVEL}. */
    BARS,
    /** A dashed line across the chart at one value. */
    LEVEL
  }

  /** Named values in one style. */
  public static final class Series {
    private final String name;
    private final Style style;
    private final double[] x;
    private final double[] y;
    private final List<String> labels;

    private Series(String name, Style style, double[] x, double[] y, List<String> labels) {
      if (y.length != (style == Style.BARS ? labels.size() : x.length)) {
        throw new IllegalArgumentException("the lists of series " + name + " differ in length");
      }
      this.name = name;
      this.style = style;
      this.x = x.clone();
      this.y = y.clone();
      this.labels = List.copyOf(labels);
    }

    /** Its name in the legend. */
    public String name() {
      return name;
    }

    /** How it is drawn. */
    public Style style() {
      return style;
    }

    /** The positions; none for bars. */
    public double[] positions() {
      return x.clone();
    }

    /**
     * The values. One that is not finite, or has no logarithm on such a scale, is left out, and
     * breaks a line.
     */
    public double[] values() {
      return y.clone();
    }

    /** The labels of bars. */
    public List<String> labels() {
      return labels;
    }
  }

  private Chart(String title, String xLabel, String yLabel, Scale scale, List<Series> series) {
    this.title = title;
    this.xLabel = xLabel;
    this.yLabel = yLabel;
    this.scale = scale;
    this.series = series;
  }

  /** An empty chart. */
  public static Chart of(String title, String xLabel, String yLabel) {
    return new Chart(title, xLabel, yLabel, Scale.PLAIN, List.of());
  }

  /** Puts the values on a logarithmic scale. */
  public Chart logarithmic() {
    return new Chart(title, xLabel, yLabel, Scale.LOGARITHMIC, series);
  }

  /** Gives a unit one length on both axes, as on a map. It replaces a logarithmic scale. */
  public Chart toScale() {
    return new Chart(title, xLabel, yLabel, Scale.MAP, series);
  }

  /** Adds points joined in order. */
  public Chart line(String name, double[] x, double[] y) {
    return with(new Series(name, Style.LINE, x, y, List.of()));
  }

  /** Adds points alone. */
  public Chart points(String name, double[] x, double[] y) {
    return with(new Series(name, Style.POINTS, x, y, List.of()));
  }

  /** Adds a stroke from zero to each point. */
  public Chart stems(String name, double[] x, double[] y) {
    return with(new Series(name, Style.STEMS, x, y, List.of()));
  }

  /** Adds a bar for each label. */
  public Chart bars(String name, List<String> labels, double[] values) {
    return with(new Series(name, Style.BARS, new double[0], values, labels));
  }

  /** Adds a dashed line at one value. */
  public Chart level(String name, double value) {
    return with(new Series(name, Style.LEVEL, new double[1], new double[] {value}, List.of()));
  }

  /** The heading. */
  public String title() {
    return title;
  }

  /** What the positions or labels are. */
  public String positionLabel() {
    return xLabel;
  }

  /** What the values are. */
  public String valueLabel() {
    return yLabel;
  }

  /** Whether the values are on a logarithmic scale. */
  public boolean isLogarithmic() {
    return scale == Scale.LOGARITHMIC;
  }

  /** Whether a unit has one length on both axes. */
  public boolean isToScale() {
    return scale == Scale.MAP;
  }

  /** The series, in the order in which they were added. */
  public List<Series> series() {
    return series;
  }

  private Chart with(Series added) {
    List<Series> more = new ArrayList<>(series);
    more.add(added);
    return new Chart(title, xLabel, yLabel, scale, List.copyOf(more));
  }
}
