package org.greedyfw.itests.hosts;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** What the build made, and the answers that the probe must give. */
final class Built {
  static final String VERSION = System.getProperty("gfw.version");
  static final Path ROOT = Path.of(System.getProperty("gfw.root")).normalize();
  static final Path TARGET = ROOT.resolve("itests/hosts/target");
  static final Path PROBE = TARGET.resolve("gfw-itests-hosts-" + VERSION + ".jar");
  static final List<String> FAMILIES = List.of("maxcut", "spca", "recovery", "composed", "sync");

  private static final Map<String, Integer> OPTIMA =
      Map.of("maxcut", 4, "spca", 5, "recovery", 6, "composed", 7, "sync", 8);

  private Built() {}

  static String answer(String family, String kernel) {
    return family + " " + OPTIMA.get(family) + ".000000 " + kernel;
  }
}
