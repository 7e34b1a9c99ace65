/** Internal. Evaluates the user's functions in worker processes of MATLAB or Octave. */
package jdgo.host.worker;
