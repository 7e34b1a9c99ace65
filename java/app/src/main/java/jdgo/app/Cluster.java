package jdgo.app;

import java.io.File;
import java.util.List;
import jdgo.evaluation.Backend;

/** A service that evaluates on other machines. Spark's lives in a module of its own. */
public interface Cluster {
  /**
   * A backend that connects to the cluster at its first batch.
   *
   * @param jars the user's jars, which the workers need
   * @param most the limit on points evaluated at once; infinity for the cluster's number of cores
   */
  Backend backend(String master, BackendFactory factory, List<File> jars, double most);
}
