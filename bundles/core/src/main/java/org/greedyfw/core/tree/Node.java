package org.greedyfw.core.tree;

/** An open subproblem. */
record Node<N>(N subproblem, double bound, long bytes) {}
