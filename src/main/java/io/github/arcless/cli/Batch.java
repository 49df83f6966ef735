package io.github.arcless.cli;

import io.github.arcless.io.Commits;
import io.github.arcless.io.Replacement;
import io.github.arcless.io.TemporaryFiles;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/**
 * Runs jobs on several threads, and reports them in the order of the plan.
 *
 * <p>Each thread starts on its own stretch of the plan, and helps the others when that is done.
 * Neighbouring jobs write to one folder, and the kernel would make their threads take turns.
 */
final class Batch {
  private static final int MILLISECONDS_TO_STOP = 250;

  private final List<Job> jobs;
  private final Worker worker;
  private final Reporter reporter;
  private final Commits commits = new Commits();
  private final int threads;

  /** How many jobs of each stretch have been taken. */
  private final AtomicInteger[] taken;

  private final Map<Integer, Outcome> waiting = new HashMap<>();
  private final CountDownLatch running;
  private volatile boolean stopped;
  private volatile boolean diskIsFull;
  private int reported;

  Batch(List<Job> jobs, Worker worker, Reporter reporter, int threads) {
    this.jobs = jobs;
    this.worker = worker;
    this.reporter = reporter;
    this.threads = Math.max(1, Math.min(threads, jobs.size()));
    this.running = new CountDownLatch(this.threads);
    this.taken = new AtomicInteger[this.threads];
    for (int i = 0; i < this.threads; i++) {
      taken[i] = new AtomicInteger();
    }
  }

  void run() throws InterruptedException {

    Thread stopper = new Stopper();
    Runtime.getRuntime().addShutdownHook(stopper);
    for (int i = 1; i < threads; i++) {
      new Helper(i).start();
    }
    work(0);
    running.await();
    try {
      Runtime.getRuntime().removeShutdownHook(stopper);
    } catch (IllegalStateException stopping) {
      throw new InterruptedException();
    }
    if (reported < jobs.size()) {
      throw new IllegalStateException("the conversion of a file ended without a result");
    }
  }

  private void work(int first) {
    try {
      for (int i = 0; i < threads; i++) {
        int stretch = (first + i) % threads;
        int end = start(stretch + 1);
        for (int index = take(stretch); index < end && !stopped; index = take(stretch)) {
          runJob(index);
        }
      }
      commits.drain();
    } finally {
      running.countDown();
    }
  }

  private void runJob(int index) {
    Job job = jobs.get(index);
    Outcome outcome = diskIsFull ? Outcome.untried(job) : worker.run(job);
    // The disk may be full only of the files that are in flight.
    if (outcome.disk() == Outcome.Disk.FULL
        && job.source() != null
        && job.source().equals(job.target())) {
      commits.stopGrouping();
      outcome = worker.run(job);
    }
    Replacement staged = outcome.staged();
    if (staged == null) {
      finish(index, outcome);
    } else {
      commits.add(staged, job.size(), new Committed(index, outcome));
    }
  }

  private final class Committed implements Commits.Listener {
    private final int index;
    private final Outcome outcome;

    Committed(int index, Outcome outcome) {
      this.index = index;
      this.outcome = outcome;
    }

    @Override
    public void done(@Nullable IOException failure) {
      finish(
          index,
          failure == null
              ? outcome
              : Outcome.cannotWrite(outcome.job(), failure, outcome.job().size()));
    }
  }

  private int start(int stretch) {
    return (int) ((long) jobs.size() * stretch / threads);
  }

  private int take(int stretch) {
    return start(stretch) + taken[stretch].getAndIncrement();
  }

  private synchronized void finish(int index, Outcome outcome) {
    if (stopped && outcome.failed()) {
      return; // The stop itself may be the cause.
    }
    if (outcome.disk() == Outcome.Disk.FULL) {
      diskIsFull = true;
    }
    waiting.put(index, outcome);
    for (Outcome due = waiting.remove(reported); due != null; due = waiting.remove(++reported)) {
      reporter.add(due);
    }
    reporter.progress(reported + waiting.size());
  }

  private final class Helper extends Thread {
    private final int stretch;

    Helper(int stretch) {
      this.stretch = stretch;
    }

    @Override
    public void run() {
      work(stretch);
    }
  }

  private synchronized void reportStop() {
    for (Outcome outcome : new TreeMap<>(waiting).values()) {
      reporter.add(outcome);
    }
    waiting.clear();
    reporter.stopped();
  }

  /** After Ctrl-C, removes the temporary files, and says what was done until then. */
  private final class Stopper extends Thread {
    @Override
    public void run() {
      stopped = true;
      TemporaryFiles.abandon();
      // A job may wait for its input, and a report for a full pipe, for ever.
      Thread report = new Thread(this::awaitAndReport);
      report.start();
      try {
        report.join(2 * MILLISECONDS_TO_STOP);
      } catch (InterruptedException e) {
        interrupt();
      }
    }

    private void awaitAndReport() {
      try {
        running.await(MILLISECONDS_TO_STOP, TimeUnit.MILLISECONDS);
        reportStop();
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
      }
    }
  }
}
