package org.greedyfw.format.network;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.greedyfw.api.data.Graph;
import org.greedyfw.io.FileFormats;
import org.greedyfw.testkit.FormatFixture;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NetworkFormatsTest extends FormatFixture {
  NetworkFormatsTest() {
    super(new FileFormats(List.of(new GraphMlFormat(), new GmlFormat(), new PajekFormat())));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '^',
      quoteCharacter = '~',
      value = {
        "<graphml xmlns=\"http://graphml.graphdrawing.org/xmlns\">|<key id=\"d\" for=\"edge\" attr.name=\"weight\"><default>4</default></key>|<graph>|<edge source=\"a\" target=\"b\"><data key=\"d\">2.5</data></edge>|<node id=\"a\"/><node id=\"b\"/><node id=\"c\"/>|<edge source=\"b\" target=\"c\"/>|</graph></graphml>^^ a-b:2.5 b-c:4.0^",
        "<graphml xmlns=\"http://graphml.graphdrawing.org/xmlns\">|<key id=\"d\" for=\"edge\" attr.name=\"weight\"><default>4</default></key>|<graph>|<edge source=\"a\" target=\"b\"><data key=\"d\">2.5</data></edge>|<node id=\"a\"/><node id=\"b\"/><node id=\"c\"/>|<edge source=\"b\" target=\"c\"/>|</graph></graphml>^ weights=none^ a-b:1.0 b-c:1.0^",
        "<graphml><key id=\"n\" for=\"node\" attr.name=\"name\"/><graph><node id=\"n0\"><data key=\"n\">x &amp; y</data></node><node id=\"n1\"/><edge source=\"n0\" target=\"n1\"/></graph></graphml>^^ x & y-n1:1.0^",
        "<graphml xmlns=\"http://graphml.graphdrawing.org/xmlns\"><graph><node id=\"a\"><graph><node id=\"b\"/></graph></node><edge source=\"a\" target=\"b\"><data key=\"g\"><y:edge xmlns:y=\"y\">7</y:edge></data></edge></graph></graphml>^^ b-a:1.0^",
        "Creator \"x\"|graph [ # remark|node [ id 1 label \"a\" graphics [ x 1 ] ]|node [ id 2 label \"&#233;&amp;\" ]|edge [ source 1 target 2 value 2.5 ]|]^^ a-é&:2.5^",
        "graph[node[id 1 label \"a\"]node[id 2 label \"a\"]edge[source 1 target 2]]^^ 1-2:1.0^ share a label",
        "graph [ directed 1 node [ id 1 ] node [ id 2 ] edge [ source 1 target 2 weight 2 ] edge [ source 2 target 1 weight 3 ] ]^^ 1-2:5.0^ added up",
        "graph [ node [ id 1 ] node [ id 2 ] edge [ source 1 target 2 id 7 km 2 min 3 ] ]^ weights=min^ 1-2:3.0^",
        "*Network n|*Vertices 3|1 \"a b\" 0.1 0.2|2 c|*Arcs|1 2 2.5 c Red|*Edges|2 3 4|*Partition p|*Vertices 3|1|1|2^^ a b-c:2.5 c-3:4.0^",
        "% remark|*vertices 3|*edgeslist|1 2 3^^ 1-2:1.0 1-3:1.0^",
        "*Vertices 2|*Edges|1 2 c Red^^ 1-2:1.0^",
        "*Vertices 3|*Matrix|0 2 0|2 0 3|0.0 3 0^^ 1-2:2.0 2-3:3.0^ listed both ways",
        "*Vertices 3 1|*Matrix|2 3^^ 1-2:2.0 1-3:3.0^"
      })
  void edgesKeepTheirNamesAndWeights(
      String text, @Nullable String settings, String expected, @Nullable String note)
      throws IOException {
    give(settings);
    assertEquals(expected, describe(readLines(text, Graph.class)));
    assertNoted(note);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '^',
      quoteCharacter = '~',
      value = {
        "<graphml xmlns=\"http://graphml.graphdrawing.org/xmlns\">|<key id=\"d\" for=\"edge\" attr.name=\"weight\"><default>4</default></key>|<graph>|<edge source=\"a\" target=\"b\"><data key=\"d\">heavy</data></edge>|<node id=\"a\"/><node id=\"b\"/><node id=\"c\"/>|<edge source=\"b\" target=\"c\"/>|</graph></graphml>^^ line 4: the weight must be a finite number, not 'heavy'",
        "<graphml xmlns=\"http://graphml.graphdrawing.org/xmlns\">|<key id=\"d\" for=\"edge\" attr.name=\"weight\"><default>4</default></key>|<graph>|<edge source=\"a\" target=\"b\"><data key=\"d\">2.5</data></edge>|<node id=\"a\"/><node id=\"b\"/>|<edge source=\"b\" target=\"c\"/>|</graph></graphml>^^ line 6: the vertex 'c' is not declared",
        "<graphml xmlns=\"http://graphml.graphdrawing.org/xmlns\">|<key id=\"d\" for=\"edge\" attr.name=\"weight\"><default>4</default></key>|<graph>|<edge source=\"a\" target=\"b\"><data key=\"d\">2.5</data></edge>|<node id=\"a\"/><node id=\"b\"/><node id=\"b\"/>|<edge source=\"b\" target=\"c\"/>|</graph></graphml>^^ line 5: the vertex 'b' is declared twice",
        "<graphml xmlns=\"http://graphml.graphdrawing.org/xmlns\">|<key id=\"d\" for=\"edge\" attr.name=\"weight\"><default>4</default></key>|<graph>|<edge source=\"a\" target=\"b\"><data key=\"d\">2.5</data></edge>|<node id=\"a\"/><node id=\"b\"/><node id=\"c\"/>|<edge source=\"b\" target=\"c\"/>|</graph>^^ line 7: the XML is faulty",
        "<graphml xmlns=\"http://graphml.graphdrawing.org/xmlns\">|<key id=\"d\" for=\"edge\" attr.name=\"weight\"><default>4</default></key>|<graph>|<edge source=\"a\" target=\"b\"><data key=\"d\">2.5</data></edge>|<node id=\"a\"/><node id=\"b\"/><node id=\"c\"/>|<edge source=\"b\" target=\"c\"/>|</graph><graph/></graphml>^^ a second graph",
        "<graphml xmlns=\"http://graphml.graphdrawing.org/xmlns\">|<key id=\"d\" for=\"edge\" attr.name=\"weight\"><default>4</default></key>|<graph>|<edge source=\"a\" target=\"b\"><data key=\"d\">2.5</data></edge>|<node id=\"a\"/><node id=\"b\"/><node id=\"c\"/>|<edge source=\"b\" target=\"c\"/>|<hyperedge/></graph></graphml>^^ hyperedges",
        "Creator \"x\"|graph [ # remark|node [ id 1 label \"a\" graphics [ x 1 ] ]|node [ id 2 label \"&#233;&amp;\" ]|edge [ source 1 target 2 value 2.5 ]^^ may be cut short",
        "Creator \"x\"|graph [ # remark|node [ id 1 label \"a\" graphics [ x 1 ] ]|node [ id 2 label \"&#233;&amp;\" ]|edge [ target 2 value 2.5 ]|]^^ line 5: the id of a vertex is missing",
        "Creator \"x\"|graph [ # remark|node [ id 1 label \"a\" graphics [ x 1 ] ]|node [ id 2 label \"&#233;&amp;\" ]|edge [ source 1 target 2 weight NAN ]|]^^ not 'NAN'",
        "Creator \"x\"|graph [ # remark|node [ id 1 label \"a\" graphics [ x 1 ] ]|node [ id 2 label \"&#233;&amp;\" ]|edge [ source 1 target 2 weight 2 weight 3 ]|]^^ the key weight is given twice",
        "Creator \"x\"|graph [ # remark|node [ id 1 label \"a\" graphics [ x 1 ]|node [ id 2 label \"&#233;&amp;\" ]|edge [ source 1 target 2 value 2.5 ]|]^^ line 4: a list before this node is not closed",
        "Creator \"x\"|graph [ # remark|node [ id 1 label \"a\" graphics [ x 1 ] ]|node [ id 2 label \"&#233;&amp;\" ]|edge [ source 1 target 2 value 2.5 ]|]|graph [ ]^^ goes on after its graph",
        "graph [ node [ id 1 ] node [ id 2 ] edge [ source 1 target 2 km 2 min 3 ] ]^^ several attributes could hold the weight",
        "*Vertices 2|*Edges|1 3^^ line 3: a vertex must be a whole number from 1 to 2",
        "*Vertices 2|*Edges|1 2 x^^ line 3: the weight must be a finite number",
        "*Vertices 2|1 a^^ may be cut short",
        "*Vertices 2|*Matrix|0 1 1^^ has 3 entries, and needs 2 x 2",
        "*Vertices 2|*Edges|*Vertices 2^^ a second network",
        "*Vertices 2000000000|*Edges^^ GiB of memory"
      })
  void refusalsNameTheLineAndTheCause(String text, @Nullable String settings, String cause) {
    give(settings);
    String message = refusal(text, Graph.class);
    assertTrue(message.contains(cause), message);
  }

  @Test
  void noEntityIsResolved() throws IOException {
    Path secret = Files.writeString(folder.resolve("secret"), "7");
    String text =
        "<!DOCTYPE graphml [<!ENTITY e SYSTEM '"
            + secret.toUri()
            + "'>]><graphml><graph><edge source='a' target='b'><data key='weight'>&e;</data></edge></graph></graphml>";
    assertTrue(refusal(text, Graph.class).contains("entit"));
    String absent =
        "<!DOCTYPE graphml SYSTEM '"
            + folder.resolve("absent.dtd").toUri()
            + "'><graphml><graph><edge source='a' target='b'/></graph></graphml>";
    assertEquals("a-b:1.0", describe(read(absent, Graph.class)));
  }

  @ParameterizedTest
  @CsvSource({"UTF-16, дом", "windows-1251, дом", "UTF-8, дом", "ISO-8859-1, été"})
  void xmlIsReadInItsOwnEncoding(String charset, String name) throws IOException {
    String text =
        "<?xml version='1.0' encoding='"
            + charset
            + "'?><graphml><graph><edge source='"
            + name
            + "' target='b'/></graph></graphml>";
    assertEquals(name + "-b:1.0", describe(read(text.getBytes(charset), Graph.class)));
  }

  @Test
  void aLetterMayStraddleTwoBuffersAndAStrayByteIsWestern() throws IOException {
    String name = "é".repeat(70_001);
    assertEquals(name, read("*Vertices 1\n1  " + name + "\n*Edges", Graph.class).name(0));
    assertNoted(null);
    assertEquals(
        "é",
        read("*Vertices 1\n1 é\n*Edges".getBytes(StandardCharsets.ISO_8859_1), Graph.class)
            .name(0));
    assertNoted("windows-1252");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<graphml xmlns=\"http://graphml.graphdrawing.org/xmlns\">|<key id=\"d\" for=\"edge\" attr.name=\"weight\"><default>4</default></key>|<graph>|<edge source=\"a\" target=\"b\"><data key=\"d\">2.5</data></edge>|<node id=\"a\"/><node id=\"b\"/><node id=\"c\"/>|<edge source=\"b\" target=\"c\"/>|</graph></graphml>",
        "Creator \"x\"|graph [ # remark|node [ id 1 label \"a\" graphics [ x 1 ] ]|node [ id 2 label \"&#233;&amp;\" ]|edge [ source 1 target 2 value 2.5 ]|]",
        "*Network n|*Vertices 3|1 \"a b\" 0.1 0.2|2 c|*Arcs|1 2 2.5 c Red|*Edges|2 3 4|*Partition p|*Vertices 3|1|1|2"
      })
  void damagedFilesAreReadOrRefused(String text) throws IOException {
    assertSurvivesMutation(text.replace('|', '\n').getBytes(StandardCharsets.UTF_8), Graph.class);
  }
}
