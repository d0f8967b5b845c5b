package org.greedyfw.sync.solver;

import org.greedyfw.api.Status;
import org.greedyfw.sync.PoseEstimate;
import org.greedyfw.sync.PoseGraph;

/** The finished synchronisation. */
record Estimate(
    Status status,
    String method,
    String backend,
    String kernel,
    long iterations,
    double objective,
    double seconds,
    PoseGraph graph,
    double lowerBound,
    double gap,
    boolean isProved,
    boolean hasRelaxationGap,
    int rank,
    int parts)
    implements PoseEstimate {}
