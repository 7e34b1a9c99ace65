package jdgo.app;

import java.io.Serializable;
import jdgo.evaluation.Backend;

/** How any process that sees the same files makes a source for the user's function. */
@FunctionalInterface
public interface BackendFactory extends Serializable {
  /** A new source, for one thread at a time. */
  Backend build();
}
