/**
 * The test and engineering problems of the DGO toolbox paper, its suites, and BBOB's functions.
 *
 * <p>The paper's formulas are in this package, a file for each family. Bounds, minima and
 * descriptions are in the resource {@code problems.json}. The choice of problems and their numbers
 * come from DIRECTLib and DIRECTGOLib, by Linas Stripinis and Remigijus Paulavičius.
 *
 * <p>Do not reorder or simplify a formula: the last bit of a value breaks ties in a search, and so
 * decides whether a run gives the published count.
 */
package jdgo.library;
