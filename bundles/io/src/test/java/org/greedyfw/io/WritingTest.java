package org.greedyfw.io;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.greedyfw.api.InputException;
import org.greedyfw.api.data.Table;
import org.junit.jupiter.api.Test;

class WritingTest extends ReaderFixture {
  @Test
  void namesStayTextInASpreadsheet() throws IOException {
    List<String> names = List.of("=1+1", "@x", "-5", "a,\"b\"");
    formats.write(
        folder.resolve("out"),
        Table.of(List.of("name", "value"), 4, i -> List.of(names.get(i), -i)));
    assertEquals(
        "name,value\n'=1+1,0\n'@x,-1\n-5,-2\n\"a,\"\"b\"\"\",-3\n",
        Files.readString(folder.resolve("out")));
  }

  @Test
  void aFailedWriteLeavesTheEarlierFileAndNothingElse() throws IOException {
    Path file = Files.writeString(folder.resolve("out"), "earlier");
    Table failing =
        Table.of(
            List.of("x"),
            100_000,
            i -> {
              if (i == 90_000) {
                throw new UncheckedIOException(new IOException("disk full"));
              }
              return List.of(i);
            });
    assertTrue(
        assertThrows(InputException.class, () -> formats.write(file, failing))
            .getMessage()
            .endsWith("disk full"));
    assertEquals("earlier", Files.readString(file));
    assertArrayEquals(new String[] {"out"}, folder.toFile().list());
  }

  @Test
  void aLinkStaysALink() throws IOException {
    Path target = Files.writeString(folder.resolve("target"), "earlier");
    Path link = Files.createSymbolicLink(folder.resolve("link"), target);
    formats.write(link, Table.of(List.of("x"), 0, i -> List.of()));
    assertEquals(
        List.of(true, "x\n"), List.of(Files.isSymbolicLink(link), Files.readString(target)));
  }

  @Test
  void unwritablePathsAreSeenBeforehand() {
    assertThrows(InputException.class, () -> formats.checkWritable(folder));
    assertThrows(InputException.class, () -> formats.checkWritable(folder.resolve("missing/out")));
    formats.checkWritable(folder.resolve("out"));
    assertEquals(0, folder.toFile().list().length);
  }
}
