package io.github.arcless.plane.curve;

import java.util.ArrayList;
import java.util.List;

/** Gathers the subpaths of a path that have any segment. */
final class SubpathCollector implements PathGeometry.Visitor {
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

  /** All of them, once the path has ended. */
  List<Subpath> subpaths() {
    finish(false);
    return subpaths;
  }

  private void finish(boolean isClosed) {
    if (!curves.isEmpty()) {
      subpaths.add(new Subpath(start, curves, isClosed));
      curves = new ArrayList<>();
    }
    isJustClosed = isClosed;
  }
}
