/** Internal. Lets a partition sample only points that meet linear inequalities. */
package jdgo.linear;
