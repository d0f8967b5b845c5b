package org.greedyfw.itests;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The bundles of formats start for their files, whatever those are called, and work with what they
 * embed.
 */
class FormatsIT {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '^',
      value = {
        "maxcut^ graphml^ <graphml><graph><edge source='a' target='b'/></graph></graphml>",
        "maxcut^ pajek^ *Vertices 2|*Edges|1 2",
        "qubo^ bqm^ {\"variable_labels\": [0], \"variable_type\": \"SPIN\", \"linear_biases\": [1], \"quadratic_biases\": [], \"quadratic_head\": [], \"quadratic_tail\": []}"
      })
  void textIsKnownByItsContentInAnyEncoding(String command, String format, String text)
      throws Exception {
    Files.writeString(folder.resolve("input"), text.replace('|', '\n'), StandardCharsets.UTF_16);
    assertFirstLine("input as " + format, command);
  }

  @Test
  void aWorkbookIsKnownByItsContent() throws Exception {
    Files.copy(Conversation.ROOT.resolve("examples/roads.xlsx"), folder.resolve("input"));
    assertFirstLine(
        "input as xlsx, sheet 'Roads', edges, weights from the column 'traffic'", "maxcut");
  }

  @Test
  void aGzippedFileStartsEveryFormat() throws Exception {
    try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(folder.resolve("input")))) {
      Files.copy(
          Conversation.ROOT.resolve(
              "bundles/format-matlab/src/test/resources/org/greedyfw/format/matlab/v7.mat"),
          out);
    }
    assertFirstLine("input as mat, array 'Problem.A', weights from the entries", "maxcut");
  }

  @Test
  void aMatlabArrayThatCannotFitIsRefusedBeforeItIsUnpacked() throws Exception {
    ByteBuffer file = ByteBuffer.allocate(256).order(ByteOrder.LITTLE_ENDIAN);
    file.put("%-124s\0\1IM".formatted("MATLAB 5.0 MAT-file").getBytes(StandardCharsets.US_ASCII));
    // The tags of an array, its flags, its shape, its name and its 200 MB of entries.
    IntStream.of(14, 200_000_048, 6, 8, 6, 0, 5, 8, 5000, 5000, 0x10001, 'A', 9, 200_000_000)
        .forEach(file::putInt);
    try (RandomAccessFile input = new RandomAccessFile(folder.resolve("input").toFile(), "rw")) {
      input.write(file.array());
      input.setLength(file.position() + 200_000_000);
    }

    try (Conversation run =
        new Conversation(folder, "-Xmx200m", Conversation.GFW, "sdp", "input")) {
      String message = run.finish(2);
      assertTrue(message.contains("unpacking it needs about 381 MiB"), message);
    }
  }

  private void assertFirstLine(String expected, String command) throws Exception {
    try (Conversation run = new Conversation(folder, "", Conversation.GFW, command, "input")) {
      String first =
          run.finish(0).lines().filter(line -> !line.startsWith("note:")).findFirst().orElseThrow();
      assertTrue(first.startsWith("Read") && first.contains(expected), first);
    }
  }
}
