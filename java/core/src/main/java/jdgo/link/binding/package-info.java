/**
 * Internal: the classes that use JNA and JavaCPP. Only {@link jdgo.link.NativeLoader} loads them.
 */
package jdgo.link.binding;
