package io.github.arcless.plane.overlay;

import io.github.arcless.Arcless;
import io.github.arcless.Figure;
import io.github.arcless.geometry.Affine;
import io.github.arcless.geometry.Bounds;
import io.github.arcless.geometry.PathSink;
import io.github.arcless.path.Curves;
import io.github.arcless.plane.curve.Bezier;
import io.github.arcless.plane.curve.Line;
import io.github.arcless.plane.curve.Primitive;
import io.github.arcless.plane.curve.Subpath;
import io.github.arcless.plane.curve.Vector;
import io.github.arcless.plane.region.Region;
import io.github.arcless.plane.region.Tolerance;
import io.github.arcless.plane.region.WorkLimit;
import io.github.arcless.plane.stroke.LineCap;
import io.github.arcless.plane.stroke.LineJoin;
import io.github.arcless.plane.stroke.Pen;
import io.github.arcless.plane.stroke.Stroker;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.PrecisionModel;
import org.locationtech.jts.noding.NodedSegmentString;
import org.locationtech.jts.noding.snapround.SnapRoundingNoder;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** Our noder beside JTS's, on the chords of the strokes of every tenth Lucide icon. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 3, time = 2)
@Measurement(iterations = 5, time = 1)
@Fork(1)
public class NoderBenchmark {
  private static final Tolerance TOLERANCE = new Tolerance(0.0048, 0.0048, Curves.CUBICS, Math.PI);
  private static final Bounds FRAME = new Bounds(0, 0, 24, 24);
  private static final Pen PEN = new Pen(2, LineCap.ROUND, LineJoin.ROUND, 4, new double[0], 0);

  private final List<List<Region.Filled>> icons = new ArrayList<>();

  @Setup
  public void read() throws IOException {
    try (Stream<Path> all = Files.list(Path.of("icons/lucide"))) {
      List<Path> files = all.sorted().toList();
      for (int i = 0; i < files.size(); i += 10) {
        Strokes strokes = new Strokes();
        for (Figure figure :
            Arcless.defaults()
                .withAllowLoss(true)
                .drawDocument(Files.readAllBytes(files.get(i)))
                .output()
                .figures()) {
          figure.outline().draw(strokes);
        }
        icons.add(
            List.of(
                Stroker.stroke(
                    strokes.subpaths,
                    PEN,
                    Affine.IDENTITY,
                    FRAME,
                    TOLERANCE.detail(),
                    Region.Effect.PAINT,
                    new WorkLimit(1))));
      }
    }
  }

  /** Both noders pay for this too. */
  private static Edges edges(List<Region.Filled> icon) {
    return Borders.edges(icon, FRAME, TOLERANCE, new WorkLimit(1));
  }

  @Benchmark
  public int chordsAlone() {
    return icons.stream().mapToInt(icon -> edges(icon).size).sum();
  }

  @Benchmark
  public int arcless() {
    return icons.stream().mapToInt(icon -> Noder.node(edges(icon), new WorkLimit(1)).size).sum();
  }

  @Benchmark
  public int jts() {
    int count = 0;
    for (List<Region.Filled> icon : icons) {
      Edges edges = edges(icon);
      List<NodedSegmentString> rings = new ArrayList<>();
      List<Coordinate> ring = new ArrayList<>();
      for (int edge = 0; edge < edges.size; edge++) {
        ring.add(new Coordinate(edges.grid.x[edges.start[edge]], edges.grid.y[edges.start[edge]]));
        if (edge + 1 == edges.size || edges.start[edge + 1] != edges.end[edge]) {
          ring.add(new Coordinate(edges.grid.x[edges.end[edge]], edges.grid.y[edges.end[edge]]));
          rings.add(new NodedSegmentString(ring.toArray(Coordinate[]::new), null));
          ring.clear();
        }
      }
      SnapRoundingNoder noder = new SnapRoundingNoder(new PrecisionModel(1));
      noder.computeNodes(rings);
      count += noder.getNodedSubstrings().size();
    }
    return count;
  }

  /** With round caps and joins, a closed subpath is stroked as an open one that returns. */
  private static final class Strokes implements PathSink {
    final List<Subpath> subpaths = new ArrayList<>();
    private List<Primitive> curves;
    private Vector start;
    private Vector at;

    @Override
    public void moveTo(double x, double y) {
      start = new Vector(x, y);
      at = start;
      curves = new ArrayList<>();
      subpaths.add(new Subpath(start, curves, false));
    }

    @Override
    public void lineTo(double x, double y) {
      curves.add(new Line(at, new Vector(x, y)));
      at = new Vector(x, y);
    }

    @Override
    public void cubicTo(double x1, double y1, double x2, double y2, double x, double y) {
      curves.add(new Bezier(at, new Vector(x1, y1), new Vector(x2, y2), new Vector(x, y)));
      at = new Vector(x, y);
    }

    @Override
    public void close() {
      lineTo(start.x(), start.y());
    }
  }
}
