package org.greedyfw.itests.examples;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The code in the guides is that of the examples, which are built and run. */
class GuidesIT {
  private static final Path ROOT = Path.of(System.getProperty("gfw.root"));

  @ParameterizedTest
  @ValueSource(strings = {"plugins.md", "embedding.md", "../README.md"})
  void everyListingIsPartOfAnExample(String page) throws IOException {
    StringBuilder sources = new StringBuilder();
    try (Stream<Path> files = Files.walk(ROOT.resolve("examples"))) {
      for (Path file :
          files.filter(path -> path.toString().matches(".*([.]java|[.]json|pom.xml)")).toList()) {
        sources.append(squeeze(Files.readString(file)));
      }
    }
    List<String> listings =
        Pattern.compile("(?s)```(?:java|xml|json)\n(.*?)```")
            .matcher(Files.readString(ROOT.resolve("docs").resolve(page)))
            .results()
            .map(match -> match.group(1))
            .toList();
    assertFalse(listings.isEmpty());
    listings.forEach(listing -> assertTrue(sources.indexOf(squeeze(listing)) >= 0, listing));
  }

  private static String squeeze(String code) {
    return code.replaceAll("\\s+", "");
  }
}
