/**
 * Internal: access to native code. Only {@code jdgo.link.binding} refers to JNA and JavaCPP, so
 * both load when first needed, and never conflict with a host's own versions.
 */
package jdgo.link;
