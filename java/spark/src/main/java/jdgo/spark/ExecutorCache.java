package jdgo.spark;

import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Consumer;
import jdgo.app.BackendFactory;
import jdgo.evaluation.Backend;

/**
 * An executor's backends, kept between tasks so that each core starts Octave only once. An executor
 * serves one application, so all its backends come from one factory. In local mode the executor is
 * the driver's own process, which cancels and closes them.
 */
final class ExecutorCache {
  private static final Queue<Backend> ALL = new ConcurrentLinkedQueue<>();
  private static final Queue<Backend> IDLE = new ConcurrentLinkedQueue<>();

  private ExecutorCache() {}

  static void lend(BackendFactory factory, Consumer<Backend> task) {
    Backend backend = IDLE.poll();
    if (backend == null) {
      backend = factory.build();
      ALL.add(backend);
    }
    try {
      task.accept(backend);
    } finally {
      IDLE.add(backend);
    }
  }

  static void cancel() {
    ALL.forEach(Backend::cancel);
  }

  static void close() {
    for (Backend backend = IDLE.poll(); backend != null; backend = IDLE.poll()) {
      backend.close();
    }
    ALL.clear();
  }
}
