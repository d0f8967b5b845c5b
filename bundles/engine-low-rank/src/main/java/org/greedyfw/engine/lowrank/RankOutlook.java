package org.greedyfw.engine.lowrank;

/** What can be said of a rank before iterating at it. */
enum RankOutlook {
  FIXED,
  PROBABLY_ENOUGH,
  PROBABLY_TOO_LOW
}
