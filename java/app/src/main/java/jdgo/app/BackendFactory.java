package jdgo.app;

import java.io.Serializable;
import jdgo.evaluation.Backend;

/** Builds a backend for the user's function, in any process that sees the same files. */
@FunctionalInterface
public interface BackendFactory extends Serializable {
  /** A new backend, for one thread at a time. */
  Backend build();
}
