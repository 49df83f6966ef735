package io.github.arcless.cli;

import io.github.arcless.io.TemporaryFiles;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;

/** Runs jobs on several threads, and reports them in the order of the plan. */
final class Batch {
  private static final int MILLISECONDS_BETWEEN_REPORTS = 20;
  private static final int MILLISECONDS_TO_STOP = 250;

  private final Worker worker;
  private final Reporter reporter;
  private final int threads;
  private final ExecutorService pool;
  private final Deque<Future<List<Outcome>>> outcomes = new ArrayDeque<>();
  private final CountDownLatch reported = new CountDownLatch(1);
  private volatile boolean stopped;
  private volatile boolean diskIsFull;

  Batch(Worker worker, Reporter reporter, int threads) {
    this.worker = worker;
    this.reporter = reporter;
    this.threads = threads;
    this.pool = Executors.newFixedThreadPool(threads);
  }

  /** Runs them all, unless a signal ends the process first. */
  void run(List<Job> jobs) throws InterruptedException {
    Thread reporting = Thread.currentThread();
    Thread hook = new Thread(() -> stop(reporting));
    Runtime.getRuntime().addShutdownHook(hook);
    try {
      for (List<Job> group : Groups.split(jobs, threads)) {
        outcomes.add(pool.submit(() -> runGroup(group)));
      }
      pool.shutdown();
      for (; !outcomes.isEmpty(); outcomes.remove()) {
        // To be woken for each file would cost a tenth of the time for a folder.
        while (!outcomes.element().isDone()) {
          pool.awaitTermination(MILLISECONDS_BETWEEN_REPORTS, TimeUnit.MILLISECONDS);
        }
        report(outcomes.element());
      }
    } catch (InterruptedException signal) {
      reportStop();
      throw signal;
    } finally {
      reported.countDown();
    }
    try {
      Runtime.getRuntime().removeShutdownHook(hook);
    } catch (IllegalStateException stopping) {
      throw new InterruptedException();
    }
  }

  private List<Outcome> runGroup(List<Job> group) {
    List<Outcome> written = new ArrayList<>();
    for (Job job : group) {
      written.add(noteFullDisk(diskIsFull || stopped ? Outcome.untried(job) : worker.run(job)));
    }
    List<Outcome> committed = Groups.commit(written);
    committed.forEach(this::noteFullDisk);
    return committed;
  }

  private Outcome noteFullDisk(Outcome outcome) {
    if (outcome.disk() == Outcome.Disk.FULL) {
      diskIsFull = true;
    }
    return outcome;
  }

  private void report(Future<List<Outcome>> group) throws InterruptedException {
    try {
      for (Outcome outcome : group.get()) {
        // The stop itself may be the cause of a failure.
        if (!stopped || !outcome.failed()) {
          reporter.add(outcome);
        }
      }
    } catch (ExecutionException e) {
      throw new IllegalStateException(e.getCause());
    }
  }

  /**
   * After Ctrl-C, removes the temporary files, and lets the other thread say what was done until
   * then.
   */
  private void stop(Thread reporting) {
    stopped = true;
    TemporaryFiles.abandon();
    reporting.interrupt();
    try {
      // The report may wait for a full pipe for ever.
      reported.await(2 * MILLISECONDS_TO_STOP, TimeUnit.MILLISECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  /** A job may wait for its input for ever, so only those that end soon are reported. */
  private void reportStop() throws InterruptedException {
    pool.awaitTermination(MILLISECONDS_TO_STOP, TimeUnit.MILLISECONDS);
    for (Future<List<Outcome>> group : outcomes) {
      if (group.isDone()) {
        report(group);
      }
    }
    reporter.stopped();
  }
}
