/**
 * Internal. The DIRECT iteration (select, sample, divide), and the hooks by which its variants
 * differ.
 */
package jdgo.direct;
