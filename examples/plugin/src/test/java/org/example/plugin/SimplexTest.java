package org.example.plugin;

import java.util.Arrays;
import org.greedyfw.api.Arguments;
import org.greedyfw.api.compute.Backend;
import org.greedyfw.api.solve.OracleType;
import org.greedyfw.embedded.Gfw;
import org.greedyfw.testkit.OracleContract;
import org.junit.jupiter.api.AfterAll;

class SimplexTest extends OracleContract {
  private static final Gfw GFW = Gfw.start();

  @AfterAll
  static void stop() {
    GFW.close();
  }

  @Override
  protected Backend backend() {
    return GFW.service(Backend.class, "cpu");
  }

  @Override
  protected OracleType type() {
    return new Simplex();
  }

  @Override
  protected Arguments arguments() {
    return Arguments.none().with("dimension", 7);
  }

  @Override
  protected boolean isFeasible(double[] x) {
    return Arrays.stream(x).allMatch(v -> v >= 0) && Math.abs(Arrays.stream(x).sum() - 1) < 1e-12;
  }
}
