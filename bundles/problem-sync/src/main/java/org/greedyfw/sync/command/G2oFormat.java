package org.greedyfw.sync.command;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.greedyfw.api.io.Format;
import org.greedyfw.api.io.Source;
import org.greedyfw.sync.Measurement;
import org.greedyfw.sync.Pose;
import org.greedyfw.sync.PoseGraph;
import org.osgi.service.component.annotations.Component;

/** The text format of g2o, for poses in the plane or in space. */
@Component(service = Format.class)
public final class G2oFormat implements Format {
  private static final Pattern TAG = Pattern.compile("(?m)^\\W*(VERTEX|EDGE)_SE[23]");

  @Override
  public String name() {
    return "g2o";
  }

  @Override
  public String summary() {
    return "Poses and relative measurements, in 2-D or 3-D";
  }

  @Override
  public List<String> extensions() {
    return List.of(".g2o");
  }

  @Override
  public boolean reads(Class<?> type) {
    return type == PoseGraph.class;
  }

  /** Any other text is worth reading too, since the refusal then names its line. */
  @Override
  public Match match(Source source) {
    byte[] head = source.head();
    return TAG.matcher(new String(head, G2oReader.charset(head))).find()
        ? Match.CERTAIN
        : source.type() == PoseGraph.class ? Match.POSSIBLE : Match.NO;
  }

  @Override
  public <T> T read(Source source, Class<T> type) throws IOException {
    return type.cast(new G2oReader(source).read());
  }

  @Override
  public boolean writes(Object value) {
    return value instanceof PoseGraph;
  }

  @Override
  public void write(Object value, OutputStream out) throws IOException {
    PoseGraph graph = (PoseGraph) value;
    String kind = graph.dimension() == 2 ? "SE2 " : "SE3:QUAT ";
    Writer text = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
    for (int i = 0; i < graph.size(); i++) {
      Optional<Pose> pose = graph.pose(graph.id(i));
      if (pose.isPresent()) {
        text.write("VERTEX_" + kind + graph.id(i) + numbers(pose.get().coordinates()) + "\n");
      }
    }
    for (Measurement edge : graph.measurements()) {
      text.write(
          "EDGE_"
              + kind
              + edge.from()
              + " "
              + edge.to()
              + numbers(edge.relative().coordinates())
              + numbers(edge.information())
              + "\n");
    }
    text.flush();
  }

  private static String numbers(double[] values) {
    StringBuilder text = new StringBuilder();
    for (double value : values) {
      text.append(' ')
          .append(value == (int) value ? Integer.toString((int) value) : Double.toString(value));
    }
    return text.toString();
  }
}
