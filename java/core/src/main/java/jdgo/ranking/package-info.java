/**
 * Internal: finds the best region of each size group. A ranking keeps its own index and observes
 * the partition, so no iteration scans all regions.
 */
package jdgo.ranking;
