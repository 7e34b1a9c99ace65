package jdgo.spark;

import java.io.File;
import java.util.List;
import jdgo.app.BackendFactory;
import jdgo.app.Cluster;
import jdgo.evaluation.Backend;

/** The service behind {@code --spark}. */
public final class SparkCluster implements Cluster {
  @Override
  public Backend backend(String master, BackendFactory factory, List<File> jars, double most) {
    return new SparkBackend(master, factory, jars, most);
  }
}
