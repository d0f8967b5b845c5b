package org.greedyfw.experiments.race;

import java.util.OptionalDouble;

/** One line of a comparison: a method, and its shift if it takes one. */
record Entrant(String label, String method, OptionalDouble shift) {}
