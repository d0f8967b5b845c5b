package org.greedyfw.format.dimod;

import com.google.gson.Strictness;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.MalformedJsonException;
import java.io.EOFException;
import java.io.IOException;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.greedyfw.api.data.BinaryModel;
import org.greedyfw.api.io.Format;
import org.greedyfw.api.io.Source;
import org.osgi.service.component.annotations.Component;

/** The JSON of dimod's {@code BinaryQuadraticModel.to_serializable}. */
@Component(service = Format.class)
public final class DimodFormat implements Format {

  private static final List<String> KEYS =
      List.of(
          "bqm_schema",
          "linear_biases",
          "quadratic_biases",
          "quadratic_head",
          "quadratic_tail",
          "variable_labels");
  private static final Pattern LINE = Pattern.compile(" at line (\\d+) ");

  @Override
  public String name() {
    return "bqm";
  }

  @Override
  public String summary() {
    return "QUBOs and Ising models in the JSON of dimod's to_serializable";
  }

  @Override
  public boolean reads(Class<?> type) {
    return type == BinaryModel.class;
  }

  @Override
  public Match match(Source source) {
    String head = source.headText();
    return KEYS.stream().anyMatch(head::contains) && head.stripLeading().startsWith("{")
        ? Match.CERTAIN
        : Match.NO;
  }

  @Override
  public <T> T read(Source source, Class<T> type) throws IOException {
    JsonReader json = new JsonReader(source.text());
    json.setStrictness(Strictness.STRICT);
    SerialisedModel model = new SerialisedModel(source);
    try {
      model.read(json);
    } catch (MalformedJsonException
        | EOFException
        | IllegalStateException
        | NumberFormatException e) {
      Matcher line = LINE.matcher(json.toString());
      throw source.error(
          line.find() ? Long.parseLong(line.group(1)) : 1,
          (e instanceof EOFException
                  ? "the JSON is cut short"
                  : "the JSON is faulty, or not as dimod writes it,")
              + " at "
              + json.getPath());
    }
    return type.cast(model.build());
  }
}
