package io.github.arcless.plane.curve;

import io.github.arcless.geometry.Affine;
import io.github.arcless.geometry.Bounds;
import io.github.arcless.geometry.PathSink;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A path as absolute lines, Bézier curves and elliptical arcs, which keep their C, P and Q. It is
 * immutable. Whatever measures, outlines or redraws a path reads this. An edit, which must keep the
 * original digits, reads the path's text instead.
 */
public final class PathGeometry {
  /** Takes the segments of a path, in order. */
  public interface Visitor {
    /** Starts a subpath. */
    void moveTo(Vector point);

    /** Takes a curve from the current point, with its exact end. It may follow a close. */
    void curveTo(Primitive curve, Vector end);

    /** Takes a quadratic, which is the same curve as some cubic. */
    default void quadTo(Vector start, Vector control, Vector end) {
      curveTo(Bezier.ofQuadratic(start, control, end), end);
    }

    /** Takes the line that SVG makes of an arc without a radius, or without a length. */
    default void flatArcTo(Line line) {
      curveTo(line, line.end());
    }

    /** Closes the subpath with a line, which may have no length. */
    void close(Line line);
  }

  private enum Verb {
    MOVE(2),
    LINE(2),
    QUADRATIC(4),
    CUBIC(6),
    ARC(7),
    FLAT_ARC(2),
    CLOSE(0);

    final int numbers;

    Verb(int numbers) {
      this.numbers = numbers;
    }
  }

  /** About the bytes of a number in path data. */
  public static final int NUMBER_BYTES = 8;

  // Arrays take a third of the memory that an object for each segment would.
  private final Verb[] verbs;
  private final double[] numbers;
  private final int arcs;
  private @Nullable Extent extent;

  /** If it is not null, it stands for the arrays, which are empty. */
  private final @Nullable PlacedPaths parts;

  PathGeometry(PlacedPaths parts) {
    this.verbs = new Verb[0];
    this.numbers = new double[0];
    this.arcs = 0;
    this.parts = parts;
  }

  private PathGeometry(Builder builder) {
    this.parts = null;
    this.verbs = builder.verbs.toArray(new Verb[0]);
    this.numbers = Arrays.copyOf(builder.numbers, builder.size);
    this.arcs = builder.arcs;
  }

  /** The outline of a box. */
  public static PathGeometry of(Bounds box) {
    Builder path = new Builder();
    path.moveTo(new Vector(box.minX(), box.minY()));
    path.lineTo(new Vector(box.maxX(), box.minY()));
    path.lineTo(new Vector(box.maxX(), box.maxY()));
    path.lineTo(new Vector(box.minX(), box.maxY()));
    path.close();
    return path.build();
  }

  /** Its measures. */
  public Extent extent() {
    Extent known = extent;
    if (known == null) {
      known = Extent.of(this, Affine.IDENTITY);
      extent = known;
    }
    return known;
  }

  /** About how many bytes it takes as path data. */
  public int size() {
    return parts != null ? parts.size() : verbs.length + NUMBER_BYTES * numbers.length;
  }

  /** Sends its segments to a sink. It must have no arcs. */
  public void draw(PathSink sink) {
    if (parts != null) {
      parts.draw(sink);
    }
    double[] n = numbers;
    int at = 0;
    for (Verb verb : verbs) {
      switch (verb) {
        case MOVE -> sink.moveTo(n[at], n[at + 1]);
        case LINE -> sink.lineTo(n[at], n[at + 1]);
        case QUADRATIC -> sink.quadTo(n[at + 2], n[at + 3], n[at], n[at + 1]);
        case CUBIC -> sink.cubicTo(n[at + 2], n[at + 3], n[at + 4], n[at + 5], n[at], n[at + 1]);
        case CLOSE -> sink.close();
        default -> throw new IllegalStateException("a sink takes no arcs");
      }
      at += verb.numbers;
    }
  }

  /** How many arcs it was given, those that are only lines included. */
  public int arcs() {
    return arcs;
  }

  /** The indexes of the segments that have a {@linkplain Hooks hook}, counting the moves. */
  public BitSet hooked() {
    BitSet hooked = new BitSet();
    accept(
        new Visitor() {
          private int segment;

          @Override
          public void moveTo(Vector point) {
            segment++;
          }

          @Override
          public void curveTo(Primitive curve, Vector end) {
            hooked.set(segment++, !Hooks.unhooked(curve).equals(curve));
          }

          @Override
          public void close(Line line) {
            segment++;
          }
        });
    return hooked;
  }

  /** Whether it is made of other paths, whose points are not rounded in their places. */
  public boolean isComposite() {
    return parts != null;
  }

  /** The number of its segments, with the moves. */
  public int segments() {
    return parts != null ? parts.segments() : verbs.length;
  }

  /** Whether it has nothing but moves, and so draws nothing. */
  public boolean isEmpty() {
    for (Verb verb : verbs) {
      if (verb != Verb.MOVE) {
        return false;
      }
    }
    return parts == null || parts.segments() == 0;
  }

  /** Sends its segments to a visitor. */
  public void accept(Visitor visitor) {
    if (parts != null) {
      parts.accept(visitor);
    }
    Vector start = Vector.ZERO;
    Vector current = start;
    int at = 0;
    for (Verb verb : verbs) {
      if (verb == Verb.CLOSE) {
        visitor.close(new Line(current, start));
        current = start;
        continue;
      }
      // The numbers of each segment begin with its end.
      Vector end = vector(at);
      switch (verb) {
        case MOVE -> {
          visitor.moveTo(end);
          start = end;
        }
        case QUADRATIC -> visitor.quadTo(current, vector(at + 2), end);
        case CUBIC ->
            visitor.curveTo(new Bezier(current, vector(at + 2), vector(at + 4), end), end);
        case ARC ->
            visitor.curveTo(
                new EllipticArc(current, vector(at + 2), vector(at + 4), numbers[at + 6]), end);
        case FLAT_ARC -> visitor.flatArcTo(new Line(current, end));
        default -> visitor.curveTo(new Line(current, end), end);
      }
      at += verb.numbers;
      current = end;
    }
  }

  private Vector vector(int at) {
    return new Vector(numbers[at], numbers[at + 1]);
  }

  /** The subpaths that have any segment. A closed one ends with its closing line. */
  public List<Subpath> subpaths() {
    SubpathCollector collector = new SubpathCollector();
    accept(collector);
    return collector.subpaths();
  }

  /** The sum of the lengths of its segments. */
  public double length() {
    double length = 0;
    for (Subpath subpath : subpaths()) {
      for (Primitive curve : subpath.curves()) {
        length += new ArcLengthTable(curve).length();
      }
    }
    return length;
  }

  /** Makes a path, segment by segment. */
  public static final class Builder implements PathSink {
    private final List<Verb> verbs = new ArrayList<>();
    private double[] numbers = new double[32];
    private int size;
    private int arcs;

    /** Starts a subpath. */
    public void moveTo(Vector point) {
      add(Verb.MOVE, point);
    }

    /** Adds a line. */
    public void lineTo(Vector end) {
      add(Verb.LINE, end);
    }

    /** Adds a quadratic. */
    public void quadTo(Vector control, Vector end) {
      add(Verb.QUADRATIC, end);
      add(control);
    }

    /** Adds a cubic. */
    public void cubicTo(Vector first, Vector second, Vector end) {
      add(Verb.CUBIC, end);
      add(first);
      add(second);
    }

    @Override
    public void moveTo(double x, double y) {
      moveTo(new Vector(x, y));
    }

    @Override
    public void lineTo(double x, double y) {
      lineTo(new Vector(x, y));
    }

    @Override
    public void quadTo(double x1, double y1, double x, double y) {
      quadTo(new Vector(x1, y1), new Vector(x, y));
    }

    @Override
    public void cubicTo(double x1, double y1, double x2, double y2, double x, double y) {
      cubicTo(new Vector(x1, y1), new Vector(x2, y2), new Vector(x, y));
    }

    /**
     * Adds an arc, which must start at the current point; for null, the line that SVG makes of it.
     */
    public void arcTo(@Nullable EllipticArc arc, Vector end) {
      arcs++;
      if (arc == null) {
        add(Verb.FLAT_ARC, end);
        return;
      }
      add(Verb.ARC, end);
      add(arc.p());
      add(arc.q());
      add(arc.sweep());
    }

    @Override
    public void close() {
      verbs.add(Verb.CLOSE);
    }

    /** The path so far. */
    public PathGeometry build() {
      return new PathGeometry(this);
    }

    private void add(Verb verb, Vector end) {
      verbs.add(verb);
      add(end);
    }

    private void add(Vector vector) {
      add(vector.x());
      add(vector.y());
    }

    private void add(double number) {
      if (size == numbers.length) {
        numbers = Arrays.copyOf(numbers, 2 * size);
      }
      numbers[size++] = number;
    }
  }
}
