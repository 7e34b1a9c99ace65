/** Finds the standard errors of a fit's parameters, and reports what the data cannot tell. */
package jdgo.fit;
