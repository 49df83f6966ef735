package io.github.arcless.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.arcless.Diagnostic;
import io.github.arcless.Format;
import io.github.arcless.Report;
import io.github.arcless.Result;
import io.github.arcless.SvgException;
import io.github.arcless.io.Gzip;
import io.github.arcless.io.Replacement;
import io.github.arcless.io.SvgFiles;
import io.github.arcless.io.UnwritableFolderException;
import io.github.arcless.path.AccuracyException;
import io.github.arcless.path.PathSyntaxException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/** Does one job: reads, converts, writes. Any failure becomes that job's outcome. */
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
    } catch (RuntimeException | OutOfMemoryError e) {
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
          job, (result.output() + (request.inspect ? "" : "\n")).getBytes(UTF_8), result.report());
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
      byte[] bytes =
          source == null
              ? streams.in().readNBytes(request.arcless.maxSize() + 1)
              : SvgFiles.read(source, job.size(), request.arcless.maxSize());
      if (Gzip.isPacked(bytes)) {
        gate.leave(share);
        share = gate.enter((long) bytes.length * Gzip.LARGEST_RATIO);
      }
      return convertDocument(job, bytes);
    } finally {
      gate.leave(share);
    }
  }

  private Outcome convertDocument(Job job, byte[] bytes) throws IOException {
    try {
      if (request.inspect) {
        return inspectDocument(job, bytes);
      }
      Result<byte[]> result = convert(job, bytes);
      return deliver(job, result.output(), result.report());
    } catch (SvgException e) {
      Diagnostic error = e.diagnostic();
      String hint =
          request.format == Format.AUTO
              ? Hints.forRefusal(job.source(), bytes, error.message())
              : "";
      return Outcome.refused(
          job,
          new Diagnostic(error.severity(), error.line(), error.column(), error.message() + hint));
    }
  }

  private Result<byte[]> convert(Job job, byte[] bytes) {
    Path source = job.source();
    try {
      return source == null
          ? request.arcless.convertDocument(bytes)
          : request.arcless.convertDocument(bytes, source);
    } catch (SvgException e) {
      if (source == null
          || !job.found()
          || request.format != Format.AUTO
          || Hints.namesPaths(source)
          || !Hints.isOtherXml(e.diagnostic().message())) {
        throw e;
      }
      // Any XML is a resource, if perhaps one without path data.
      return request.arcless.withFormat(Format.ANDROID).convertDocument(bytes);
    }
  }

  private Outcome inspectDocument(Job job, byte[] bytes) throws IOException {
    if (job.target() != null && SvgFiles.inPlace(job.source(), job.target())) {
      return Outcome.refused(job, "the picture would replace the input; choose another output");
    }
    Result<String> result = request.arcless.inspectDocument(bytes);
    return deliver(job, result.output().getBytes(UTF_8), result.report());
  }

  private Outcome deliver(Job job, byte[] output, Report report) {
    try {
      if (job.target() != null && request.write) {
        return report.changed()
            ? Outcome.staged(job, report, SvgFiles.stage(job.target(), output))
            : Outcome.of(job, report);
      } else if (job.target() != null && job.fresh()) {
        SvgFiles.create(job.target(), output);
      } else if (job.target() != null) {
        SvgFiles.save(job.source(), job.target(), output, report.changed());
      } else if (!request.check) {
        SvgFiles.write(
            Gzip.isPacked(output) && streams.outputIsTerminal() ? Gzip.unpack(output) : output,
            streams.out());
      }
      return Outcome.of(job, report);
    } catch (UnwritableFolderException e) {
      return Outcome.stoppedBy(job, e);
    } catch (IOException e) {
      return Outcome.cannotWrite(job, e);
    }
  }

  private Outcome convertLines(Job job) throws IOException {
    Path target = job.target();
    try (InputStream in =
        job.source() == null ? streams.in() : Files.newInputStream(job.source())) {
      if (target == null) {
        return Outcome.of(
            job,
            request.arcless.convertLines(
                in, request.check ? OutputStream.nullOutputStream() : streams.out()));
      }
      try (Replacement replacement = Replacement.of(target)) {
        Outcome outcome = Outcome.of(job, request.arcless.convertLines(in, replacement.stream()));
        boolean inPlace = SvgFiles.inPlace(job.source(), target);
        if ((outcome.changed() || !inPlace) && !(outcome.failed() && request.strict)) {
          replacement.commit(inPlace);
        }
        return outcome;
      } catch (UnwritableFolderException e) {
        return Outcome.stoppedBy(job, e);
      } catch (IOException e) {
        return Outcome.refused(
            job, "cannot convert into " + FileNames.text(target) + ": " + FailureMessages.of(e));
      }
    }
  }
}
