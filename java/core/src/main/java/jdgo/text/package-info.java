/** Internal: formatting and decoding of text. */
package jdgo.text;
