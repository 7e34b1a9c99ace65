/** Internal. Fits models of the objective to evaluated points. */
package jdgo.surrogate;
