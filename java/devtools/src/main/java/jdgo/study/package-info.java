/** Compares solvers on generated problems, for tools/study. */
package jdgo.study;
