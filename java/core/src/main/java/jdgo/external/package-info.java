/**
 * Internal: objectives outside Java, which are commands and compiled libraries. An {@link
 * jdgo.external.ExternalSpec} describes one and builds it. Several threads may call it at once.
 */
package jdgo.external;
