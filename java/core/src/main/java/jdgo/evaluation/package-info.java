/**
 * Internal: how points get their values. An algorithm fills a {@link jdgo.evaluation.Batch} and
 * hands it to the {@link jdgo.evaluation.Evaluator}, which keeps the budget and the best point, and
 * asks a {@link jdgo.evaluation.Backend}: Java functions, a host, a journal or a cluster.
 */
package jdgo.evaluation;
