package io.github.arcless.plane.region;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.arcless.plane.curve.Vector;
import io.github.arcless.text.IntList;
import java.awt.geom.Line2D;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class CapsuleTreeTest {
  /** Long and short segments, and points. */
  private static Capsule capsule(Random random) {
    Vector start = new Vector(100 * random.nextDouble(), 100 * random.nextDouble());
    Vector step = new Vector(random.nextGaussian(), random.nextGaussian());
    int size = random.nextInt(4);
    return new Capsule(start, start.plus(step, 5 * size * size), 2 * random.nextDouble());
  }

  /** The distance between the segments of two capsules, by Java 2D. */
  private static double distance(Capsule a, Capsule b) {
    Line2D one = new Line2D.Double(a.startX, a.startY, a.endX, a.endY);
    Line2D other = new Line2D.Double(b.startX, b.startY, b.endX, b.endY);
    if (a.length > 0 && b.length > 0 && one.intersectsLine(other)) {
      return 0;
    }
    return Math.min(
        Math.min(one.ptSegDist(other.getP1()), one.ptSegDist(other.getP2())),
        Math.min(other.ptSegDist(one.getP1()), other.ptSegDist(one.getP2())));
  }

  @Property(seed = "1", tries = 40)
  void findsEveryCapsuleWithinTheMarginFromANumberOn(@ForAll long seed) {
    Random random = new Random(seed);
    Capsule[] all =
        Stream.generate(() -> capsule(random))
            .limit(1 + random.nextInt(120))
            .toArray(Capsule[]::new);
    CapsuleTree tree = CapsuleTree.of(all);
    IntList found = new IntList();
    for (Capsule sought : all) {
      int least = random.nextInt(all.length);
      double margin = random.nextInt(3);
      int[] near =
          IntStream.range(least, all.length)
              .filter(i -> distance(sought, all[i]) < sought.radius + all[i].radius + margin)
              .toArray();
      tree.find(sought.grown(margin), least, found);
      assertThat(Arrays.stream(found.drain()))
          .containsAll(Arrays.stream(near).boxed().toList())
          .doesNotHaveDuplicates()
          .allMatch(number -> number >= least);
      assertThat(tree.mayMeet(sought)).isTrue();
    }
  }

  @Test
  void slantedLinesOfAHatchingAreNoNeighboursAlthoughTheirBoxesOverlap() {
    Capsule[] lines = new Capsule[100];
    Arrays.setAll(lines, i -> new Capsule(new Vector(i, 0), new Vector(i + 500, 500), 0.1));
    CapsuleTree tree = CapsuleTree.of(lines);
    IntList found = new IntList();
    tree.findNear(40, 0, 0, found);
    assertThat(found.drain()).containsExactly(40);
    // Neighbours are 0.707 apart.
    tree.findNear(40, 0.6, 0, found);
    assertThat(found.drain()).containsExactlyInAnyOrder(39, 40, 41);
    assertThat(tree.mayMeet(new Capsule(new Vector(40.5, 0), new Vector(540.5, 500), 0.1)))
        .isFalse();
  }

  @Test
  void emptyTreeFindsNothing() {
    assertThat(
            CapsuleTree.of(new Capsule[0]).mayMeet(new Capsule(Vector.ZERO, new Vector(1, 1), 1)))
        .isFalse();
  }
}
