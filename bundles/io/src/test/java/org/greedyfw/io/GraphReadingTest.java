package org.greedyfw.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import org.greedyfw.api.data.Graph;
import org.greedyfw.api.data.SymmetricMatrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GraphReadingTest extends ReaderFixture {
  private static final String CLEAN = "4 3\n1 2 1.5\n2 3 -2\n1 3 100\n";
  private static final String EDGES = "1-2:1.5 1-3:100.0 2-3:-2.0";

  @ParameterizedTest
  @ValueSource(
      strings = {
        CLEAN,
        "\uFEFF4 3\r\n1 2 1.5\r\n2 3 -2\r\n1 3 100",
        "4 3\r1 2 1.5\r2 3 -2\r1 3 100\r",
        "# a graph\n\n  4\t3 J\n1 2 +1.50\n% note\n3 2 -2.\n1.0 3.000e+00 1D2\n\n"
      })
  void untidyRudyReadsAsClean(String text) throws IOException {
    Graph graph = read(text, Graph.class);
    assertEquals(List.of(4, EDGES, List.of()), List.of(graph.vertices(), describe(graph), notes));
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-16", "x-UTF-16LE-BOM", "UTF-16LE", "UTF-16BE"})
  void gzippedUtf16ReadsAsClean(String charset) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (OutputStream gzip = new GZIPOutputStream(bytes)) {
      gzip.write(CLEAN.getBytes(charset));
    }
    assertEquals(EDGES, describe(read(bytes.toByteArray(), Graph.class)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      value = {
        "3 3|1 2 1|2 3 1# line 3: the file ends after 2 of the 3 edges in its header",
        "3 1|1 2 1|2 3 1# line 3: the file goes on after the 1 edges in its header",
        "3 2||1 2 1|2 3 x# line 4: the weight must be a finite number, not 'x'",
        "3 2|1 2 1|2 3 NaN# line 3: the weight must be a finite number, not 'NaN'",
        "3 2|1 2 1|2 3 1f# line 3: the weight must be a finite number, not '1f'",
        "3 2|1 2 1|2 4 1# line 3: a vertex must be from 1 to 3, not '4'",
        "3 2|1 3 1|0 1 1# line 3: a vertex must be from 1 to 3, not '0'",
        "3 2|0 1 1|1 3 1# line 3: a vertex must be from 0 to 2, not '3'",
        "3 2|1 2 1|2.5 3 1# line 3: a vertex must be a whole number, not '2.5'",
        "3 2|1 2 1|2 3# line 3: expected 3 fields (i j weight), but found 2",
        "3 9|1 2|2 3# line 3: the file ends after 2 of the 9 edges in its header",
        "a,b,1|,b,2# line 2: cell 1 is empty",
        "a b|c a|b c d# line 3: expected 2 fields (vertex vertex), but found 3",
        "one# not in a format that this command reads; 'gfw list' names the formats"
      })
  void refusalsNameTheLineAndTheCause(String text, String message) {
    assertEquals(message, refusal(text, Graph.class));
  }

  @Test
  void linesAreCountedAcrossBuffersWithWindowsEnds() {
    String text = "2 30000\r\n" + "1 2 1\r\n".repeat(29_999) + "1 2 ?\r\n";
    assertTrue(refusal(text, Graph.class).startsWith("line 30001:"));
  }

  @Test
  void aHugeHeaderIsRefusedWithTheMemoryItNeeds() {
    assertTrue(
        refusal("2000000000 1|1 2 1", Graph.class)
            .matches("line 1: .* needs about 745.1 GiB of memory.*"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      value = {
        "a b|b a|a b|c c|b c# a-b:1.0 b-c:1.0# loops, which count in modularity but in no cut: 1; repeated edges counted once: 2",
        "a b 2|b a 2|c b 5|b c 5# a-b:2.0 b-c:5.0# edges listed both ways and counted once: 2",
        "a b 2|b a 2|b c 5# a-b:4.0 b-c:5.0# repeated edges whose weights were added up: 1",
        "3 2|1 2 1|2 1 3# 1-2:4.0# repeated edges whose weights were added up: 1"
      })
  void repeatsAndLoopsFollowTheRules(String text, String edges, String note) throws IOException {
    assertEquals(edges, describe(read(text.replace('|', '\n'), Graph.class)));
    assertEquals(List.of(note), notes);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      value = {
        "source,target|é,007|007,7# é-007:1.0 007-7:1.0",
        "\"New York\" , \"a,\"\"b\",\"2\",,|,,,# New York-a,\"b:2.0",
        "from,to,km|x,y,2.5# x-y:2.5",
        "1 2|2 3# 1-2:1.0 2-3:1.0",
        "0 1# 0-1:1.0",
        "3 2|1 2|2 3# 1-2:1.0 2-3:1.0"
      })
  void edgeListsKeepTheirNamesAndAreToldFromHeaders(String text, String edges) throws IOException {
    assertEquals(edges, describe(read(text.replace('|', '\n'), Graph.class)));
  }

  @Test
  void aWrittenGraphReadsBackExactly() throws IOException {
    SplittableRandom random = new SplittableRandom(0);
    Graph.Builder builder = Graph.builder(2001);
    IntStream.range(0, 2000)
        .forEach(
            i ->
                builder.addEdge(
                    i,
                    i + 1,
                    i % 2 == 0
                        ? random.nextInt(1_000_000) / 1e4
                        : Math.exp(random.nextDouble(-50, 50))));
    formats.write(folder.resolve("graph"), builder.build());
    assertEquals(
        describe(builder.build()),
        describe(read(Files.readAllBytes(folder.resolve("graph")), Graph.class)));
  }

  @Test
  void theSameLayoutGivesASymmetricMatrixWithItsDiagonal() throws IOException {
    SymmetricMatrix q = read("2 2\n1 1 -3\n1 2 5\n", SymmetricMatrix.class);
    assertEquals(
        List.of(-3.0, 5.0, 5.0, 0.0), List.of(q.get(0, 0), q.get(0, 1), q.get(1, 0), q.get(1, 1)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '^',
      quoteCharacter = '`',
      value = {
        "A small graph||3 2|1 2 1,5|2 3 2^ 1-2:1.5 2-3:2.0^",
        "3,2,|1,2,1.5|2,3,2^ 1-2:1.5 2-3:2.0^",
        "c any|p edge 3 4|n 1 9|e 1 2|e 2 1|e 2 3|e 3 2^ 1-2:1.0 2-3:1.0^ counted once: 2",
        "p sp 3 2|a 1 2 7|a 3 2 4^ 1-2:7.0 2-3:4.0^",
        "% any|4 2|3||1 4|3^ 1-3:1.0 3-4:1.0^",
        "4 2 011 2|7 7 2 5|7 7 1 5 3 6|% any|7 7 2 6|7 7^ 1-2:5.0 2-3:6.0^",
        "3 1 100|9 2|9 1|9^ 1-2:1.0^",
        "4 4|2 4|1 3|2 4|1 3^ 1-2:1.0 1-4:1.0 2-3:1.0 3-4:1.0^ fits the formats metis, rudy",
        "% sym posweighted|% 2 3 3|1 2 4 99|2 3 5 100^ 1-2:4.0 2-3:5.0^",
        "% bip unweighted|1 1|1 2^ L1-R1:1.0 L1-R2:1.0^",
        "# Nodes: 9 Edges: 5|0\t1|1 2^ 0-1:1.0 1-2:1.0^ announces 5 edges, but it lists 2",
        "Roads||Weight;Type;Target;Source|1,5;x;b;a|2;;c;b^ a-b:1.5 b-c:2.0^ skipped above the table",
        ",source,target,weight|0,a,b,2|1,b,c,3^ a-b:2.0 b-c:3.0^",
        "\"from\" \"to\" \"weight\"|\"1\" \"a b\" \"c\" 2^ a b-c:2.0^",
        "# source target time|a b 17|b c 18^ a-b:1.0 b-c:1.0^ every edge has weight 1",
        "km,p,q|2,a,b|3,b,c^ a-b:2.0 b-c:3.0^ taken as a header",
        "New York\tBoston\t3|Boston\u00a0\tSt. Paul\t4^ New York-Boston:3.0 Boston-St. Paul:4.0^",
        "a b {}|b c {'weight': 2.5, 'x': 1}^ a-b:1.0 b-c:2.5^ edges that have no weight, and weigh 1: 1",
        "1 2.0|2 3.000e+00|3 é|é 4^ 1-2.0:1.0 2.0-3.000e+00:1.0 3.000e+00-é:1.0 é-4:1.0^",
        "source,target|source,a|a,target^ source-a:1.0 a-target:1.0^",
        "from,to,type|3,1,x|1,2,y^ 3-1:1.0 1-2:1.0^ every edge has weight 1",
        "3 1|2 3^ 2-3:1.0^ give --format edges",
        "u v|\"r\" 1 2^ 1-2:1.0^ taken as a header",
        "i j|j k^ i-j:1.0 j-k:1.0^",
        "person,friend|a,b|b,c^ person-friend:1.0 a-b:1.0 b-c:1.0^ give --header yes",
        "from,to|a,b|#b,c^ a-b:1.0^ line 3 is skipped as a comment",
        "0 1 1|1 0 0|1 0 0^ 1-2:1.0 1-3:1.0^ read as an adjacency matrix",
        ",a,b,c|a,0,1,2|b,1,0,0|c,2,0,0^ a-b:1.0 a-c:2.0^",
        ",a,b|a,0,4|b,4,0^ a-b:4.0^",
        "0 2 0 0 0|0 0 3 0 0|0 0 0 0 0|0 0 0 0 0|0 0 0 0 0^ 1-2:2.0 2-3:3.0^"
      })
  void everyLayoutIsRecognisedByItsContent(String text, String edges, String note)
      throws IOException {
    assertEquals(edges, describe(readLines(text, Graph.class)));
    assertNoted(note);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '^',
      quoteCharacter = '`',
      value = {
        "p edge 3 3|e 1 2|e 2 3^ line 3: the file lists 2 edges, and its header says 3",
        "p edge 3 1|e 1 4^ line 2: a vertex must be from 1 to 3",
        "p cnf 3 1|1 2 0^ line 1: a DIMACS problem of the kind 'cnf' is not a graph",
        "p edge 2000000000 1|e 1 2^ line 1: a problem with 2000000000 vertices and 1 edges needs about",
        "4 3|2|1 3|2^ line 4: the file lists 4 neighbours",
        "3 2 1|2 5|1 5 3 6|2 7^ vertex 2 lists 3, which does not list it alike",
        "% sym unweighted|% 3 3 3|1 2|2 3^ the top of the file announces 3 edges, but it lists 2",
        "a,b,n/a|b,c,2^ line 1: the weight must be a finite number, not 'n/a'",
        "from,to,km,minutes|a,b,1,2^ several columns could hold the weight",
        "target,weight|a,1|b,2^ line 1: the header names a weight, but not both ends",
        "source,target|a,b|b,c,d^ line 2: the rows have 3 cells",
        "source,target^ the file lists no edges",
        "1 2 1 99|2 3 1 100^ the matrix must be square, not 2 x 4; if it lists edges, put a header",
        "a,b|\"b,c|c,d^ line 2: a quotation mark is not closed"
      })
  void everyLayoutRefusesWithTheCause(String text, String start) {
    assertRefused(text, Graph.class, start);
  }

  @ParameterizedTest
  @ValueSource(strings = {"rudy", "dimacs", "metis", "mtx", "edges", "adjacency"})
  void aGraphLargerThanTheHeadIsTheSameInEveryLayout(String layout) throws IOException {
    int size = 400;
    int[][] weights = new int[size][size];
    SplittableRandom random = new SplittableRandom(1);
    StringBuilder pairs = new StringBuilder();
    int edges = 0;
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < i; j++) {
        if (random.nextInt(6) == 0) {
          weights[i][j] = random.nextInt(1, 99);
          weights[j][i] = weights[i][j];
          pairs.append("@" + (i + 1) + " @" + (j + 1) + " " + weights[i][j] + "\n");
          edges++;
        }
      }
    }
    String plain = pairs.toString().replace("@", "");
    String text =
        switch (layout) {
          case "rudy" -> size + " " + edges + "\n" + plain;
          case "dimacs" -> "p edge " + size + " " + edges + "\n" + plain.replaceAll("(?m)^", "e ");
          case "mtx" ->
              "%%MatrixMarket matrix coordinate integer symmetric\n400 400 " + edges + "\n" + plain;
          case "edges" -> pairs.toString().replace("@", "vertex");
          case "metis" ->
              size
                  + " "
                  + edges
                  + " 1\n"
                  + rows(weights, (j, w) -> w == 0 ? "" : (j + 1) + " " + w + " ");
          default -> rows(weights, (j, w) -> w + ",");
        };
    Graph graph = read(text, Graph.class);
    assertEquals(List.of(size, edges, List.of()), List.of(graph.vertices(), graph.edges(), notes));
    int[] index =
        IntStream.range(0, size)
            .map(i -> Integer.parseInt(graph.name(i).replace("vertex", "")) - 1)
            .toArray();
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        assertEquals(weights[index[i]][index[j]], graph.weights().get(i, j));
      }
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        CLEAN,
        "c x\np edge 4 3\ne 1 2\ne 2 3\ne 1 4\n",
        "4 2 011 2\n7 7 2 5\n7 7 1 5 3 6\n7 7 2 6\n7 7\n",
        "Roads\n\nw;target;source\n1,5;b;a\n2;\"c\";b\n",
        "% bip weighted\n% 2 1 2\n1 1 3\n1 2 4\n",
        "a b {}\nb c {'weight': 2}\n",
        ",a,b,c\na,0,1,2\nb,1,0,0\nc,2,0,0\n"
      })
  void damagedFilesAreReadOrRefused(String valid) throws IOException {
    assertSurvivesMutation(valid.getBytes(StandardCharsets.UTF_8), Graph.class);
  }

  private static String rows(int[][] weights, BiFunction<Integer, Integer, String> cell) {
    StringBuilder text = new StringBuilder();
    for (int[] row : weights) {
      IntStream.range(0, row.length).forEach(j -> text.append(cell.apply(j, row[j])));
      text.append('\n');
    }
    return text.toString();
  }
}
