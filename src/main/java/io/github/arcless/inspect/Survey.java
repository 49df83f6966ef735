package io.github.arcless.inspect;

import io.github.arcless.convert.Commands;
import io.github.arcless.convert.PathJob;
import io.github.arcless.convert.Settings;
import io.github.arcless.convert.parse.PathReader;
import io.github.arcless.convert.parse.Segment;
import io.github.arcless.geometry.Affine;
import io.github.arcless.geometry.Arc;
import io.github.arcless.geometry.Point;
import io.github.arcless.syntax.Excerpt;
import io.github.arcless.text.CopyingSplice;
import io.github.arcless.text.Decimal;
import io.github.arcless.text.TextBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.PriorityQueue;

/** The outlines of some figures, and the fits of their arcs: all of them, or the worst. */
final class Survey {
  /** Past this many arcs, those that stray most are drawn. */
  static final int MOST_ARCS = 48;

  record Placed(Trace outline, Affine transform) {}

  final List<Placed> outlines = new ArrayList<>();
  int arcs;
  int pieces;
  double deviation;

  /** The shapes whose arcs stay. */
  int roundShapes;

  private final PriorityQueue<Fit> worst =
      new PriorityQueue<>(
          Comparator.<Fit>comparingDouble(fit -> fit.deviation)
              .thenComparingInt(fit -> -fit.number));

  Survey(List<Subject> figures) {
    for (Subject figure : figures) {
      Excerpt data = figure.data();
      Trace outline = Trace.of(new PathJob(data.text(), data.from(), data.to(), figure.settings()));
      figure.transforms().forEach(transform -> outlines.add(new Placed(outline, transform)));
      roundShapes += !figure.converted() && data.toString().contains("A") ? 1 : 0;
      Commands whole =
          new PathJob(data.text(), data.from(), data.to(), Settings.DEFAULT).commands();
      Iterator<Integer> counts = Arrays.stream(whole.pieces()).iterator();
      new PathReader(
              data.text(),
              data.from(),
              data.to(),
              segment -> {
                if (figure.converted()
                    && segment.kind() == 'A'
                    && counts.hasNext()
                    && counts.next() > 0) {
                  trace(figure, segment);
                }
              })
          .readUpToError();
    }
  }

  /** The worst first. Of an arc that is drawn many times, only the worst place is among them. */
  List<Fit> fits() {
    return worst.stream().sorted(Objects.requireNonNull(worst.comparator()).reversed()).toList();
  }

  /** Converts an arc by itself and reads the text back, so the picture shows what is written. */
  private void trace(Subject figure, Segment segment) {

    TextBuffer alone =
        new TextBuffer(0)
            .append('M')
            .appendPlain(segment.x())
            .appendPlain(segment.y())
            .append(segment.command());
    byte[] text =
        alone
            .append(
                figure.data().text(), segment.start() + (segment.lettered() ? 1 : 0), segment.end())
            .toByteArray();
    CopyingSplice copy = new CopyingSplice(text);
    PathJob job = new PathJob(text, 0, text.length, figure.settings());
    job.rewrite(copy);
    if (job.tally().piecesNeeded() > 0) {
      return;
    }
    byte[] converted = copy.toByteArray();
    Trace written =
        Trace.of(
            new PathJob(
                converted,
                0,
                converted.length,
                Settings.DEFAULT.withCurves(figure.settings().curves())));
    Affine inPlace =
        Affine.translation(segment.x().doubleValue(), segment.y().doubleValue())
            .then(Objects.requireNonNullElse(figure.settings().transform(), Affine.IDENTITY));
    Decimal x = new Decimal();
    Decimal y = new Decimal();
    segment.arcOffset(x, y);
    Arc arc = segment.arcTo(new Point(x.doubleValue(), y.doubleValue())).toArc().orElseThrow();
    int offset =
        figure.offset() >= 0 ? figure.offset() : figure.data().sourceOffset(segment.start());
    List<Fit> places = new ArrayList<>();
    for (Affine transform : figure.transforms()) {
      Fit fit =
          new Fit(
              ++arcs,
              figure.id(),
              offset,
              arc.transform(inPlace.then(transform)),
              written,
              transform);
      pieces += fit.pieces();
      deviation = Math.max(deviation, fit.deviation);
      places.add(fit);
    }
    places.stream().max(worst.comparator()).ifPresent(worst::add);
    if (worst.size() > MOST_ARCS) {
      worst.remove();
    }
  }
}
