package io.github.arcless.cli;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;

/** Runs jobs on several threads, and reports them in the order of the plan. */
final class Batch {

  private final List<Job> jobs;
  private final Worker worker;
  private final Reporter reporter;
  private final AtomicInteger next = new AtomicInteger();
  private final Map<Integer, Outcome> waiting = new HashMap<>();
  private final Semaphore running = new Semaphore(0);
  private int reported;

  Batch(List<Job> jobs, Worker worker, Reporter reporter) {
    this.jobs = jobs;
    this.worker = worker;
    this.reporter = reporter;
  }

  void run(int threads) {
    int helpers = Math.min(threads, jobs.size()) - 1;
    for (int i = 0; i < helpers; i++) {
      new Helper().start();
    }
    work();
    running.acquireUninterruptibly(Math.max(0, helpers));
    if (reported < jobs.size()) {
      throw new IllegalStateException("a job ended without a result");
    }
  }

  private void work() {
    for (int index = next.getAndIncrement(); index < jobs.size(); index = next.getAndIncrement()) {
      finish(index, worker.run(jobs.get(index)));
    }
  }

  private synchronized void finish(int index, Outcome outcome) {
    waiting.put(index, outcome);
    for (Outcome due = waiting.remove(reported); due != null; due = waiting.remove(++reported)) {
      reporter.add(due);
    }
  }

  private final class Helper extends Thread {
    @Override
    public void run() {
      try {
        work();
      } finally {
        running.release();
      }
    }
  }
}
