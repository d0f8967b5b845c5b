package org.greedyfw.api.command;

import org.greedyfw.api.Status;

/** An outcome as plain values, which outlive the workspace. */
record RunOutcome(
    Status status,
    String method,
    String backend,
    String kernel,
    long iterations,
    double objective,
    double seconds)
    implements Outcome {}
