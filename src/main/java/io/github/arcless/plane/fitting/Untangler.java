package io.github.arcless.plane.fitting;

import io.github.arcless.plane.curve.Piece;
import io.github.arcless.plane.curve.Vector;
import io.github.arcless.plane.overlay.FaceSet;
import io.github.arcless.plane.region.Capsule;
import io.github.arcless.plane.region.CapsuleTree;
import io.github.arcless.plane.region.Rounding;
import io.github.arcless.plane.region.Tolerance;
import io.github.arcless.plane.region.WorkLimit;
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

  /** A border whose pieces enclose less than this share of its area has collapsed. */
  private static final double COLLAPSED = 0.25;

  private final List<Border> borders;
  private final FaceSet faces;
  private final Tolerance tolerance;
  private final Crossings crossings;
  private final Rounding rounding;

  /** The runs whose pieces stray too far from their edges. */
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

  private Untangler(List<Border> borders, FaceSet faces, Tolerance tolerance) {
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
      List<Border> borders, FaceSet faces, Tolerance tolerance, WorkLimit workLimit) {
    Untangler untangler = new Untangler(borders, faces, tolerance);
    untangler.findLoose(null, workLimit);
    Set<Run> changed = untangler.refine();
    for (int round = 1; round < ROUNDS && !changed.isEmpty(); round++) {
      untangler.findLoose(changed, workLimit);
      changed = untangler.refine();
    }
  }

  /**
   * Looks for faults in the pieces, as they will be written.
   *
   * @param changed the runs that have new pieces; null in the first round, when all do
   */
  private void findLoose(@Nullable Set<Run> changed, WorkLimit workLimit) {
    List<Entry> entries = new ArrayList<>();
    for (Border border : borders) {
      List<Entry> own = written(border);
      checkArea(own, border);
      entries.addAll(own);
    }
    CapsuleTree tree = index(entries);
    IntList near = new IntList();
    for (int i = 0; i < entries.size(); i++) {
      if (changed == null || changed.contains(entries.get(i).run())) {
        // When all pieces are checked, each need only look at those after it.
        tree.findNear(i, 0, changed == null ? i + 1 : 0, near);
        checkCrossings(i, entries, near, workLimit);
      }
    }
    if (tolerance.bound() > tolerance.detail()) {
      borders.forEach(border -> checkSide(border, tree, entries, near));
    }
  }

  private List<Entry> written(Border border) {
    List<Entry> entries = new ArrayList<>();
    Iterator<Piece> rounded = rounding.apply(border.pieces()).iterator();
    for (Run run : border.runs()) {
      for (int i = 0; i < run.pieces().size(); i++) {
        entries.add(new Entry(rounded.next(), run, border));
      }
    }
    return entries;
  }

  private void checkCrossings(int index, List<Entry> entries, IntList near, WorkLimit workLimit) {
    Entry entry = entries.get(index);
    if (crossings.hasLoop(entry.piece())) {
      loose.add(entry.run());
    }
    for (int i = 0; i < near.size(); i++) {
      workLimit.addPair();
      if (near.get(i) != index) {
        checkPair(entry, entries.get(near.get(i)));
      }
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
    if (area / border.area() < COLLAPSED) {
      for (Run run : border.runs()) {
        if (canTighten(run)) {
          loose.add(run);
        }
      }
    }
  }

  /**
   * A coarse fit may also pass on the wrong side of a whole small border, or of a loop that touches
   * it.
   */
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
      boolean isCoarse = other.run().slack() > tolerance.detail();
      boolean mayPassOver =
          point.distance(piece.start(), piece.end()) < piece.bulge() + other.run().slack();
      if (other.border() != border && isCoarse && mayPassOver) {
        loose.add(other.run());
      }
    }
  }

  private boolean canTighten(Run run) {
    return run.slack() > tolerance.chords() / 4;
  }

  private void checkPair(Entry a, Entry b) {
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
    for (Border border : borders) {
      if (!loose.isEmpty() && border.runs().stream().anyMatch(loose::contains)) {
        refine(border, changed);
      }
    }
    return changed;
  }

  private void refine(Border border, Set<Run> changed) {
    int decimals = rounding.decimals(border.pieces());
    List<Run> runs = new ArrayList<>();
    for (Run run : border.runs()) {
      runs.addAll(loose.remove(run) ? refined(run) : List.of(run));
    }
    for (Run run : runs) {
      if (!run.isFitted()) {
        changed.add(run);
      }
    }
    border.runs().clear();
    border.runs().addAll(runs);
    if (rounding.decimals(border.pieces()) != decimals) {
      changed.addAll(runs);
    }
  }

  private List<Run> refined(Run run) {
    if (!canTighten(run)) {
      return run.split(faces);
    }
    run.tighten();
    return List.of(run);
  }
}
