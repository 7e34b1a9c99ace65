/** Compares solvers on generated problems and on BBOB, for tools/study. */
package jdgo.study;
