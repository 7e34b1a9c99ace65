/** Internal. Maps the unit cube, in which algorithms work, to the user's variables. */
package jdgo.space;
