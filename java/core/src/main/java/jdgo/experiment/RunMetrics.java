package jdgo.experiment;

import jdgo.driver.Driver;
import jdgo.evaluation.Evaluator;
import jdgo.evaluation.RunContext;
import jdgo.model.DgoException;
import jdgo.model.SearchException;
import jdgo.model.Stop;

/** What was measured of one run. NaN stands for what is unknown or never happened. */
public final class RunMetrics {
  /** The stop reason when the solver refuses the problem. */
  static final String REFUSED = "refused";

  /** The stop reason when an exception ends the run. */
  static final String ERROR = "error";

  final double evaluations;
  final double firstHit;
  final double iterations;
  final double fMin;
  final double seconds;
  final String stop;
  final String note;

  /** The note is empty unless an error ended the run. */
  public RunMetrics(
      double evaluations,
      double firstHit,
      double iterations,
      double fMin,
      double seconds,
      String stop,
      String note) {
    this.evaluations = evaluations;
    this.firstHit = firstHit;
    this.iterations = iterations;
    this.fMin = fMin;
    this.seconds = seconds;
    this.stop = stop;
    this.note = note;
  }

  /** A run that never began. */
  static RunMetrics refusal(DgoException reason) {
    return new RunMetrics(0, Double.NaN, 0, Double.NaN, 0, REFUSED, reason.getMessage());
  }

  /** Makes the run and measures it. An error becomes a stop reason, so the benchmark goes on. */
  static RunMetrics of(Driver driver) {
    RunContext run = driver.state();
    double[] firstHit = {Double.NaN};
    Evaluator.Listener noteHit =
        (batch, i) -> {
          if (Double.isNaN(firstHit[0]) && run.isOnTarget()) {
            firstHit[0] = (double) run.evaluations();
          }
        };
    run.evaluator().listen(noteHit);
    String stop = ERROR;
    String note = "";
    try {
      stop = driver.run().stop().word();
    } catch (DgoException e) {
      stop = e instanceof SearchException ? ERROR : REFUSED;
      note = e.getMessage();
    } catch (RuntimeException | StackOverflowError e) {
      note = e.toString();
    } catch (OutOfMemoryError e) {
      stop = Stop.MEMORY.word();
    }
    double at = firstHit[0];
    return new RunMetrics(
        (double) run.evaluations(), at, run.iterations(), run.fMin(), run.seconds(), stop, note);
  }
}
