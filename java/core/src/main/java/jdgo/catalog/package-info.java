/** Internal. Names the algorithms, and composes each from the parts in earlier packages. */
package jdgo.catalog;
