package org.greedyfw.maxcut.relaxation;

import org.greedyfw.api.compute.Factorisations;
import org.greedyfw.api.solve.ObjectiveType;
import org.greedyfw.api.solve.OracleType;
import org.greedyfw.api.solve.Solver;

/** What the relaxation takes from other bundles. */
record Services(
    Solver solver, ObjectiveType trace, OracleType spheres, Factorisations factorisations) {}
