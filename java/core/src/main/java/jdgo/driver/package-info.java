/** Internal. Takes a run from its input, through the stopping criteria, to its result. */
package jdgo.driver;
