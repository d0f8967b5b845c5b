package org.greedyfw.engine.lowrank;

import org.greedyfw.api.compute.Factorisations;
import org.greedyfw.api.solve.Solver;

/** What the engine takes from other bundles. */
record Services(Solver solver, Factorisations factorisations) {}
