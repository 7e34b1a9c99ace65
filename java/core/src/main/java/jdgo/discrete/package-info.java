/** Internal. A local search among discrete and mixed points, led by quadratic models. */
package jdgo.discrete;
