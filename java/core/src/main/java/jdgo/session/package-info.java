/**
 * Internal. Lets a caller evaluate the points of a search. Java cannot call a host's function or an
 * experiment, so the search runs on its own thread, and waits while the caller fetches points and
 * returns values.
 */
package jdgo.session;
