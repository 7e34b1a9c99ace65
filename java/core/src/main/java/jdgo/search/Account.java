package jdgo.search;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import jdgo.evaluation.Sample;

/** What a {@link Scheduler} knows of one kind of method. */
final class Account {
  final MethodWeight weight;

  /** Makes the instances, numbered from 0. At most {@link #mostInstances} are made. */
  final IntFunction<Method> factory;

  final int mostInstances;

  /** The instance that a serial run uses. */
  final Method first;

  /** The instances that run at once, with {@code maxpending}. */
  final List<MethodThread> threads = new ArrayList<>();

  /** The virtual time: it advances by the evaluations divided by the weight. */
  double time;

  /** 1 just after the method has moved the incumbent, and fading towards 0. */
  double credit;

  long evaluations;

  /**
   * The incumbent when the method had nothing to do. It rests until that changes or the round ends.
   */
  Sample idleAt;

  Account(IntFunction<Method> factory, int mostInstances, MethodWeight weight) {
    this.factory = factory;
    this.mostInstances = mostInstances;
    this.weight = weight;
    this.first = factory.apply(0);
  }
}
