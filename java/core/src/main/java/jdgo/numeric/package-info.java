/** Internal. Vector arithmetic and random numbers that give the same bits on every JDK. */
package jdgo.numeric;
