package org.greedyfw.itests.probe;

import java.util.Locale;
import java.util.Objects;
import java.util.stream.IntStream;
import org.greedyfw.api.Settings;
import org.greedyfw.api.data.DenseMatrix;
import org.greedyfw.api.data.Graph;
import org.greedyfw.api.data.NamedMatrix;
import org.greedyfw.api.data.Polyhedron;
import org.greedyfw.api.data.Program;
import org.greedyfw.api.search.Solution;
import org.greedyfw.api.search.Starts;
import org.greedyfw.composed.ConcavePrograms;
import org.greedyfw.maxcut.CutOptions;
import org.greedyfw.maxcut.MaxCut;
import org.greedyfw.maxcut.Partition;
import org.greedyfw.recovery.Recovery;
import org.greedyfw.recovery.RecoveryOptions;
import org.greedyfw.recovery.SparseRecovery;
import org.greedyfw.spca.SparseComponents;
import org.greedyfw.spca.SparsePca;
import org.greedyfw.spca.SpcaOptions;
import org.greedyfw.sync.Measurement;
import org.greedyfw.sync.Pose;
import org.greedyfw.sync.PoseEstimate;
import org.greedyfw.sync.PoseGraph;
import org.greedyfw.sync.PoseSync;
import org.greedyfw.sync.SyncOptions;
import org.osgi.framework.BundleContext;
import org.osgi.util.tracker.ServiceTracker;

/**
 * A problem of each family with a known answer. Only the classes of the one asked for are loaded.
 */
final class Problems {
  private Problems() {}

  static String solve(String family, BundleContext context) {
    return switch (family) {
      case "maxcut" -> pentagon(service(context, MaxCut.class));
      case "spca" -> correlatedPair(service(context, SparsePca.class));
      case "recovery" -> spike(service(context, SparseRecovery.class));
      case "composed" -> farCorner(service(context, ConcavePrograms.class));
      case "sync" -> disagreement(service(context, PoseSync.class));
      default -> throw new IllegalArgumentException(family + " is no family");
    };
  }

  /** An odd cycle leaves one edge uncut: 4. */
  private static String pentagon(MaxCut service) {
    Graph.Builder graph = Graph.builder(5);
    IntStream.range(0, 5).forEach(vertex -> graph.addEdge(vertex, (vertex + 1) % 5, 1));
    Partition cut = service.solve(graph.build(), CutOptions.defaults(), Settings.defaults());
    return line("maxcut", cut.value(), cut.relaxation().kernel());
  }

  /** The first two variables together have variance 3 + 2, more than the third alone: 5. */
  private static String correlatedPair(SparsePca service) {
    DenseMatrix covariance = DenseMatrix.of(new double[][] {{3, 2, 0}, {2, 3, 0}, {0, 0, 4}});
    SparseComponents found =
        service.ofCovariance(
            NamedMatrix.of(covariance), SpcaOptions.ofCardinality(2), Settings.defaults());
    return line("spca", found.objective(), found.kernel());
  }

  /** The third column alone explains the measurements, with the weight 6. */
  private static String spike(SparseRecovery service) {
    DenseMatrix matrix = DenseMatrix.of(new double[][] {{1, 0, 1}, {0, 1, 1}});
    Recovery found =
        service.recover(
            matrix, DenseMatrix.column(6, 6), RecoveryOptions.defaults(), Settings.defaults());
    return line("recovery", found.signals().get(0).values()[2], found.kernel());
  }

  /** The greatest x + 2y with x + y ≤ 4 in the box from 0 to 3 is at (1, 3): 7. */
  private static String farCorner(ConcavePrograms service) {
    Polyhedron region =
        Polyhedron.of(DenseMatrix.of(new double[] {1, 1}), new double[] {0}, new double[] {4})
            .withBounds(new double[2], new double[] {3, 3});
    Program program = Program.maximising(new double[] {1, 2}, region);
    Solution found = service.solve(program, Starts.defaults(), Settings.defaults());
    return line("composed", found.objective(), found.kernel());
  }

  /** A step is measured as 0 and as 4, so the best fit misses each by 2: 8. */
  private static String disagreement(PoseSync service) {
    PoseGraph graph =
        PoseGraph.builder(2)
            .addMeasurement(Measurement.weighted(0, 1, Pose.planar(0, 0, 0), 1, 1))
            .addMeasurement(Measurement.weighted(0, 1, Pose.planar(4, 0, 0), 1, 1))
            .build();
    PoseEstimate found = service.solve(graph, SyncOptions.defaults(), Settings.defaults());
    return line("sync", found.objective(), found.kernel());
  }

  private static String line(String family, double value, String kernel) {
    return String.format(Locale.ROOT, "%s %.6f %s", family, value, kernel);
  }

  /** The tracker stays open, so that the service is in use until the bundle stops. */
  private static <T> T service(BundleContext context, Class<T> type) {
    ServiceTracker<T, T> tracker = new ServiceTracker<>(context, type, null);
    tracker.open();
    try {
      return Objects.requireNonNull(tracker.waitForService(60_000), "no service " + type.getName());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException(e);
    }
  }
}
