package org.greedyfw.api;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class ArgumentsTest {
  private static final Parameter<Integer> RANK = Parameter.integer("rank", "").atLeast(1).atMost(9);

  @Test
  void aGivenValueBeatsTheDefault() {
    assertEquals(4, Arguments.none().get(RANK.orElse(4)));
    assertEquals(7, Arguments.none().with(RANK, 7).get(RANK.orElse(4)));
    assertEquals(Optional.empty(), Arguments.none().find(RANK));
  }

  @Test
  void refusalsNameTheParameterAndTheLimit() {
    assertEquals("rank must be at least 1, not 0", refusal(() -> Arguments.none().with(RANK, 0)));
    assertEquals(
        "rank must be at most 9, not 10",
        refusal(() -> Arguments.none().with("rank", 10).get(RANK)));
    assertEquals("rank is missing", refusal(() -> Arguments.none().get(RANK)));
    assertEquals(
        "rank must be of type Integer",
        refusal(() -> Arguments.none().with("rank", "x").get(RANK)));
    assertEquals(
        "kind must be one of a, b, not c",
        refusal(() -> Arguments.none().with(Parameter.text("kind", "", "a", "b"), "c")));
    assertEquals(
        "x must be a finite number, not NaN",
        refusal(() -> Arguments.none().with(Parameter.real("x", ""), Double.NaN)));
  }

  @Test
  void settingsAreCopiedNotChanged() {
    Settings first = Settings.defaults().withSeed(3).withMethod("gfw");
    Settings second = first.withSeed(4);
    assertEquals(List.of(3L, 4L, "gfw"), List.of(first.seed(), second.seed(), second.method()));
  }

  private static String refusal(Runnable action) {
    return assertThrows(InputException.class, action::run).getMessage();
  }
}
