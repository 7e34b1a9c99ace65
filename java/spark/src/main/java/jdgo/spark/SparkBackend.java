package jdgo.spark;

import java.io.File;
import java.net.URISyntaxException;
import java.util.ArrayList;
import java.util.List;
import jdgo.app.BackendFactory;
import jdgo.evaluation.Backend;
import jdgo.evaluation.CompletionListener;
import jdgo.evaluation.RawBatch;
import jdgo.model.DgoException;
import jdgo.parallel.WorkerPool;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;

/**
 * A Spark application for one run. The search stays in the driver, and each core of the cluster is
 * a worker of a {@link WorkerPool}. Each chunk is a job of one task, so its answers are saved as
 * soon as they exist, and Spark reruns only that chunk when an executor is lost.
 */
final class SparkBackend implements Backend {
  /** A job costs some tens of milliseconds. */
  static final long GRAIN = 1_000_000_000;

  private static final String LOOPBACK = "127.0.0.1";

  private final String master;
  private final List<File> jars;
  private final WorkerPool workers;
  private JavaSparkContext context;

  SparkBackend(String master, BackendFactory factory, List<File> jars, double most) {
    this.master = master;
    this.jars = jars;
    // Executors come and go, so the cores are counted anew for each query.
    this.workers =
        new WorkerPool(
            () -> (int) Math.min(most, context.defaultParallelism()),
            GRAIN,
            () -> new RemoteWorker(context, factory));
  }

  @Override
  public void submit(RawBatch batch, int i) {
    workers.submit(batch, i);
  }

  @Override
  public boolean await(CompletionListener listener) {
    if (context == null) {
      context = connect();
    }
    return workers.await(listener);
  }

  private JavaSparkContext connect() {
    // The system properties spark.* fill this, and win over our defaults.
    SparkConf settings =
        new SparkConf()
            .setMaster(master)
            .setIfMissing("spark.app.name", "jDGO")
            .setIfMissing("spark.ui.enabled", "false");
    if (master.matches("local(\\[.*])?")) {
      settings.setIfMissing("spark.driver.host", LOOPBACK);
      settings.setIfMissing("spark.driver.bindAddress", LOOPBACK);
    }
    try {
      List<String> shipped = new ArrayList<>();
      shipped.add(ownJar());
      jars.forEach(jar -> shipped.add(jar.toURI().toString()));
      JavaSparkContext started = new JavaSparkContext(settings);
      shipped.forEach(started::addJar);
      return started;
    } catch (Exception e) {
      // Scala throws checked exceptions without declaring them.
      throw new DgoException(
          "spark",
          "Spark does not start with --spark "
              + master
              + " ("
              + RemoteWorker.gist(e)
              + "). Give local[N], or spark://HOST:PORT of a master that runs Spark "
              + org.apache.spark.package$.MODULE$.SPARK_VERSION()
              + ".",
          e);
    }
  }

  private static String ownJar() throws URISyntaxException {
    return SparkBackend.class
        .getProtectionDomain()
        .getCodeSource()
        .getLocation()
        .toURI()
        .toString();
  }

  @Override
  public void cancel() {
    workers.cancel();
    ExecutorCache.cancel();
  }

  @Override
  public void close() {
    workers.close();
    if (context != null) {
      context.stop();
    }
    ExecutorCache.close();
  }
}
