package io.github.arcless.plane.region;

import io.github.arcless.plane.curve.Piece;
import io.github.arcless.plane.curve.Vector;
import io.github.arcless.text.IntList;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the fitted pieces from crossing. The edges of the borders never do, so wherever pieces do,
 * their runs are fitted more closely, and then cut at their vertices.
 */
final class Untangler {
  /** Each round quarters a fit's error, or halves a run. */
  private static final int ROUNDS = 32;

  private final List<Border> borders;
  private final Faces faces;
  private final Tolerance tolerance;
  private final Crossings crossings;
  private final Rounding rounding;
  private final Set<Run> loose = Collections.newSetFromMap(new IdentityHashMap<>());

  /**
   * The runs of one border.
   *
   * @param area twice what its edges enclose; below 0 for a hole
   */
  record Border(List<Run> runs, double area) {
    List<Piece> pieces() {
      List<Piece> pieces = new ArrayList<>();
      for (Run run : runs) {
        pieces.addAll(run.pieces());
      }
      return pieces;
    }
  }

  private record Entry(Piece piece, Run run, Border border) {}

  private Untangler(List<Border> borders, Faces faces, Tolerance tolerance) {
    this.borders = borders;
    this.faces = faces;
    this.tolerance = tolerance;
    this.rounding = tolerance.rounding();
    this.crossings = new Crossings(tolerance.detail(), farthest(borders));
  }

  private static double farthest(List<Border> borders) {
    double farthest = 0;
    for (Border border : borders) {
      for (Run run : border.runs()) {
        farthest = Math.max(farthest, run.start.length());
      }
    }
    return farthest;
  }

  static void untangle(
      List<Border> borders, Faces faces, Tolerance tolerance, WorkLimit workLimit) {
    Untangler untangler = new Untangler(borders, faces, tolerance);
    Set<Run> changed = null;
    for (int round = 0; round < ROUNDS && (changed == null || !changed.isEmpty()); round++) {
      untangler.findLoose(changed, workLimit);
      changed = untangler.refine();
    }
  }

  /** Looks at the pieces of some runs, as they will be written; at first, at those of all. */
  private void findLoose(@Nullable Set<Run> changed, WorkLimit workLimit) {
    List<Entry> entries = new ArrayList<>();
    for (Border border : borders) {
      int first = entries.size();
      Iterator<Piece> written = rounding.apply(border.pieces()).iterator();
      for (Run run : border.runs()) {
        for (int i = 0; i < run.pieces().size(); i++) {
          entries.add(new Entry(written.next(), run, border));
        }
      }

      checkArea(entries.subList(first, entries.size()), border);
    }
    CapsuleTree tree = index(entries);
    IntList near = new IntList();
    for (int i = 0; i < entries.size(); i++) {
      Entry entry = entries.get(i);
      if (changed == null || changed.contains(entry.run())) {
        if (crossings.hasLoop(entry.piece())) {
          loose.add(entry.run());
        }
        tree.findNear(i, 0, changed == null ? i + 1 : 0, near);
        for (int j = 0; j < near.size(); j++) {
          workLimit.addPair();
          if (near.get(j) != i) {
            check(entry, entries.get(near.get(j)));
          }
        }
      }
    }
    for (int i = 0; tolerance.bound() > tolerance.detail() && i < borders.size(); i++) {
      checkSide(borders.get(i), tree, entries, near);
    }
  }

  private static CapsuleTree index(List<Entry> entries) {
    Capsule[] capsules = new Capsule[entries.size()];
    for (int i = 0; i < capsules.length; i++) {
      Piece piece = entries.get(i).piece();
      capsules[i] = new Capsule(piece.start(), piece.end(), piece.bulge());
    }
    return CapsuleTree.of(capsules);
  }

  /** A coarse fit may collapse a small border, or turn it inside out, without any crossing. */
  private void checkArea(List<Entry> entries, Border border) {
    double area = 0;
    Vector origin = entries.get(0).piece().start();
    for (Entry entry : entries) {
      area += entry.piece().area(origin);
    }
    if (area / border.area() < 0.25) {
      for (Run run : border.runs()) {
        if (canTighten(run)) {
          loose.add(run);
        }
      }
    }
  }

  /** It may also pass on the wrong side of a whole small border, or of a loop that touches it. */
  @SuppressWarnings("ReferenceEquality") // Borders are told apart by identity.
  private void checkSide(Border border, CapsuleTree tree, List<Entry> entries, IntList near) {
    for (Run run : border.runs()) {
      if (run.slack() > tolerance.detail() && run.touchesOthers(faces)) {
        loose.add(run);
      }
    }
    Vector point = border.runs().get(0).start;
    tree.find(new Capsule(point, point, tolerance.bound()), 0, near);
    for (int i = 0; i < near.size(); i++) {
      Entry other = entries.get(near.get(i));
      Piece piece = other.piece();
      if (other.border() != border
          && other.run().slack() > tolerance.detail()
          && point.distance(piece.start(), piece.end()) < piece.bulge() + other.run().slack()) {
        loose.add(other.run());
      }
    }
  }

  private boolean canTighten(Run run) {
    return run.slack() > tolerance.chords() / 4;
  }

  private void check(Entry a, Entry b) {
    if (crossings.cross(a.piece(), b.piece())) {
      boolean eitherCan = canTighten(a.run()) || canTighten(b.run());
      for (Run run : List.of(a.run(), b.run())) {
        if (canTighten(run) || !eitherCan) {
          loose.add(run);
        }
      }
    }
  }

  /** Brings the loose runs nearer to their edges, and gives those that have changed. */
  private Set<Run> refine() {
    Set<Run> changed = Collections.newSetFromMap(new IdentityHashMap<>());
    for (int i = 0; !loose.isEmpty() && i < borders.size(); i++) {
      List<Run> runs = borders.get(i).runs();
      List<Run> old = List.copyOf(runs);
      int decimals = rounding.decimals(borders.get(i).pieces());
      runs.clear();
      for (Run run : old) {
        boolean isLoose = loose.remove(run);
        boolean splits = isLoose && !canTighten(run);
        if (isLoose && !splits) {
          run.tighten();
        }
        for (Run part : splits ? run.split(faces) : List.of(run)) {
          runs.add(part);
          if (!part.isFitted()) {
            changed.add(part);
          }
        }
      }
      if (rounding.decimals(borders.get(i).pieces()) != decimals) {
        changed.addAll(runs);
      }
    }
    return changed;
  }
}
