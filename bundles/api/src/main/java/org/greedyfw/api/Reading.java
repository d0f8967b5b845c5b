package org.greedyfw.api;

/** The state of a run at one iterate, as plain values. */
record Reading(long iteration, double seconds, double objective, double gap, double step)
    implements Progress {}
