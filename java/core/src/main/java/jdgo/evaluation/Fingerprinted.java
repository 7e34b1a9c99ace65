package jdgo.evaluation;

import java.util.Map;

/** A function that can describe what it depends on, so that a journal notices when that changes. */
public interface Fingerprinted {
  /** For each thing that the function depends on: its name in a message, and a short hash of it. */
  Map<String, String> fingerprint();
}
