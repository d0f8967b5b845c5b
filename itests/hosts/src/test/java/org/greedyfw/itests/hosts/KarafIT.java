package org.greedyfw.itests.hosts;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledForJreRange;
import org.junit.jupiter.api.io.TempDir;

@EnabledForJreRange(maxVersion = 21, disabledReason = "Karaf 4.4 needs an earlier JDK")
class KarafIT {
  @TempDir Path home;

  @Test
  void theFeaturesInstallFromTheArchiveAndSolve() throws Exception {
    Path kar = Built.ROOT.resolve("features/karaf/target/gfw-" + Built.VERSION + "-karaf.kar");
    try (Karaf karaf = new Karaf(home)) {
      karaf.await("feature:list -i", "KAR");
      karaf.await("kar:list", "KAR Name");
      karaf.type("kar:install " + kar.toUri());
      karaf.type("feature:install gfw-maxcut");
      karaf.type("bundle:install -s " + Built.PROBE.toUri());
      assertShows(Built.answer("maxcut", "vector"), karaf.type("probe:solve maxcut"));
      String bundles = karaf.type("bundle:list -s");
      assertShows("org.greedyfw.core", bundles);
      assertFalse(bundles.matches("(?s).*greedyfw[.](oracle.polytope|jcuda|cli).*"), bundles);

      karaf.type("feature:install gfw-spca gfw-recovery gfw-solve gfw-sync gfw-cuda gfw-shell");
      // The probe's optional imports are wired only when it resolves anew.
      karaf.type("bundle:update gfw-itests-hosts");
      for (String family : Built.FAMILIES) {
        assertShows(Built.answer(family, "vector"), karaf.type("probe:solve " + family));
      }
      theCommandWorksInTheConsole(karaf);
    }
  }

  private void theCommandWorksInTheConsole(Karaf karaf) throws Exception {
    Files.writeString(home.resolve("path.txt"), "a b\nb c\n");
    assertShows("\"cut\":2", karaf.type("gfw maxcut path.txt --tol 1e-7 --json --out cut.csv"));
    assertEquals("vertex,side\na,0\nb,1\nc,0\n", Files.readString(home.resolve("cut.csv")));
    assertShows("--nonzeros", karaf.type("gfw generate signals --help"));
    assertShows("--noisy", karaf.type("gfw experiment recovery --help"));
    assertShows("cuda", karaf.type("gfw list"));
    assertShows("Usage: gfw spca", karaf.type("gfw spca --help"));
    assertShows("/007: ", karaf.type("gfw maxcut 007"));
    assertShows("code 2", karaf.type("echo code $gfw_exit"));
  }

  private static void assertShows(String text, String shown) {
    assertTrue(shown.contains(text), shown);
  }
}
