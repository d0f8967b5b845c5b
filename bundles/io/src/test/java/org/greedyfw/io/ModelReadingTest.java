package org.greedyfw.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import org.greedyfw.api.data.BinaryModel;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each file that can holds x − 6xy + 2y, in its own convention. */
class ModelReadingTest extends ReaderFixture {
  @ParameterizedTest
  @CsvSource(
      delimiter = '^',
      quoteCharacter = '~',
      value = {
        "c plan|p qubo 0 9 2 1|7 7 2|0 0 1|c couplers|0 7 -6^^ 0 7: 1 -3 / -3 2 + 0 BINARY^",
        "~# vartype=SPIN|0 0 1.000000|0 1 -6.000000|1 1 2.000000~^^ 0 1: 1 -3 / -3 2 + 0 SPIN^",
        "~# vartype=BINARY|# offset=7|10 10 2|2 2 1|2 10 -4|10 2 -2~^^ 2 10: 1 -3 / -3 2 + 7 BINARY^ are added up",
        "0 0 1.000000|0 1 -6.000000|1 1 2.000000^^ 0 1: 1 -3 / -3 2 + 0^ read as dimod's COO",
        "0 0 1|0 1 -6|1 1 2^ format=coo^ 0 1: 1 -3 / -3 2 + 0^",
        "u,v,bias|x,x,1|x,y,-6|y,y,2^^ x y: 1 -3 / -3 2 + 0^ read as dimod's COO",
        "2 3|1 1 1|1 2 -3|2 2 2^^ 1 2: 1 -3 / -3 2 + 0^",
        "~# ObjectiveOffset 7|# Vars Non-zeros|2 3|1 1 1|1 2 -3|2 2 2~^^ 1 2: 1 -3 / -3 2 + 7 BINARY^",
        "c Vars Non-zeros Offset|p 2 3 7|0 0 1|0 1 -3|1 1 2^^ 0 1: 1 -3 / -3 2 + 7 BINARY^ the indices start from 0",
        "1|2 3|1 1 1|1 2 -3|2 2 2^^ 1 2: 1 -3 / -3 2 + 0^ meant to be maximised",
        "2|1 1|1 1 9|2 3|1 1 1|1 2 -3|2 2 2^ instance=2 maximize^ 1 2: 1 -3 / -3 2 + 0^",
        ",x,y|x,1,-3|y,-3,2^^ x y: 1 -3 / -3 2 + 0^",
        "2|1 -3|-3 2^^ 1 2: 1 -3 / -3 2 + 0^ skipped above the table",
        "1 2 0|2 3 1|0 1 3^^ 1 2 3: 1 2 0 / 2 3 1 / 0 1 3 + 0^",
        "%%MatrixMarket matrix coordinate real general|2 2 3|1 1 1|1 2 -6|2 2 2^^ 1 2: 1 -3 / -3 2 + 0^ not symmetric",
        "Maximize| x + 7 + [ 4 y*y - 12 x*y ] / 2|Subject To|Binaries| x y|End^^ x y: 1 -3 / -3 2 + 7 BINARY max^",
        "Minimize| x + 2 y + 7 Constant + [ -12 x*y ] / 2|Bounds| Constant = 1| y <= 1|Binary| x|General| y|End^^ x y: 1 -3 / -3 2 + 7 BINARY^ 'Constant' is fixed at 1",
        "NAME q|ROWS| N obj|COLUMNS| M 'MARKER' 'INTORG'| x obj 1| y obj 2| M 'MARKER' 'INTEND'|RHS| R obj -7|BOUNDS| BV B x| UP B y 1|QUADOBJ| x y -6|ENDATA^^ x y: 1 -3 / -3 2 + 7 BINARY^",
        "NAME q|ROWS| N obj|COLUMNS| M 'MARKER' 'INTORG'| x obj 1| y obj 2| M 'MARKER' 'INTEND'|RHS| R obj -7|BOUNDS| BV B x|QUADOBJ| x y -6|ENDATA^^ x y: 1 -3 / -3 2 + 7 BINARY^ with no bounds are taken as binary"
      })
  void everyConventionGivesTheSameModel(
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
        "p qubo 0 2 2 1|0 0 1|1 1 2^^ lists 2 nodes and 0 couplers, and its header says 2 and 1",
        "p qubo 0 2 1 0|2 2 1^^ line 2: a node must be from 0 to 1",
        "~# vartype=INTEGER|0 1 2~^^ must be BINARY or SPIN",
        "~# vartype=SPIN|0 1 2|0.5 1 2~^^ line 3: a variable must be a whole number",
        "0 0 1|0 1 -6|1 1 2^^ give --format coo or --format csv",
        "2 2 3|1 1 1|1 2 -6|2 2 2^^ line 1: this line may count the others",
        "value,i,j|1,0,0|6,0,1^^ must come before the bias",
        "~# ObjectiveOffset|1 1|1 1 1~^^ the offset is empty",
        "2|1 1|1 1 9|1 1|1 1 8^^ holds 2 instances; give --instance from 1 to 2",
        "2|1 1|1 1 9|1 1|1 1 8^ instance=3^ give --instance from 1 to 2",
        "2|1 1|1 1 9^ instance=1^ ends after 1 of the 2 instances",
        "1 1|1 1 9^ instance=2^ holds one instance",
        "min| x + y|st| c: x + y >= 1|bin| x y|end^^ line 4: the program has constraints",
        "min| x + y|bin| x|end^^ 'y' is not binary",
        "min| x|bounds| x <= 1|end^^ 'x' is not binary",
        "min| x|bounds| x <= 2|general| x|end^^ 'x' is not binary",
        "min| x|bounds| -1 <= x <= 1|general| x|end^^ 'x' is not binary",
        "min| x|bounds| x = 0|bin| x|end^^ a bound fixes the variable 'x'",
        "min| x + [ 2 x*c ] / 2|bounds| c = 1|bin| x|end^^ 'c' is not binary",
        "NAME q|ROWS| N obj| L c|COLUMNS| M 'MARKER' 'INTORG'| x obj 1| y obj 2| M 'MARKER' 'INTEND'|RHS| R obj -7|BOUNDS| BV B x| UP B y 1|QUADOBJ| x y -6|ENDATA^^ line 4: the program has constraints",
        "NAME q|ROWS| N obj|COLUMNS| M 'MARKER' 'INTORG'| x obj 1| y obj 2| M 'MARKER' 'INTEND'|RHS| R obj -7|BOUNDS| BV B x| SC B y 1|QUADOBJ| x y -6|ENDATA^^ makes a variable discrete"
      })
  void refusalsNameTheCause(String text, @Nullable String settings, String cause) {
    give(settings);
    String message = refusal(text, BinaryModel.class);
    assertTrue(message.contains(cause), message);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "c plan|p qubo 0 9 3 2|7 7 2|0 0 1|3 3 1.5|0 7 -6|0 3 2|",
        "# vartype=SPIN|0 0 1.000000|0 1 -6.000000|1 1 2.000000|1 2 0.500000|",
        "# ObjectiveOffset 7|3 4|1 1 1|1 2 -3|2 2 2|2 3 0.25|",
        "1|3 4|1 1 1|1 2 -3|2 2 2|2 3 0.25|",
        "Minimize| x + 2 y + 7 c + [ -12 x*y ] / 2|Bounds| c = 1| y <= 1|Binary| x|General| y|End|",
        "NAME q|ROWS| N obj|COLUMNS| M 'MARKER' 'INTORG'| x obj 1| y obj 2| M 'MARKER' 'INTEND'|RHS| R obj -7|BOUNDS| BV B x| UP B y 1|QUADOBJ| x y -6|ENDATA"
      })
  void damagedFilesAreReadOrRefused(String text) throws IOException {
    assertSurvivesMutation(
        text.replace('|', '\n').getBytes(StandardCharsets.UTF_8), BinaryModel.class);
  }
}
