package org.greedyfw.sync.command;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.StringTokenizer;
import org.greedyfw.api.InputException;
import org.greedyfw.api.io.Source;
import org.greedyfw.sync.Measurement;
import org.greedyfw.sync.Pose;
import org.greedyfw.sync.PoseGraph;
import org.jspecify.annotations.Nullable;

/** Reads one g2o file. */
final class G2oReader {
  private static final int LONGEST_QUOTE = 30;

  private final Source source;
  private PoseGraph.@Nullable Builder graph;
  private boolean fixed;

  G2oReader(Source source) {
    this.source = source;
  }

  /** Tags and numbers are ASCII, so only UTF-16 needs to be told from UTF-8. */
  static Charset charset(byte[] head) {
    if (head.length < 2) {
      return StandardCharsets.UTF_8;
    }
    if (head[0] == 0 || (head[0] == (byte) 0xfe && head[1] == (byte) 0xff)) {
      return StandardCharsets.UTF_16BE;
    }
    return head[1] == 0 || (head[0] == (byte) 0xff && head[1] == (byte) 0xfe)
        ? StandardCharsets.UTF_16LE
        : StandardCharsets.UTF_8;
  }

  PoseGraph read() throws IOException {
    BufferedReader lines =
        new BufferedReader(new InputStreamReader(source.stream(), charset(source.head())));
    long number = 0;
    for (String line = lines.readLine(); line != null; line = lines.readLine()) {
      number++;
      int comment = line.indexOf('#');
      StringTokenizer fields =
          new StringTokenizer(
              comment < 0 ? line : line.substring(0, comment), " \t\f\u00a0\ufeff\u001a");
      try {
        if (fields.hasMoreTokens()) {
          add(fields.nextToken(), fields);
        }
      } catch (InputException bad) {
        throw source.error(number, Objects.requireNonNull(bad.getMessage()));
      }
    }
    if (graph == null) {
      throw source.error("there is no vertex or edge");
    }
    if (fixed) {
      source.note("FIX is ignored: the first pose of each connected part is the origin");
    }
    return graph.build();
  }

  private void add(String tag, StringTokenizer fields) {
    switch (tag) {
      case "VERTEX_SE2" -> builder(2, tag, fields, 4).addPose(id(fields), pose(2, fields));
      case "VERTEX_SE3:QUAT" -> builder(3, tag, fields, 8).addPose(id(fields), pose(3, fields));
      case "EDGE_SE2" -> builder(2, tag, fields, 11).addMeasurement(measurement(2, fields));
      case "EDGE_SE3:QUAT" -> builder(3, tag, fields, 30).addMeasurement(measurement(3, fields));
      case "FIX" -> fixed = true;
      default -> {
        // Parameters serve only the kinds of edge that are refused here.
        if (!tag.startsWith("PARAMS_")) {
          throw new InputException(
              "unknown type "
                  + quote(tag)
                  + "; the types are EDGE_SE2, EDGE_SE3:QUAT, VERTEX_SE2 and VERTEX_SE3:QUAT");
        }
      }
    }
  }

  private PoseGraph.Builder builder(int dimension, String tag, StringTokenizer fields, int count) {
    if (fields.countTokens() != count) {
      throw new InputException(tag + " needs " + count + " numbers, not " + fields.countTokens());
    }
    graph = graph == null ? PoseGraph.builder(dimension) : graph;
    return graph;
  }

  private static Measurement measurement(int dimension, StringTokenizer fields) {
    return Measurement.of(
        id(fields), id(fields), pose(dimension, fields), numbers(dimension == 2 ? 6 : 21, fields));
  }

  private static Pose pose(int dimension, StringTokenizer fields) {
    double[] v = numbers(dimension == 2 ? 3 : 7, fields);
    return dimension == 2
        ? Pose.planar(v[0], v[1], v[2])
        : Pose.spatial(v[0], v[1], v[2], v[3], v[4], v[5], v[6]);
  }

  private static long id(StringTokenizer fields) {
    String text = fields.nextToken();
    try {
      return Long.parseLong(text);
    } catch (NumberFormatException e) {
      throw new InputException(quote(text) + " is not a whole number, as an id must be", e);
    }
  }

  private static double[] numbers(int count, StringTokenizer fields) {
    double[] values = new double[count];
    for (int k = 0; k < count; k++) {
      String text = fields.nextToken();
      try {
        // Java would take a suffix for the type, as in 1d.
        values[k] =
            Character.isLetter(text.charAt(text.length() - 1))
                ? Double.NaN
                : Double.parseDouble(text);
      } catch (NumberFormatException e) {
        values[k] = Double.NaN;
      }
      if (!Double.isFinite(values[k])) {
        throw new InputException(quote(text) + " is not a finite number");
      }
    }
    return values;
  }

  private static String quote(String text) {
    String printable = text.replaceAll("\\p{C}", "?");
    return "'"
        + (printable.length() > LONGEST_QUOTE
            ? printable.substring(0, LONGEST_QUOTE) + "…"
            : printable)
        + "'";
  }
}
