/** Internal. Spreads points over workers: threads, processes or the cores of a cluster. */
package jdgo.parallel;
