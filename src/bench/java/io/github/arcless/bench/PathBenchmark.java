package io.github.arcless.bench;

import io.github.arcless.Arcless;
import io.github.arcless.path.Curves;
import io.github.arcless.path.Path2DSink;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.apache.batik.parser.AWTPathProducer;
import org.apache.batik.parser.PathParser;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.infra.Blackhole;

/** One pass over the icons' paths, warm, on one thread. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 4, time = 1)
@Measurement(iterations = 4, time = 1)
@Fork(1)
public class PathBenchmark {
  @Param("paths.txt")
  public String file;

  private final Arcless arcless = Arcless.defaults();
  private final Arcless lines = arcless.withCurves(Curves.POLYLINES).withTolerance(0.01);
  private List<String> paths;

  @Setup
  public void read() throws IOException {
    paths = Files.readAllLines(Path.of(file));
  }

  @Benchmark
  public void convertPath(Blackhole out) {
    for (String path : paths) {
      out.consume(arcless.convertPath(path));
    }
  }

  @Benchmark
  public void normalizePath(Blackhole out) {
    for (String path : paths) {
      out.consume(arcless.normalizePath(path));
    }
  }

  @Benchmark
  public void path2DSink(Blackhole out) {
    for (String path : paths) {
      Path2DSink sink = new Path2DSink();
      arcless.drawPath(path, sink);
      out.consume(sink.path());
    }
  }

  /** At the tolerance that kurbo.rs has. */
  @Benchmark
  public void polylines(Blackhole out) {
    for (String path : paths) {
      Path2DSink sink = new Path2DSink();
      lines.drawPath(path, sink);
      out.consume(sink.path());
    }
  }

  @Benchmark
  public void batikShape(Blackhole out) {
    PathParser parser = new PathParser();
    AWTPathProducer producer = new AWTPathProducer();
    parser.setPathHandler(producer);
    for (String path : paths) {
      parser.parse(path);
      out.consume(producer.getShape());
    }
  }
}
