/**
 * Internal. Counts and stores evaluations. An algorithm fills a {@link jdgo.evaluation.Batch} and
 * hands it to the {@link jdgo.evaluation.Evaluator}, which enforces the budget, tracks the
 * incumbent and asks a {@link jdgo.evaluation.Backend} for the values.
 */
package jdgo.evaluation;
