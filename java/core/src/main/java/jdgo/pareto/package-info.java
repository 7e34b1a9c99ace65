/** Internal. Finds and measures the Pareto front of several objectives. */
package jdgo.pareto;
