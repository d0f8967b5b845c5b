package org.greedyfw.itests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import java.util.Set;
import java.util.spi.ToolProvider;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.greedyfw.api.Settings;
import org.greedyfw.api.UnavailableException;
import org.greedyfw.api.command.ProblemType;
import org.greedyfw.api.data.Graph;
import org.greedyfw.api.solve.Solver;
import org.greedyfw.maxcut.CutOptions;
import org.greedyfw.maxcut.MaxCut;
import org.greedyfw.maxcut.Partition;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.ServiceRegistration;
import org.osgi.test.common.annotation.InjectBundleContext;
import org.osgi.test.common.annotation.InjectService;
import org.osgi.test.junit5.context.BundleContextExtension;
import org.osgi.test.junit5.service.ServiceExtension;

/** The bundles find each other, and react to services that come and go. */
@ExtendWith({BundleContextExtension.class, ServiceExtension.class})
public class ServicesTest {
  private static final Graph TRIANGLE =
      Graph.builder(3).addEdge(0, 1, 1).addEdge(1, 2, 1).addEdge(0, 2, 1).build();

  @InjectBundleContext BundleContext context;

  @InjectService(filter = "(gfw.name=gfw)", timeout = 30_000)
  ToolProvider commandLine;

  @Test
  void theTypedServiceSolvesOnTheKernelsThatTheHostAllows(
      @InjectService(timeout = 30_000) MaxCut maxCut) {
    for (String method : List.of("auto", "gfw", "gfw-rtr")) {
      Partition cut =
          maxCut.solve(TRIANGLE, CutOptions.defaults(), Settings.defaults().withMethod(method));
      assertEquals(2, cut.value());
      assertEquals(2.25, cut.bound(), 3e-5);
      assertEquals(context.getProperty("expected.kernel"), cut.relaxation().kernel());
    }
  }

  @Test
  void aThirdPartyProblemIsACommandForAsLongAsItIsRegistered(@InjectService Solver solver) {
    ServiceRegistration<ProblemType> registration =
        context.registerService(ProblemType.class, new FarthestCorner(solver), null);
    assertTrue(
        run("corner", "--size", "5", "--json")
            .matches("(?s)0 .*\"status\":\"converged\".*\"objective\":5.0.*"));
    assertTrue(run("list").contains("corner"));
    registration.unregister();
    assertTrue(run("corner").startsWith("2 gfw: 'corner' is not a command"));
  }

  @Test
  void aMethodIsGoneWhileItsBundleIsStopped(@InjectService MaxCut maxCut) throws BundleException {
    Settings rtr = Settings.defaults().withMethod("rtr");
    bundle("method.riemannian").stop();
    try {
      assertThrows(
          UnavailableException.class, () -> maxCut.solve(TRIANGLE, CutOptions.defaults(), rtr));
    } finally {
      bundle("method.riemannian").start();
    }
    assertEquals(2, maxCut.solve(TRIANGLE, CutOptions.defaults(), rtr).value());
  }

  @Test
  void aProblemLeavesAndReturnsWithTheEngineThatItNeeds() throws BundleException {
    bundle("engine.low.rank").stop();
    try {
      assertNull(context.getServiceReference(MaxCut.class));
      assertTrue(run("maxcut", "--help").startsWith("2 "));
    } finally {
      bundle("engine.low.rank").start();
    }
    assertTrue(run("maxcut", "--help").startsWith("0 Usage: gfw maxcut"));
  }

  @Test
  void onlyTheApiAndTheTypedServicesAreExported() {
    Set<String> exporters =
        Stream.of(context.getBundles())
            .filter(bundle -> bundle.getHeaders().get(Constants.EXPORT_PACKAGE) != null)
            .map(Bundle::getSymbolicName)
            .filter(name -> name.startsWith("org.greedyfw."))
            .collect(Collectors.toSet());
    assertEquals(
        Set.of(
            "org.greedyfw.api",
            "org.greedyfw.problem.maxcut",
            "org.greedyfw.problem.spca",
            "org.greedyfw.problem.recovery",
            "org.greedyfw.problem.composed"),
        exporters);
  }

  private Bundle bundle(String name) {
    return Stream.of(context.getBundles())
        .filter(bundle -> bundle.getSymbolicName().equals("org.greedyfw." + name))
        .findFirst()
        .orElseThrow();
  }

  /** The exit code, a space, and all that was printed. */
  private String run(String... words) {
    StringWriter text = new StringWriter();
    PrintWriter writer = new PrintWriter(text);
    return commandLine.run(writer, writer, words) + " " + text;
  }
}
