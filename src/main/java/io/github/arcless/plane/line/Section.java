package io.github.arcless.plane.line;

import io.github.arcless.plane.curve.Primitive;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A curve of a line, or a part of one, with what is drawn of it. */
final class Section {
  /** Where it is on its line. */
  final Interval place;

  final Primitive curve;

  /** The sections that it is joined to; null at an end of the line, or at a gap. */
  @Nullable Section before;

  @Nullable Section after;

  /** Its place in the order of drawing. */
  final int number;

  /** The parts of it that earlier sections draw. */
  final List<Interval> shared = new ArrayList<>(0);

  /** The parts that it draws itself. They are known once its turn has come. */
  List<Interval> drawn = List.of();

  Section(int number, Interval place, Primitive curve) {
    this.number = number;
    this.place = place;
    this.curve = curve;
  }

  void joinTo(Section next) {
    after = next;
    next.before = this;
  }
}
