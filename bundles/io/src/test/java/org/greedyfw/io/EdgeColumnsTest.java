package org.greedyfw.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import org.greedyfw.api.data.Graph;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What is taken for an end, a weight or a row in a list of edges, and what is not. */
class EdgeColumnsTest extends ReaderFixture {
  @ParameterizedTest
  @CsvSource(
      delimiter = '^',
      quoteCharacter = '~',
      value = {
        "\"\",\"V1\",\"V2\"|\"1\",5,6|\"2\",6,7|\"3\",7,8^^ 5-6:1.0 6-7:1.0 7-8:1.0^ column 1 is taken to number the rows",
        "\"V1\" \"V2\"|\"1\" 5 6|\"2\" 6 7^^ 5-6:1.0 6-7:1.0^ column 1 is taken to number the rows",
        "from to weight|1 a b 2|2 b c 3|3 c a 4^^ a-b:2.0 a-c:4.0 b-c:3.0^",
        ",0,1,2|4,a,b,2|9,b,c,3^^ a-b:2.0 b-c:3.0^ the column '2' is taken as the weight",
        "0,1,2|a,b,2|b,c,3^^ a-b:2.0 b-c:3.0^ line 1 is taken as a header",
        "0,a,b|1,b,c|2,c,d^^ a-b:1.0 b-c:1.0 c-d:1.0^ column 1 is taken to number the rows",
        "0,5,6|1,6,7^ row-names=yes^ 5-6:1.0 6-7:1.0^",
        "Unnamed: 0,source,target|0,5,6|1,6,7^^ 5-6:1.0 6-7:1.0^",
        "source,target,edge_id|a,b,17|b,c,4^^ a-b:1.0 b-c:1.0^ every edge has weight 1",
        "source,target,created_at|a,b,17|b,c,4^^ a-b:1.0 b-c:1.0^ every edge has weight 1",
        "source,target,when|a,b,1600000001|b,c,1600000777^^ a-b:1.0 b-c:1.0^ every edge has weight 1",
        "source,target,weight|a,b,1600000001|b,c,1600000777^^ a-b:1.600000001E9 b-c:1.600000777E9^",
        "a b 1000000000|b c 2000000000^^ a-b:1.0E9 b-c:2.0E9^",
        "a b 1600000001|b c 1600000777^ weights=none^ a-b:1.0 b-c:1.0^",
        "a b 2 1600000001|b c 3 1600000777^ weights=3^ a-b:2.0 b-c:3.0^",
        "source,target,weight,km|a,b,1,7|b,c,1,8^ weights=km^ a-b:7.0 b-c:8.0^",
        "3 2|1 2 5|2 3 6^ weights=none^ 1-2:1.0 2-3:1.0^",
        "3 2|0 1 5|1 2 6^^ 0-1:5.0 1-2:6.0^ the indices start from 0",
        "3 3|0 1|1 2|0 2^^ 0-1:1.0 0-2:1.0 1-2:1.0^ the indices start from 0",
        "a b {'value': 3, 'label': 'x, y: z'}|b c {'value': np.float64(0.5)}^^ a-b:3.0 b-c:0.5^",
        "a,b,{'km': 3, 'id': 7}|b,c,{'km': 4, 'id': 9}^^ a-b:3.0 b-c:4.0^ the attribute 'km' is taken as the weight",
        "a b {'weight': 3, 'km': 7}^ weights=km^ a-b:7.0^",
        "a b {'pos': {'weight': 9}, 'note': \"'weight': 8\"}^^ a-b:1.0^ every edge has weight 1"
      })
  void indicesIdentifiersAndTimesAreNoWeights(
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
        "from,to,weight|a,b,2|b,c,3|Total,,5^^ a-b:2.0 b-c:3.0^ line 4 holds the totals, and is left out",
        "from,to,weight|a,b,2|b,c,3|TOTAL,all,5^^ a-b:2.0 b-c:3.0^ line 4 holds the totals, and is left out",
        "weight,from,to|2,a,b|3,b,c|5,Total,^^ a-b:2.0 b-c:3.0^ line 4 holds the totals, and is left out",
        "1 2|2 3|Total 2^^ 1-2:1.0 2-3:1.0^ line 3 holds the totals, and is left out",
        "from,to,weight|a,b,2|Total,b,9^^ a-b:2.0 b-Total:9.0^ line 3 may hold totals",
        "from,to,weight|a,b,2|Total,b,2|a,c,1^^ a-b:2.0 a-c:1.0 b-Total:2.0^",
        "1 2 1|#1 3 1|2 3 1|#3 4 1^^ 1-2:1.0 2-3:1.0^ 2 lines that look like rows are skipped as comments, from line 2 on",
        "% a remark|#x,a,2|a,#y,3^ comments=no^ #x-a:2.0 a-#y:3.0^",
        "a,b,1|#x,a,2^ comments=yes^ a-b:1.0^ line 2 is skipped as a comment",
        "Ada,bo,1|ada,bo,2^^ Ada-bo:1.0 bo-ada:2.0^ are distinct vertices: 'Ada' and 'ada'",
        "é,b,1|e\u0301,b,2^^ é-b:1.0 b-e\u0301:2.0^ in Unicode form are distinct vertices",
        "1,2,1|2,NA,2^^ 1-2:1.0 2-NA:2.0^ 'NA' is read as a vertex",
        ",X1,a.b|1,0,2|a-b,2,0^^ X1-a.b:2.0^ is taken to name the rows",
        ",V1,V2,V3|a,0,1,2|b,1,0,0|c,2,0,0^^ a-b:1.0 a-c:2.0^",
        ",A,B,C|ada,0,1,2|bo,1,0,0|cy,2,0,0^^ A-B:1.0 A-C:2.0^ the rows have other names"
      })
  void droppedAndDoubtfulLinesAreNoted(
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
        "a b 1600000001|b c 1600000777^^ column 3 may hold times; give --weights none, or --weights 3",
        "a b 1600000001000|b c 1600000777123^^ may hold times",
        "a b 20240131|b c 20240201|c d 20240201|d e 20240301|e f 20240302^^ may hold times",
        "a b 1999|b c 2004|c d 2004|d e 2010|e f 2011^^ may hold times",
        "a b 0|a c 1|a d 2|a e 3|b c 4|b d 5|b e 6|c d 7^^ may hold the edges' numbers",
        "0,0,1|1,1,5|2,2,0|3,0,4|4,1,2|5,2,3|6,0,1|7,1,5^^ column 1 may number the rows",
        "a b friend|b c foe^^ column 3 holds words",
        "a b 1 2|b c 3 4^^ needs a header that names source and target, or --weights",
        "a b 1|b c 3^ weights=km^ there is no header",
        "from,to,km,min|a,b,1,2^^ several columns could hold the weight ('km', 'min')",
        "from,to,km|a,b,1^ weights=m^ the edges have no column 'm'; they have 'km'",
        "3 2|1 2 5|2 3 6^ weights=km^ --weights can only be none here",
        ",target,weight|0,a,2|1,b,3^^ names a weight, but not both ends",
        "from,to,weight|a,b,2|Total,,2|b,c,1^^ line 3: cell 2 is empty",
        "from,to,weight|#x,a,2|a,b,1^^ line 2: this line may be a comment or a row",
        "1,2,1|#1,3,1|2,#1,1^^ line 2: this line may be a comment or a row",
        "from,to|#x,a^^ if names start with #, give --comments no",
        ",e1,e2,e3|ada,0,1,1|bo,1,0,0|cy,1,1,0^^ the rows and the columns name different things",
        "who,e1,e2|ada,0,1|bo,1,0|cy,1,1^^ must be square, not 3 x 2",
        "a,b,c|0,1,2|1,0,x|2,3,0^^ line 3: row 2, column 3 ('c') must be a finite number",
        "a b {'weight': 1}|b c {'weight': nan}^^ line 2: the weight must be a finite number, not 'nan'",
        "a b {'weight': 1, 'x'}^^ expected names and values"
      })
  void whatCannotBeToldIsRefusedWithTheOption(
      String text, @Nullable String settings, String cause) {
    give(settings);
    String message = refusal(text, Graph.class);
    assertTrue(message.contains(cause), message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '^',
      quoteCharacter = '~',
      value = {
        "a b|b c^ edges, no weights",
        "a b 2|b c 3^ edges, weights from column 3",
        "from,to,cost|a,b,2^ edges, weights from the column 'cost'",
        "a b {'value': 2}^ edges, weights from the attribute 'value'",
        "2 1|1 2 5^ rudy, weights from column 3",
        "0 2|2 0^ adjacency, weights from the entries"
      })
  void theDescriptionSaysWhereTheWeightsAre(String text, String expected) throws IOException {
    readLines(text, Graph.class);
    assertEquals(expected, description);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "\"\",\"V1\",\"V2\",\"w\"|\"1\",5,6,1|\"2\",6,7,2|\"3\",7,8,3|\"4\",8,5,1.5|Total,,,7.5|",
        "a b {'weight': 3, 'x': 'y'}|b c {'weight': np.float64(0.5)}|c d {}|"
      })
  void damagedFilesAreReadOrRefused(String text) throws IOException {
    assertSurvivesMutation(text.replace('|', '\n').getBytes(StandardCharsets.UTF_8), Graph.class);
  }
}
