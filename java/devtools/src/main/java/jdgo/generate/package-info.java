/** Generates the .m functions and the list of algorithms from the catalog, for tools/generate. */
package jdgo.generate;
