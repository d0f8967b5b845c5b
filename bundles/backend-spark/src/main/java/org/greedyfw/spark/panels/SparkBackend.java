package org.greedyfw.spark.panels;

import java.util.Optional;
import java.util.stream.Stream;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.SparkSession;
import org.greedyfw.api.Named;
import org.greedyfw.api.UnavailableException;
import org.greedyfw.api.Workers;
import org.greedyfw.api.compute.Backend;
import org.greedyfw.api.compute.Workspace;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/**
 * Products on the executors of the running Spark session, with the blocks on the driver's CPU. It
 * is the backend of data that the executors have read, and is otherwise used only by name.
 */
@Component(service = Backend.class, property = Named.NAME_PROPERTY + "=" + SparkBackend.NAME)
public final class SparkBackend implements Backend {
  /** Its name. */
  public static final String NAME = "spark";

  /**
   * The driver multiplies with a smaller matrix of its own in less time than a job takes to start.
   */
  private static final long LEAST_SHIPPED = 1 << 23;

  private final Backend cpu;
  private final long leastShipped;

  /** Takes the backend of the blocks. */
  @Activate
  public SparkBackend(@Reference(target = "(" + Named.NAME_PROPERTY + "=cpu)") Backend cpu) {
    this(cpu, LEAST_SHIPPED);
  }

  SparkBackend(Backend cpu, long leastShipped) {
    this.cpu = cpu;
    this.leastShipped = leastShipped;
  }

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public String summary() {
    return "Products with dense matrices on the executors of Apache Spark";
  }

  @Override
  public int rating(long entries, int columns) {
    return -1;
  }

  @Override
  public Optional<String> unavailableReason() {
    return context().isPresent()
        ? Optional.empty()
        : Optional.of(
            "no Spark session is running yet; gfw-spark.jar starts one for its first file");
  }

  @Override
  public Workspace open(Workers workers) {
    JavaSparkContext context =
        context().orElseThrow(() -> new UnavailableException("no Spark session is running"));
    return new SparkWorkspace(context, cpu.open(workers), leastShipped);
  }

  /** A process has one context, which all its sessions share. */
  private static Optional<JavaSparkContext> context() {
    return Stream.of(SparkSession.getActiveSession(), SparkSession.getDefaultSession())
        .filter(session -> session.isDefined())
        .findFirst()
        .map(session -> JavaSparkContext.fromSparkContext(session.get().sparkContext()));
  }
}
