/** Internal. DIRECT_auto and its methods. */
package jdgo.auto;
