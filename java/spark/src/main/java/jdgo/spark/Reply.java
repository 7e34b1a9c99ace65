package jdgo.spark;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import jdgo.evaluation.PointException;
import jdgo.evaluation.RawBatch;
import jdgo.model.DgoException;

/** The answers to the first points of a {@link Job}, and what was thrown after them, if any. */
final class Reply implements Serializable {
  private static final long serialVersionUID = 1L;

  private final ArrayList<Answer> answers = new ArrayList<>();
  private final RuntimeException failure;

  Reply(RawBatch query, RuntimeException thrown) {
    for (int i = 0; i < query.size() && query.isAnswered(i); i++) {
      answers.add(new Answer(query, i));
    }
    this.failure = portable(thrown);
  }

  /** The user's exception may hold what cannot be serialized, so only its words travel. */
  private static RuntimeException portable(RuntimeException thrown) {
    if (thrown instanceof PointException) {
      Throwable words = new Words(thrown.getCause().toString());
      return new PointException(((PointException) thrown).point(), words);
    }
    if (thrown instanceof DgoException) {
      String kind = ((DgoException) thrown).kind();
      return new DgoException(kind, thrown.getMessage());
    }
    return null;
  }

  /** Answers the points from {@code first} on and says how many, or then throws the failure. */
  int store(RawBatch query, int first) {
    for (int k = 0; k < answers.size(); k++) {
      answers.get(k).store(query, first + k);
    }
    if (failure != null) {
      throw failure;
    }
    return answers.size();
  }

  private static final class Answer implements Serializable {
    private static final long serialVersionUID = 1L;

    private final Double value;
    private final double[] g;
    private final double[] h;
    private final String error;

    Answer(RawBatch query, int i) {
      int inequalities = query.shape().inequalities();
      value = query.hasValue(i) ? query.value(i) : null;
      g = query.hasConstraints(i) ? slice(query, i, 0, inequalities) : null;
      h = slice(query, i, inequalities, query.shape().equalities());
      error = query.error(i);
    }

    private static double[] slice(RawBatch query, int i, int first, int length) {
      double[] part = new double[length];
      Arrays.setAll(part, k -> query.constraint(i, first + k));
      return part;
    }

    void store(RawBatch query, int i) {
      if (value != null) {
        query.setValue(i, value);
      }
      if (g != null) {
        query.setConstraints(i, g, h);
      }
      if (error != null) {
        query.fail(i, error);
      }
    }
  }

  /** Prints as the exception that it stands for. */
  @SuppressWarnings("OverrideThrowableToString")
  private static final class Words extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Words(String text) {
      super(text);
    }

    @Override
    public String toString() {
      return getMessage();
    }
  }
}
