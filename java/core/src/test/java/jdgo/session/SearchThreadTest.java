package jdgo.session;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import jdgo.catalog.Catalog;
import jdgo.driver.Driver;
import jdgo.model.Bounds;
import jdgo.model.Objective;
import jdgo.model.Options;
import jdgo.model.Problem;
import jdgo.model.Stop;
import org.junit.jupiter.api.Test;

class SearchThreadTest {
  private static final long PATIENCE = TimeUnit.SECONDS.toNanos(30);

  private final Rendezvous rendezvous = new Rendezvous();

  private SearchThread start(Objective f, Options options) {
    Problem problem = Problem.of(f, Bounds.cube(6, -1, 2));
    return SearchThread.start(rendezvous, Driver.of(Catalog.named("DIRECT"), problem, options));
  }

  @Test
  void closingEndsASearchThatNeverAsksTheHost() {
    CompletableFuture<Thread> searcher = new CompletableFuture<>();
    Objective f =
        x -> {
          searcher.complete(Thread.currentThread());
          return Math.sin(50 * x[0] * x[1]) + x[2] * x[3];
        };
    SearchThread session = start(f, Options.defaults().with("maxevals", "Inf").maxTime(20));
    assertTrue(searcher.join().isDaemon(), "or else it would keep the host from quitting");

    session.close();

    assertFalse(searcher.join().isAlive());
    assertEquals(Stop.UNFINISHED, session.outcome().stop());
  }

  @Test
  void theCallerDecidesAfterEachIteration() {
    SearchThread session = start(x -> x[0], Options.defaults().monitor(rendezvous));

    for (int iteration = 1; rendezvous.awaitState(PATIENCE) == SearchState.ITERATION; iteration++) {
      rendezvous.decide(iteration == 3);
      rendezvous.resume();
    }

    assertEquals(Stop.OUTPUTFCN, session.outcome().stop());
    assertEquals(3, session.outcome().iterations());
  }

  @Test
  void anErrorOnTheSearchsThreadReachesTheCaller() {
    RuntimeException thrown = new IllegalStateException("no licence");
    Objective f =
        x -> {
          throw thrown;
        };
    SearchThread session = start(f, Options.defaults());

    assertEquals(SearchState.DONE, rendezvous.awaitState(PATIENCE));
    assertSame(thrown, session.failure().getCause());
  }
}
