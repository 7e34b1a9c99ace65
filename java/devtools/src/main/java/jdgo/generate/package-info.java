/** Writes the files that follow from the catalog, for tools/generate. */
package jdgo.generate;
