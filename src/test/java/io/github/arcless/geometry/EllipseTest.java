package io.github.arcless.geometry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import io.github.arcless.testing.Recorder;
import io.github.arcless.testing.TrueArc;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EllipseTest {
  private static final Point ORIGIN = new Point(0, 0);
  private static final Ellipse SLANTED =
      Ellipse.of(new Point(3, 1), new Point(2, 0), new Point(5, 1));

  @Test
  void parallelogramsGiveTheirThreePoints() {
    assertThat(Ellipse.fromBoundingParallelogram(ORIGIN, new Point(4, 0), new Point(6, 2)))
        .isEqualTo(SLANTED)
        .hasSameHashCodeAs(SLANTED);
    assertThat(
            Ellipse.fromInscribedParallelogram(new Point(2, 0), new Point(5, 1), new Point(4, 2)))
        .isEqualTo(SLANTED);
  }

  @ParameterizedTest
  @CsvSource({
    "5,2,0.4,0.4",
    "2,5,0.4,-1.1707963267948966",
    "5,-2,3,-0.14159265358979312",
    "3,3,1,0",
    "4,0,1,1"
  })
  void radiiAndRotationAreReadBackAfterAnyTurn(double rx, double ry, double rotation, double read) {
    Ellipse ellipse = Ellipse.fromRadii(new Point(7, 8), rx, ry, rotation).turn(0.9);
    assertThat(ellipse.majorRadius()).isCloseTo(Math.max(rx, Math.abs(ry)), within(1e-14));
    assertThat(ellipse.minorRadius()).isCloseTo(Math.min(rx, Math.abs(ry)), within(1e-14));
    assertThat(ellipse.rotation()).isCloseTo(read, within(1e-14));
  }

  @Test
  void quarterTurnMovesPToQ() {
    assertThat(TrueArc.distance(SLANTED.turn(Math.PI / 2).p(), SLANTED.q())).isLessThan(1e-14);
    assertThat(TrueArc.distance(SLANTED.turn(Math.PI / 2).q(), new Point(4, 2))).isLessThan(1e-14);
  }

  @Test
  void sweepIsClampedAndZeroDrawsNothing() {
    assertThat(SLANTED.arc(1, -9).sweepAngle()).isEqualTo(-2 * Math.PI);
    assertThat(SLANTED.arc(1, 9).end()).isEqualTo(SLANTED.arc(1, 9).start());
    assertThat(Recorder.of(SLANTED.arc(1, 0), 3).steps).isEmpty();
    assertThat(SLANTED.arc(1, 0).piecesForTolerance(1)).isZero();
    assertThat(SLANTED.arc(1, 0).toEndpointArcs()).isEmpty();
    assertThat(SLANTED.arc(1, -2 * Math.PI).piecesForAngle(Math.PI / 2)).isEqualTo(4);
  }

  @Test
  void wholeTurnTakesTwoCommands() {
    List<EndpointArc> halves = SLANTED.arc(0, 7).toEndpointArcs();
    assertThat(halves).hasSize(2);
    assertThat(TrueArc.distance(halves.get(0).to(), new Point(4, 2))).isLessThan(1e-14);
    assertThat(halves.get(1).to()).isEqualTo(SLANTED.p());
  }

  @Test
  void flatEllipseTurnsAtItsTips() {
    Arc arc = Ellipse.of(ORIGIN, new Point(3, 0), new Point(4, 0)).arc(0, -2 * Math.PI);
    assertThat(arc.toEndpointArcs().stream().mapToDouble(line -> line.to().x()).toArray())
        .containsExactly(new double[] {-5, 5, 3}, within(1e-14));
    assertThat(arc.toEndpointArcs()).allMatch(line -> line.toArc().isEmpty());
    assertThat(Ellipse.of(ORIGIN, ORIGIN, ORIGIN).arc(0, 1).piecesForTolerance(1e-9)).isEqualTo(1);
  }

  @Test
  void hugeRadiusKeepsItsDigits() {
    Arc arc =
        new EndpointArc(new Point(1, 2), 1e15, 1e15, 0, false, true, new Point(4, 2))
            .toArc()
            .orElseThrow();
    assertThat(Recorder.of(arc, 1).numbers())
        .containsExactly(new double[] {1, 2, 2, 2, 3, 2, 4, 2}, within(1e-12));
  }

  @Test
  void senselessArgumentsAreRefused() {
    assertThatIllegalArgumentException().isThrownBy(() -> new Point(Double.NaN, 0));
    assertThatIllegalArgumentException().isThrownBy(() -> SLANTED.arc(0, Double.NaN));
    assertThatIllegalArgumentException().isThrownBy(() -> SLANTED.draw(new Recorder(), 1));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> SLANTED.arc(0, 1).piecesForTolerance(Double.NaN));
    assertThatIllegalArgumentException().isThrownBy(() -> SLANTED.arc(0, 1).piecesForAngle(1e-300));
  }
}
