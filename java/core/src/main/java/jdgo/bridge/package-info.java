/**
 * Internal: what {@code .m} code calls. The rules come from what both hosts can do:
 *
 * <ul>
 *   <li>Only vectors of two or more doubles, double scalars and strings go in, and only {@code
 *       double[]} comes out. No method is overloaded. Anything richer travels in a {@link
 *       jdgo.host.protocol.ValueCodec}.
 *   <li>No call on a search waits longer than 0.1 s, because a host notices Ctrl-C only between
 *       calls.
 *   <li>Errors and text to print come back as data, and the host raises or prints them.
 * </ul>
 */
package jdgo.bridge;
