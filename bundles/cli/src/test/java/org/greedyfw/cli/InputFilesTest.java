package org.greedyfw.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.greedyfw.api.Arguments;
import org.greedyfw.api.Parameter;
import org.greedyfw.api.io.Formats;
import org.junit.jupiter.api.Test;

class InputFilesTest {
  private static final Parameter<Path> FIRST = Parameter.input("a", "").positional();
  private static final Parameter<Path> SECOND = Parameter.input("b", "").positional();
  private static final Arguments FILES =
      Arguments.none().with(FIRST, Path.of("in/a.mat")).with(SECOND, Path.of("-"));

  @Test
  void eachInputGetsItsOwnArrayAndAStartGetsNone() {
    InputFiles inputs =
        new InputFiles(
            List.of(FIRST, SECOND, Formats.ARRAY, Formats.TRANSPOSE, Formats.COMMENTS),
            FILES
                .with(Formats.ARRAY, "A,y")
                .with(Formats.TRANSPOSE, true)
                .with(Formats.COMMENTS, "no"));
    assertEquals(
        List.of("A", "y"),
        List.of(
            inputs.optionsFor(FIRST).get(Formats.ARRAY),
            inputs.optionsFor(SECOND).get(Formats.ARRAY)));
    Arguments others = inputs.optionsForOthers();
    assertEquals(
        List.of(Optional.empty(), false, "no"),
        List.of(
            others.find(Formats.ARRAY),
            others.get(Formats.TRANSPOSE),
            others.get(Formats.COMMENTS)));
  }

  @Test
  void aPluginsOwnOptionOfTheSameNameNeverReachesAFormat() {
    Parameter<Path> own = Parameter.input("weights", "");
    InputFiles inputs = new InputFiles(List.of(FIRST, own), FILES.with(own, Path.of("w.csv")));
    assertEquals(Optional.empty(), inputs.optionsFor(FIRST).find(Formats.WEIGHTS));
  }

  @Test
  void theFirstLineNamesEachFileAndItsFormat() {
    InputFiles inputs = new InputFiles(List.of(FIRST, SECOND), FILES);
    assertEquals(List.of(), inputs.lines());
    inputs.describer(FIRST).accept("mat");
    inputs.describer(SECOND).accept("csv");
    assertEquals(List.of(Map.entry("Read", "a.mat as mat; standard input as csv")), inputs.lines());
  }
}
