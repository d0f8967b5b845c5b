package org.greedyfw.format.dimod;

import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.DoubleStream;
import org.greedyfw.api.data.BinaryModel;
import org.greedyfw.api.data.SparseMatrix;
import org.greedyfw.api.data.SymmetricMatrix;
import org.greedyfw.api.io.Source;

/**
 * The members of a serialised model, which may come in any order. Each quadratic bias counts once.
 */
final class SerialisedModel {
  private static final Set<String> ARRAYS =
      Set.of("linear_biases", "quadratic_biases", "quadratic_head", "quadratic_tail");

  private final Source source;
  private final Map<String, double[]> arrays = new HashMap<>();
  private final List<String> labels = new ArrayList<>();
  private final Set<String> seen = new HashSet<>();
  private String vartype = "";
  private double offset;

  SerialisedModel(Source source) {
    this.source = source;
  }

  void read(JsonReader json) throws IOException {
    json.beginObject();
    while (json.hasNext()) {
      String key = json.nextName();
      if (!seen.add(key)) {
        throw source.error("a key is given twice, at " + json.getPath());
      }
      readMember(key, json);
    }
    json.endObject();
    if (json.peek() != JsonToken.END_DOCUMENT) {
      throw source.error("the file goes on after the model");
    }
  }

  private void readMember(String key, JsonReader json) throws IOException {
    switch (key) {
      case "offset" -> offset = json.nextDouble();
      case "variable_type" -> vartype = json.nextString();
      case "use_bytes" -> {
        if (json.nextBoolean()) {
          throw source.error("the biases are stored as bytes; serialise with use_bytes=False");
        }
      }
      case "variable_labels" -> {
        json.beginArray();
        while (json.hasNext()) {
          labels.add(label(json));
        }
        json.endArray();
      }
      default -> {
        if (ARRAYS.contains(key)) {
          arrays.put(key, numbers(json));
        } else {
          json.skipValue();
        }
      }
    }
  }

  BinaryModel build() {
    double[] linear = array("linear_biases");
    double[] biases = array("quadratic_biases");
    double[] heads = array("quadratic_head");
    double[] tails = array("quadratic_tail");
    if (!vartype.equals("BINARY") && !vartype.equals("SPIN")) {
      throw source.error("variable_type must be BINARY or SPIN");
    }
    if (linear.length != labels.size()
        || heads.length != biases.length
        || tails.length != biases.length) {
      throw source.error("the lists of biases and those of their variables differ in length");
    }
    if (labels.isEmpty()) {
      throw source.error("the model has no variables");
    }
    SparseMatrix.Builder q =
        SparseMatrix.symmetricBuilder(linear.length).reserve((long) linear.length + biases.length);
    for (int i = 0; i < linear.length; i++) {
      q.add(i, i, linear[i]);
    }
    for (int k = 0; k < biases.length; k++) {
      if (!isVariable(heads[k]) || !isVariable(tails[k]) || heads[k] == tails[k]) {
        throw source.error(
            "interaction " + (k + 1) + " does not join two of the " + labels.size() + " variables");
      }
      q.add((int) heads[k], (int) tails[k], biases[k] / 2);
    }
    source.describe("each term counted once");
    return BinaryModel.of(SymmetricMatrix.of(q.build()))
        .withOffset(offset)
        .withDomain(BinaryModel.Domain.valueOf(vartype))
        .withNames(labels);
  }

  private boolean isVariable(double index) {
    return index >= 0 && index < labels.size() && index == Math.rint(index);
  }

  private double[] array(String key) {
    double[] values = arrays.get(key);
    if (values == null) {
      throw source.error("the key " + key + " is missing");
    }
    return values;
  }

  private static double[] numbers(JsonReader json) throws IOException {
    DoubleStream.Builder values = DoubleStream.builder();
    json.beginArray();
    while (json.hasNext()) {
      values.add(json.nextDouble());
    }
    json.endArray();
    return values.build().toArray();
  }

  /** A tuple is stored as a list, and is named as Python shows it, without quotes. */
  private static String label(JsonReader json) throws IOException {
    if (json.peek() != JsonToken.BEGIN_ARRAY) {
      return json.nextString();
    }
    StringJoiner parts = new StringJoiner(", ", "(", ")");
    json.beginArray();
    while (json.hasNext()) {
      parts.add(label(json));
    }
    json.endArray();
    return parts.toString();
  }
}
