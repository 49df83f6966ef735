package io.github.arcless.cli;

import io.github.arcless.io.Replacement;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * Lets a thread replace several inputs together: it writes all the results, then flushes each, and
 * then renames each. A rename gives the next flush the folder to write as well, so file by file
 * takes much longer.
 */
final class Groups {
  private static final int MAX_FILES = 128;
  private static final long MAX_BYTES = 1 << 20;

  /** Each thread gets at least so many groups, so that all end at about the same time. */
  private static final int GROUPS_PER_THREAD = 4;

  /** On a disk with less room, a group might not fit where a single file does. */
  private static final long MIN_FREE_BYTES = 1 << 30;

  private Groups() {}

  /** Splits jobs into groups, in their order. A job that does not replace its input starts none. */
  static List<List<Job>> split(List<Job> jobs, int threads) {
    int maxFiles = Math.min(MAX_FILES, jobs.size() / threads / GROUPS_PER_THREAD);
    List<List<Job>> groups = new ArrayList<>();
    int start = 0;
    while (start < jobs.size()) {
      int limit = canStartGroup(jobs.get(start)) ? Math.min(jobs.size(), start + maxFiles) : 0;
      long bytes = jobs.get(start).size();
      int end = start + 1;
      for (; end < limit && bytes + jobs.get(end).size() <= MAX_BYTES; end++) {
        bytes += jobs.get(end).size();
      }
      groups.add(jobs.subList(start, end));
      start = end;
    }
    return groups;
  }

  private static boolean canStartGroup(Job job) {
    Path target = job.target();
    return target != null
        && target.equals(job.source())
        && target.toFile().getUsableSpace() >= MIN_FREE_BYTES;
  }

  /** Puts the results in their inputs' places, and gives the final outcomes. */
  static List<Outcome> commit(List<Outcome> written) {
    List<Outcome> outcomes = new ArrayList<>(written);
    outcomes.replaceAll(Groups::flush);
    outcomes.replaceAll(Groups::rename);
    return outcomes;
  }

  private static Outcome flush(Outcome outcome) {
    Replacement replacement = outcome.uncommitted();
    if (replacement == null) {
      return outcome;
    }
    try {
      replacement.flush();
      return outcome;
    } catch (IOException failure) {
      return Outcome.cannotWrite(outcome.job(), failure);
    }
  }

  private static Outcome rename(Outcome outcome) {
    Replacement replacement = outcome.uncommitted();
    if (replacement == null) {
      return outcome;
    }
    try (replacement) {
      replacement.commit();
      return outcome;
    } catch (IOException failure) {
      return Outcome.cannotWrite(outcome.job(), failure);
    }
  }
}
