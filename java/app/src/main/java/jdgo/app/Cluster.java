package jdgo.app;

import java.io.File;
import java.util.List;
import jdgo.evaluation.Backend;

/** A service that evaluates on other machines. Spark's lives in a module of its own. */
public interface Cluster {
  /**
   * A source that connects at its first query.
   *
   * @param jars the user's, which the workers need
   * @param most the most points under way at once; infinity for as many as the cluster has cores
   */
  Backend source(String master, BackendFactory blueprint, List<File> jars, double most);
}
