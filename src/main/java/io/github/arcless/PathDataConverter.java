package io.github.arcless;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.arcless.convert.PathJob;
import io.github.arcless.convert.Settings;
import io.github.arcless.geometry.PathSink;
import io.github.arcless.inspect.Picture;
import io.github.arcless.text.CopyingSplice;
import java.util.List;

/** Takes bare path data from the caller's form to its job and back. */
final class PathDataConverter {
  private PathDataConverter() {}

  static Result<String> convert(String pathData, Settings settings) {
    settings.accuracy().checkPrecision(0);

    byte[] text = pathData.getBytes(UTF_8);
    PathJob job = new PathJob(text, 0, text.length, settings);
    CopyingSplice copy = new CopyingSplice(text);
    job.rewrite(copy);
    job.tally().checkPieces(settings.accuracy());
    String output = copy.edited() ? copy.toString() : pathData;
    return new Result<>(
        output, new Report(!output.equals(pathData), job.tally(), List.of(), 0, 0, null));
  }

  static void draw(String pathData, PathSink sink, Settings settings) {
    byte[] text = pathData.getBytes(UTF_8);
    PathJob job = new PathJob(text, 0, text.length, settings);
    job.draw(sink);
    job.tally().checkPieces(settings.accuracy());
  }

  static Result<String> inspect(String pathData, Settings settings) {
    Report report = convert(pathData, settings).report();
    return new Result<>(Picture.ofPath(pathData, settings), report);
  }
}
