/**
 * Internal. What the driver requires of a search, and how several methods share its evaluations.
 */
package jdgo.search;
