package io.github.arcless.model.value;

import io.github.arcless.plane.curve.ArcLengthTable;
import io.github.arcless.plane.curve.Bezier;
import io.github.arcless.plane.curve.EllipticArc;
import io.github.arcless.plane.curve.Hooks;
import io.github.arcless.plane.curve.Line;
import io.github.arcless.plane.curve.Primitive;
import io.github.arcless.plane.curve.Subpath;
import io.github.arcless.plane.curve.Vector;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A path as absolute lines, cubics and elliptical arcs, which keep their C, P and Q. It is
 * immutable. Whatever measures or outlines a path reads this. Whatever must keep the original
 * digits reads the text of its {@link PathData} instead.
 */
public final class ParsedPath {
  /** Takes the segments of a path, in order. */
  public interface Visitor {
    /** Starts a subpath. */
    void moveTo(Vector point);

    /** Takes a curve from the current point, with its exact end. It may follow a close. */
    void curveTo(Primitive curve, Vector end);

    /** Closes the subpath with a line, which may have no length. */
    void close(Line line);
  }

  private enum Verb {
    MOVE,
    LINE,
    CUBIC,
    ARC,
    CLOSE
  }

  // Arrays take a third of the memory that an object for each segment would.
  private final Verb[] verbs;
  private final double[] numbers;
  private final int arcs;

  private ParsedPath(Builder builder) {
    this.verbs = builder.verbs.toArray(new Verb[0]);
    this.numbers = Arrays.copyOf(builder.numbers, builder.size);
    this.arcs = builder.arcs;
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

  /** The number of its segments, with the moves. */
  public int segments() {
    return verbs.length;
  }

  /** Whether it has nothing but moves, and so draws nothing. */
  public boolean isEmpty() {
    for (Verb verb : verbs) {
      if (verb != Verb.MOVE) {
        return false;
      }
    }
    return true;
  }

  /** Sends its segments to a visitor. */
  public void accept(Visitor visitor) {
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
        case CUBIC -> {
          visitor.curveTo(new Bezier(current, vector(at + 2), vector(at + 4), end), end);
          at += 4;
        }
        case ARC -> {
          visitor.curveTo(
              new EllipticArc(current, vector(at + 2), vector(at + 4), numbers[at + 6]), end);
          at += 5;
        }
        default -> visitor.curveTo(new Line(current, end), end);
      }
      at += 2;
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
    collector.finish(false);
    return collector.subpaths;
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

  private static final class SubpathCollector implements Visitor {
    private final List<Subpath> subpaths = new ArrayList<>();
    private List<Primitive> curves = new ArrayList<>();
    private Vector start = Vector.ZERO;
    private boolean isJustClosed;

    @Override
    public void moveTo(Vector point) {
      finish(false);
      start = point;
    }

    @Override
    public void curveTo(Primitive curve, Vector end) {
      curves.add(curve);
      isJustClosed = false;
    }

    @Override
    public void close(Line line) {
      if (!isJustClosed) {
        curves.add(line);
        finish(true);
      }
    }

    private void finish(boolean isClosed) {
      if (!curves.isEmpty()) {
        subpaths.add(new Subpath(start, curves, isClosed));
        curves = new ArrayList<>();
      }
      isJustClosed = isClosed;
    }
  }

  /** Makes a path, segment by segment. */
  public static final class Builder {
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

    /** Adds a cubic, which must start at the current point. */
    public void cubicTo(Bezier cubic) {
      add(Verb.CUBIC, cubic.p3());
      add(cubic.p1());
      add(cubic.p2());
    }

    /**
     * Adds an arc, which must start at the current point; for null, the line that SVG makes of it.
     */
    public void arcTo(@Nullable EllipticArc arc, Vector end) {
      arcs++;
      if (arc == null) {
        lineTo(end);
        return;
      }
      add(Verb.ARC, end);
      add(arc.p());
      add(arc.q());
      add(arc.sweep());
    }

    /** Closes the subpath. */
    public void close() {
      verbs.add(Verb.CLOSE);
    }

    /** The path so far. */
    public ParsedPath build() {
      return new ParsedPath(this);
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
