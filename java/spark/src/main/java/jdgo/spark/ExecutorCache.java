package jdgo.spark;

import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Consumer;
import jdgo.app.BackendFactory;
import jdgo.evaluation.Backend;

/**
 * An executor's sources, kept between tasks so that an Octave starts once for each core. An
 * executor serves one application, hence one blueprint, and its sources end with it. In local mode
 * it is the driver's own process, which cancels and closes them.
 */
final class ExecutorCache {
  private static final Queue<Backend> ALL = new ConcurrentLinkedQueue<>();
  private static final Queue<Backend> IDLE = new ConcurrentLinkedQueue<>();

  private ExecutorCache() {}

  static void lend(BackendFactory blueprint, Consumer<Backend> task) {
    Backend source = IDLE.poll();
    if (source == null) {
      source = blueprint.build();
      ALL.add(source);
    }
    try {
      task.accept(source);
    } finally {
      IDLE.add(source);
    }
  }

  static void cancel() {
    ALL.forEach(Backend::cancel);
  }

  static void close() {
    for (Backend source = IDLE.poll(); source != null; source = IDLE.poll()) {
      source.close();
    }
    ALL.clear();
  }
}
