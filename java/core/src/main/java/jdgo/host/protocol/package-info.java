/** Internal. Encodes the values that pass between Java and MATLAB or Octave. */
package jdgo.host.protocol;
