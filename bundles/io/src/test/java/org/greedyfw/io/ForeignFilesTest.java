package org.greedyfw.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import org.greedyfw.api.data.BinaryModel;
import org.greedyfw.api.data.Graph;
import org.greedyfw.api.data.NamedMatrix;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Text of another kind is refused by name, whatever it is read as. */
class ForeignFilesTest extends ReaderFixture {
  @ParameterizedTest
  @CsvSource(
      delimiter = '^',
      quoteCharacter = '~',
      value = {
        "{\"nodes\": [{\"id\": 1}], \"links\": []}^ JSON",
        "// made by hand|{|\"a\": 1,|\"b\": 2|}^ JSON",
        "{(0, 1): 2, (1, 1): -1}^ a Python dictionary",
        "/* drawn */|digraph G {|a -> b|}^ DOT",
        "Creator \"x\"|graph|[|node [ id 1 ]|]^ GML",
        "<?xml version=\"1.0\"?>|<graphml>|</graphml>^ GraphML",
        "<gexf version=\"1.2\">|</gexf>^ GEXF",
        "*Vertices 2|*Edges|1 2^ Pajek",
        "DL n=3|format=edgelist1|data:|1 2^ UCINET",
        "~#script.py|# GMT Mon Jan 1|#|3 2|1 2|2 3~^ a NetworkX adjacency list",
        "VERTEX_SE2 0 0 0 0|EDGE_SE2 0 1 1 0 0 1 0 0 1 0 1^ g2o",
        "NAME : a|TYPE : TSP|DIMENSION : 2|1 0 0|2 1 1^ TSPLIB"
      })
  void everyReaderNamesIt(String text, String kind) {
    for (Class<?> type : List.of(Graph.class, NamedMatrix.class, BinaryModel.class)) {
      String message = refusal(text, type);
      assertTrue(message.startsWith("the file is ") && message.contains(kind), message);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '^',
      quoteCharacter = '~',
      value = {
        "Minimize| obj: x + y|Subject To| c: x >= 1|End^^ in the LP format",
        "NAME p|ROWS| N obj|COLUMNS| x obj 1|ENDATA^^ in MPS",
        "~# vartype=SPIN|0 1 2|1 2 3~^^ in COO",
        "~# ada|bo 3|cy 1|# bo|cy 2~^^ in LGL",
        "~# 0|1|2|# 1|2~^^ in LGL",
        "a pp b c|b pd c|d^^ in SIF",
        "1 binds 2|2 binds 3|3 binds 4|4 binds 1^^ in SIF"
      })
  void aGraphIsNoProgramAndNoLookalike(String text, @Nullable String settings, String cause) {
    give(settings);
    String message = refusal(text, Graph.class);
    assertTrue(message.contains(cause), message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '^',
      quoteCharacter = '~',
      value = {
        "~# a|a b|a c|# b|b c~^^ a-b:1.0 a-c:1.0 b-c:1.0^",
        "~# first|1 2|# second|2 3~^^ 1-2:1.0 2-3:1.0^",
        "min a 1|max a 2^^ min-a:1.0 a-max:2.0^",
        "graph a 1|dl a 2^^ graph-a:1.0 a-dl:2.0^"
      })
  void listsThatOnlyResembleThemAreRead(
      String text, @Nullable String settings, String expected, @Nullable String note)
      throws IOException {
    give(settings);
    assertEquals(expected, describe(readLines(text, Graph.class)));
    assertNoted(note);
  }
}
