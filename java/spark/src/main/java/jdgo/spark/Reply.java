package jdgo.spark;

import java.io.Serializable;
import java.util.ArrayList;
import jdgo.evaluation.OutputKind;
import jdgo.evaluation.PointException;
import jdgo.evaluation.QueueBackend;
import jdgo.evaluation.RawBatch;
import jdgo.model.DgoException;

/** The answers to the first points of a {@link Job}, and what was thrown after them, if any. */
final class Reply implements Serializable {
  private static final long serialVersionUID = 1L;

  private final ArrayList<Answer> answers = new ArrayList<>();
  private final RuntimeException failure;

  Reply(RawBatch batch, RuntimeException thrown) {
    for (int i = 0; i < batch.size() && batch.isAnswered(i); i++) {
      answers.add(new Answer(batch, i));
    }
    this.failure = portable(thrown);
  }

  /** The user's exception may hold what cannot be serialized, so only its text is sent. */
  private static RuntimeException portable(RuntimeException thrown) {
    if (thrown instanceof PointException) {
      Throwable words = new RemoteException(thrown.getCause().toString());
      return new PointException(((PointException) thrown).point(), words);
    }
    if (thrown instanceof DgoException) {
      String kind = ((DgoException) thrown).kind();
      return new DgoException(kind, thrown.getMessage());
    }
    return null;
  }

  /** Answers the first points of the queue and returns how many, or then throws the failure. */
  int store(QueueBackend queue) {
    for (int k = 0; k < answers.size(); k++) {
      answers.get(k).store(queue.batch(), queue.index(k));
    }
    if (failure != null) {
      throw failure;
    }
    return answers.size();
  }

  private static final class Answer implements Serializable {
    private static final long serialVersionUID = 1L;

    private final double[][] outputs = new double[OutputKind.ALL.size()][];
    private final String error;

    Answer(RawBatch batch, int i) {
      for (OutputKind output : OutputKind.ALL) {
        outputs[output.index] = batch.has(i, output) ? batch.get(i, output) : null;
      }
      error = batch.error(i);
    }

    void store(RawBatch batch, int i) {
      for (OutputKind output : OutputKind.ALL) {
        if (outputs[output.index] != null) {
          batch.set(i, output, outputs[output.index]);
        }
      }
      if (error != null) {
        batch.fail(i, error);
      }
    }
  }

  /** Prints as the exception that it stands for. */
  @SuppressWarnings("OverrideThrowableToString")
  private static final class RemoteException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    RemoteException(String text) {
      super(text);
    }

    @Override
    public String toString() {
      return getMessage();
    }
  }
}
