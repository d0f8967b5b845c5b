package org.greedyfw.indexer;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.jar.Manifest;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Element;

/** From descriptions of components, through manifests, to the index. */
class StartUpIndexTest {
  private static final String PROBLEM = "org.greedyfw.api.command.ProblemType";

  @Test
  void aCommandStartsWhatItNeedsAndNoMore() throws IOException {
    List<IndexedBundle> bundles =
        List.of(
            bundle(
                "front",
                "",
                offer("Front", "") + refer("Files", "", "") + refer("Set", "", "0..n")),
            bundle("files", "", offer("Files", "")),
            bundle("solver", "", offer("Solver", "") + refer("Method", "", "0..n")),
            bundle("method", "--method", offer("Method", "slow")),
            bundle("ball", "", offer("Set", "ball")),
            bundle("box", "", offer("Set", "box")),
            bundle(
                "narrow",
                "",
                offer(PROBLEM, "one thing")
                    + refer("Solver", "", "")
                    + refer("Set", "(gfw.name=ball)", "")),
            bundle("wide", "", offer(PROBLEM, "any") + refer("Set", "", "0..n")));
    assertEquals(
        "{ball=[any, one], box=[any], method=[--method], narrow=[one], solver=[one], wide=[any]}",
        StartUpIndex.index(bundles).toString());
  }

  @Test
  void aCommandThatHidesItsNameFailsTheBuild() {
    assertThrows(IllegalArgumentException.class, () -> bundle("nameless", "", offer(PROBLEM, "")));
  }

  private static String offer(String type, String name) {
    return (name.isEmpty() ? "" : "<property name='gfw.name' value='" + name + "'/>")
        + "<service><provide interface='"
        + (type.contains(".") ? "" : "org.greedyfw.")
        + type
        + "'/></service>";
  }

  private static String refer(String type, String target, String cardinality) {
    return "<reference interface='org.greedyfw.%s' target='%s' cardinality='%s'/>"
        .formatted(type, target, cardinality);
  }

  private static IndexedBundle bundle(String name, String startOn, String component)
      throws IOException {
    List<Element> components =
        List.of(
            Xml.read(
                new ByteArrayInputStream(
                    ("<component>" + component + "</component>")
                        .getBytes(StandardCharsets.UTF_8))));
    Manifest manifest = new Manifest();
    Map.of(
            "Bundle-SymbolicName",
            name,
            "GFW-Start-On",
            startOn,
            "Provide-Capability",
            String.join(",", ServiceCapabilities.capabilities(components)),
            "Require-Capability",
            String.join(",", ServiceCapabilities.requirements(components, Set.of())))
        .forEach(
            (header, value) -> {
              if (!value.isEmpty()) {
                manifest.getMainAttributes().putValue(header, value);
              }
            });
    return new IndexedBundle(name, manifest);
  }
}
