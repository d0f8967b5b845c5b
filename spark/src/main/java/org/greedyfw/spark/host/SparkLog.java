package org.greedyfw.spark.host;

import org.apache.logging.log4j.Level;
import org.apache.logging.log4j.core.LoggerContext;
import org.apache.logging.log4j.core.config.builder.api.ConfigurationBuilder;
import org.apache.logging.log4j.core.config.builder.api.ConfigurationBuilderFactory;
import org.apache.logging.log4j.core.config.builder.impl.BuiltConfiguration;
import org.apache.spark.SparkConf;

/** Keeps Spark's default log, of twenty lines a product, out of the way of GFW's notes. */
final class SparkLog {
  /** It says that no executor is to be had, and that one was lost, each in a line. */
  private static final String SCHEDULER = "org.apache.spark.scheduler.TaskSchedulerImpl";

  private SparkLog() {}

  /** An installation's own log4j2 file stays in force, and so does {@code spark.log.level}. */
  static void quieten() {
    // Spark loads its defaults before its first line, which would undo what follows.
    new SparkConf().initializeLogIfNecessary(false, true);
    LoggerContext context = LoggerContext.getContext(false);
    String source = context.getConfiguration().getConfigurationSource().getLocation();
    if (source != null && source.endsWith("log4j2-defaults.properties")) {
      context.reconfigure(quiet());
    }
  }

  private static BuiltConfiguration quiet() {
    ConfigurationBuilder<BuiltConfiguration> log =
        ConfigurationBuilderFactory.newConfigurationBuilder();
    return log.add(
            log.newAppender("err", "Console")
                .addAttribute("target", "SYSTEM_ERR")
                .add(log.newLayout("PatternLayout").addAttribute("pattern", "spark: %m%n")))
        .add(log.newRootLogger(Level.OFF).add(log.newAppenderRef("err")))
        .add(log.newLogger(SCHEDULER, Level.WARN))
        .build(false);
  }
}
