/**
 * Internal: functions outside Java, which are commands and compiled libraries. A {@link
 * jdgo.external.ExternalSpec} describes one and makes it. Any number of threads may call it.
 */
package jdgo.external;
