package org.greedyfw.format.dimod;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.greedyfw.api.data.BinaryModel;
import org.greedyfw.io.FileFormats;
import org.greedyfw.testkit.FormatFixture;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DimodFormatTest extends FormatFixture {
  DimodFormatTest() {
    super(new FileFormats(List.of(new DimodFormat())));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '^',
      quoteCharacter = '~',
      value = {
        "{\"type\": \"BinaryQuadraticModel\", \"use_bytes\": false, \"variable_labels\": [\"x\", [\"s\", 1]], \"variable_type\": \"SPIN\",|\"offset\": 7.0, \"info\": {\"a\": [1]}, \"linear_biases\": [1.0, 2.0],|\"quadratic_biases\": [-6.0], \"quadratic_head\": [0], \"quadratic_tail\": [1]}^^ x (s, 1): 1 -3 / -3 2 + 7 SPIN^",
        "{\"type\": \"BinaryQuadraticModel\", \"use_bytes\": false, \"variable_labels\": [5, 3], \"variable_type\": \"BINARY\",|\"offset\": 7.0, \"info\": {\"a\": [1]}, \"linear_biases\": [1.0, 2.0],|\"quadratic_biases\": [-6.0], \"quadratic_head\": [0], \"quadratic_tail\": [1]}^^ 5 3: 1 -3 / -3 2 + 7 BINARY^"
      })
  void anInteractionCountsOnce(
      String text, @Nullable String settings, String expected, @Nullable String note)
      throws IOException {
    give(settings);
    assertEquals(expected, describe(readLines(text, BinaryModel.class)));
    assertNoted(note);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '^',
      quoteCharacter = '~',
      value = {
        "{\"type\": \"BinaryQuadraticModel\", \"use_bytes\": true, \"variable_labels\": [\"x\", [\"s\", 1]], \"variable_type\": \"SPIN\",|\"offset\": 7.0, \"info\": {\"a\": [1]}, \"linear_biases\": [1.0, 2.0],|\"quadratic_biases\": [-6.0], \"quadratic_head\": [0], \"quadratic_tail\": [1]}^^ use_bytes=False",
        "{\"type\": \"BinaryQuadraticModel\", \"use_bytes\": false, \"variable_labels\": [\"x\", [\"s\", 1]], \"variable_type\": \"INTEGER\",|\"offset\": 7.0, \"info\": {\"a\": [1]}, \"linear_biases\": [1.0, 2.0],|\"quadratic_biases\": [-6.0], \"quadratic_head\": [0], \"quadratic_tail\": [1]}^^ must be BINARY or SPIN",
        "{\"type\": \"BinaryQuadraticModel\", \"use_bytes\": false, \"variable_labels\": [\"x\", [\"s\", 1]], \"variable_type\": \"SPIN\",|\"offset\": 7.0, \"info\": {\"a\": [1]}, \"linear_biases\": [1.0],|\"quadratic_biases\": [-6.0], \"quadratic_head\": [0], \"quadratic_tail\": [1]}^^ differ in length",
        "{\"type\": \"BinaryQuadraticModel\", \"use_bytes\": false, \"variable_labels\": [\"x\", [\"s\", 1]], \"variable_type\": \"SPIN\",|\"offset\": 7.0, \"info\": {\"a\": [1]}, \"linear_biases\": [1.0, NaN],|\"quadratic_biases\": [-6.0], \"quadratic_head\": [0], \"quadratic_tail\": [1]}^^ line 2: the JSON is faulty",
        "{\"type\": \"BinaryQuadraticModel\", \"use_bytes\": false, \"variable_labels\": [\"x\", [\"s\", 1]], \"variable_type\": \"SPIN\",|\"offset\": 7.0, \"info\": {\"a\": [1]}, \"linear_biases\": [1.0, 1e999],|\"quadratic_biases\": [-6.0], \"quadratic_head\": [0], \"quadratic_tail\": [1]}^^ line 2: the JSON is faulty",
        "{\"type\": \"BinaryQuadraticModel\", \"use_bytes\": false, \"variable_labels\": [\"x\", [\"s\", 1]], \"variable_type\": \"SPIN\",|\"offset\": 7.0, \"info\": {\"a\": [2]}, \"linear_biases\": [1.0, 2.0],|\"quadratic_biases\": [-6.0], \"quadratic_head\": [0], \"quadratic_tail\": [2]}^^ interaction 1 does not join two of the 2 variables",
        "{\"type\": \"BinaryQuadraticModel\", \"use_bytes\": false, \"variable_labels\": [\"x\", [\"s\", 1]], \"variable_type\": \"SPIN\",|\"offset\": 7.0, \"info\": {\"a\": [1]}, \"linear_biases\": [1.0, 2.0],|\"quadratic_biases\": [-6.0], \"quadratic_head\": [1], \"quadratic_tail\": [1]}^^ does not join two",
        "{\"type\": \"BinaryQuadraticModel\", \"use_bytes\": false, \"variable_labels\": [\"x\", [\"s\", 1]], \"variable_type\": \"SPIN\",|\"offset\": 7.0, \"info\": {\"a\": [1]}, \"linear_biases\": [1.0, 2.0],|\"quadratic_biases\": [-6.0], \"head\": [0], \"quadratic_tail\": [1]}^^ quadratic_head is missing",
        "{\"type\": \"BinaryQuadraticModel\", \"use_bytes\": false, \"variable_labels\": [\"x\", [\"s\", 1]], \"variable_type\": \"SPIN\",|\"offset\": 7.0, \"offset\": {\"a\": [1]}, \"linear_biases\": [1.0, 2.0],|\"quadratic_biases\": [-6.0], \"quadratic_head\": [0], \"quadratic_tail\": [1]}^^ a key is given twice",
        "{\"type\": \"BinaryQuadraticModel\", \"use_bytes\": false, \"variable_labels\": [\"x\", [\"s\", 1]], \"variable_type\": \"SPIN\",|\"offset\": 7.0, \"info\": {\"a\": [1]}, \"linear_biases\": [1.0, 2.0],|\"quadratic_biases\": [-6.0], \"quadratic_head\": [0], \"quadratic_tail\": [1]^^ line 3: the JSON is cut short",
        "{\"type\": \"BinaryQuadraticModel\", \"use_bytes\": false, \"variable_labels\": [\"x\", [\"s\", 1]], \"variable_type\": \"SPIN\",|\"offset\": 7.0, \"info\": {\"a\": [1]}, \"linear_biases\": [1.0, 2.0],|\"quadratic_biases\": [-6.0], \"quadratic_head\": [0], \"quadratic_tail\": [1]} {}^^ the JSON is faulty"
      })
  void refusalsNameTheCause(String text, @Nullable String settings, String cause) {
    give(settings);
    String message = refusal(text, BinaryModel.class);
    assertTrue(message.contains(cause), message);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{\"type\": \"BinaryQuadraticModel\", \"use_bytes\": false, \"variable_labels\": [\"x\", [\"s\", 1]], \"variable_type\": \"SPIN\",|\"offset\": 7.0, \"info\": {\"a\": [1]}, \"linear_biases\": [1.0, 2.0],|\"quadratic_biases\": [-6.0], \"quadratic_head\": [0], \"quadratic_tail\": [1]}"
      })
  void damagedFilesAreReadOrRefused(String text) throws IOException {
    assertSurvivesMutation(
        text.replace('|', '\n').getBytes(StandardCharsets.UTF_8), BinaryModel.class);
  }
}
