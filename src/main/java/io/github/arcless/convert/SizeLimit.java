package io.github.arcless.convert;

import io.github.arcless.io.JavaNames;
import io.github.arcless.path.AccuracyException;
import io.github.arcless.path.Curves;
import org.jspecify.annotations.Nullable;

/**
 * Keeps lines and quadratics, whose number grows fast as a tolerance shrinks, within the size
 * limit.
 *
 * <p>Writing up to the limit would take seconds, and as much memory. So once the output has grown a
 * lot, the whole input gets a dry run at a much coarser accuracy, which shows how many are to come.
 */
public final class SizeLimit {
  /** Converts all of the input, and throws the output away. */
  public interface DryRun {
    /** Runs with these settings and under this limit, in place of the real ones. */
    void run(Settings settings, SizeLimit limit);
  }

  private static final int FREE_GROWTH = 1 << 20;
  private static final int FREE_GROWTH_PER_BYTE = 32;

  /** At this many times the tolerance, a hundredth of the lines or a tenth of the quadratics do. */
  private static final double SLACK = 1e4;

  /** Once pieces are that many, none is written in fewer bytes. */
  private static final int LEAST_BYTES = 10;

  private final Settings settings;
  private @Nullable DryRun dryRun;
  private final long dryRunAt;
  private long size;

  /** Limits the output for an input of a given size in bytes. */
  public SizeLimit(Settings settings, long inputSize, @Nullable DryRun dryRun) {
    this.settings = settings;
    this.size = inputSize;
    this.dryRun = dryRun;
    this.dryRunAt = FREE_GROWTH + FREE_GROWTH_PER_BYTE * inputSize;
  }

  /** Takes a segment that grew the text by some bytes, and added some joints. */
  void add(long bytes, int joints, int offset) {
    if (settings.accuracy().slack() == 1) {
      size += bytes;
    } else {
      size += (long) joints * (settings.curves() == Curves.POLYLINES ? 100 : 10) * LEAST_BYTES;
    }
    if (size > settings.maxSize()) {
      throw new AccuracyException(
          offset,
          JavaNames.addTo(
              "the output would exceed "
                  + settings.describeMaxSize()
                  + "; use a larger tolerance"));
    }
    DryRun due = size > dryRunAt ? dryRun : null;
    if (due != null) {
      dryRun = null;
      Settings coarse = settings.withAccuracy(settings.accuracy().loosened(SLACK));
      due.run(coarse, new SizeLimit(coarse, 0, null));
    }
  }

  /** How many more bytes may be decoded from within the input. */
  public int room() {
    return (int) Math.max(0, settings.maxSize() - size);
  }

  /** Counts bytes that were decoded from within the input, and tells whether they fit. */
  public boolean admits(int decoded) {
    size += decoded;
    return size <= settings.maxSize();
  }
}
