package io.github.arcless.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.arcless.Diagnostic;
import io.github.arcless.Format;
import io.github.arcless.Redraw;
import io.github.arcless.Result;
import io.github.arcless.SvgException;
import io.github.arcless.io.Gzip;
import io.github.arcless.io.Original;
import io.github.arcless.io.Replacement;
import io.github.arcless.io.SvgFiles;
import io.github.arcless.io.UnwritableFolderException;
import io.github.arcless.io.WrongFormat;
import io.github.arcless.path.AccuracyException;
import io.github.arcless.path.PathSyntaxException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Does one job: reads, converts, writes. {@link Groups} commits a result that replaces its input.
 * Any failure becomes that job's outcome.
 */
final class Worker {
  private final Request request;
  private final Streams streams;
  private final MemoryGate gate = new MemoryGate();

  Worker(Request request, Streams streams) {
    this.request = request;
    this.streams = streams;
  }

  Outcome run(Job job) {
    if (job.fault() != null) {
      return Outcome.refused(job, job.fault());
    }
    try {
      if (request.pathData != null) {
        return convertPath(job, request.pathData);
      }
      return request.lines ? convertLines(job) : convertDocument(job);
    } catch (AccuracyException e) {
      return Outcome.refused(job, e.reason());
    } catch (IOException e) {
      return Outcome.refused(job, "cannot read: " + FailureMessages.of(e));
    } catch (RuntimeException | OutOfMemoryError | StackOverflowError e) {
      return Outcome.refused(job, FailureMessages.unexpected(e));
    }
  }

  private Outcome convertPath(Job job, String data) {
    try {
      Result<String> result =
          request.inspect
              ? request.arcless.inspectPath(data)
              : request.arcless.convertPathWithReport(data);
      return deliver(
          Outcome.of(job, result.report()),
          null,
          (result.output() + (request.inspect ? "" : "\n")).getBytes(UTF_8));
    } catch (PathSyntaxException e) {
      return refusedAt(job, data, e.offset(), e.reason());
    } catch (AccuracyException e) {
      return e.offset() == 0
          ? Outcome.refused(job, e.reason())
          : refusedAt(job, data, e.offset(), e.reason());
    }
  }

  /** Path data is ASCII up to its first fault, so an offset counts characters. */
  private static Outcome refusedAt(Job job, String data, int offset, String reason) {
    String[] lines = data.substring(0, offset).split("\r\n|\r|\n", -1);
    return Outcome.refused(
        job,
        new Diagnostic(
            Diagnostic.Severity.ERROR, lines.length, lines[lines.length - 1].length() + 1, reason));
  }

  private Outcome convertDocument(Job job) throws IOException {
    int share = gate.enter(job.size());
    try {
      Path source = job.source();
      Original original = job.fresh() ? null : Original.ifReplaced(source, job.target());
      byte[] bytes =
          source == null
              ? streams.in().readNBytes(request.arcless.maxSize() + 1)
              : SvgFiles.read(
                  SvgFiles.open(source, original), job.size(), request.arcless.maxSize());
      if (Gzip.isPacked(bytes)) {
        gate.leave(share);
        share = gate.enter((long) bytes.length * Gzip.LARGEST_RATIO);
      }
      return convertDocument(job, original, bytes);
    } finally {
      gate.leave(share);
    }
  }

  private Outcome convertDocument(Job job, @Nullable Original original, byte[] bytes) {
    try {
      if (request.inspect) {
        return original == null
            ? inspectDocument(job, bytes)
            : Outcome.refused(job, "the picture would replace the input; choose another output");
      }
      if (request.redraw != Redraw.NONE && (original != null || overwrites(job, bytes))) {
        return Outcome.refused(job, SvgFiles.REDRAWN_IN_PLACE);
      }
      Result<byte[]> result =
          job.source() == null
              ? request.arcless.convertDocument(bytes)
              : request.arcless.convertDocument(bytes, job.source());
      return deliver(Outcome.of(job, result.report()), original, result.output());
    } catch (SvgException e) {
      if (isOtherXml(job, e)) {
        return deliver(Outcome.passedOver(job), original, bytes);
      }
      Diagnostic error = e.diagnostic();
      String hint =
          request.format == Format.AUTO
              ? Hints.forRefusal(job.source(), bytes, WrongFormat.of(e))
              : "";
      return Outcome.refused(
          job,
          new Diagnostic(error.severity(), error.line(), error.column(), error.message() + hint));
    }
  }

  /**
   * Whether a stream leads back to the input: a target that standard input came from, or a
   * descriptor.
   */
  private boolean overwrites(Job job, byte[] input) {
    Path source = job.source();
    Path target = request.toStandardOutput() ? Path.of("/dev/stdout") : job.target();
    try {
      return target != null
          && Files.isRegularFile(target)
          && (source != null
              ? Files.isSameFile(source, target)
              : Files.size(target) == input.length
                  && Arrays.equals(Files.readAllBytes(target), input));
    } catch (IOException e) {
      return false; // Writing meets it too.
    }
  }

  /**
   * Whether a search found XML of another kind, such as a {@code pom.xml}, which stays as it is.
   */
  private boolean isOtherXml(Job job, SvgException refusal) {
    boolean isEdited = request.format == Format.AUTO && request.redraw == Redraw.NONE;
    return isEdited
        && job.found()
        && job.source() != null
        && !Hints.namesPaths(job.source())
        && WrongFormat.of(refusal) == WrongFormat.Found.OTHER_XML;
  }

  private Outcome inspectDocument(Job job, byte[] bytes) {
    Result<String> result = request.arcless.inspectDocument(bytes);
    return deliver(Outcome.of(job, result.report()), null, result.output().getBytes(UTF_8));
  }

  private Outcome deliver(Outcome outcome, @Nullable Original original, byte[] output) {
    Job job = outcome.job();
    try {
      if (original != null && outcome.changed()) {
        return outcome.awaiting(SvgFiles.prepare(original, output));
      }
      if (job.target() != null && job.fresh()) {
        SvgFiles.create(job.target(), output);
      } else if (job.target() != null) {
        SvgFiles.save(original, job.target(), output, outcome.changed());
      } else if (!request.check) {
        SvgFiles.write(
            Gzip.isPacked(output) && streams.isTerminal() ? Gzip.unpack(output) : output,
            streams.out());
      }
      return outcome;
    } catch (IOException e) {
      return Outcome.cannotWrite(job, e);
    }
  }

  private Outcome convertLines(Job job) throws IOException {
    Path target = job.target();
    Original original = Original.ifReplaced(job.source(), target);
    try (InputStream in =
        job.source() == null ? streams.in() : SvgFiles.open(job.source(), original)) {
      if (target == null) {
        return Outcome.of(
            job,
            request.arcless.convertLines(
                in, request.check ? OutputStream.nullOutputStream() : streams.out()));
      }
      try (Replacement replacement = Replacement.of(target, original)) {
        Outcome outcome = Outcome.of(job, request.arcless.convertLines(in, replacement.stream()));

        if ((outcome.changed() || original == null) && !(outcome.failed() && request.strict)) {
          replacement.commit();
        }
        return outcome;
      } catch (IOException e) {
        return e instanceof UnwritableFolderException || FailureMessages.isFullDisk(e)
            ? Outcome.cannotWrite(job, e)
            : Outcome.refused(job, "cannot convert into " + target + ": " + FailureMessages.of(e));
      }
    }
  }
}
