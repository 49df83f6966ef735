package io.github.arcless.redraw.outline;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.arcless.geometry.Bounds;
import io.github.arcless.path.Curves;
import io.github.arcless.plane.region.Tolerance;
import io.github.arcless.text.PointRounding;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The sums that the stated bound rests on. A picture seldom comes near enough to show them. */
class ErrorBudgetTest {
  private static final ErrorBudget PICTURE = ErrorBudget.usual(new Bounds(0, 0, 100, 100));

  @ParameterizedTest
  @ValueSource(doubles = {0.01, 1, 100})
  void errorsOfATileAndOfThePictureAddUpToNoMoreThanTheBound(double scale) {
    ErrorBudget tile = PICTURE.forTile(scale);
    double rounding = PointRounding.roundingError(tile.copyRounding().decimalsOfLine(List.of()));
    double ofCopies = tile.bound() + tile.copyJoining() + rounding;
    assertThat(scale * ofCopies + PICTURE.afterTiles().bound())
        .isLessThanOrEqualTo(PICTURE.bound());
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.01, 1, 100})
  void sidesOfATileArePlacedMoreFinelyThanItsThinnestCopyIsOutlined(double scale) {
    Bounds tile = new Bounds(0, 0, 1 / scale, 1 / scale);
    Tolerance inTile =
        PICTURE.forTile(scale).tolerance(tile, Double.POSITIVE_INFINITY, Curves.CUBICS, Math.PI);
    assertThat(scale * inTile.detail()).isLessThan(PICTURE.afterTiles().detailFor(0));
  }

  @Test
  void nothingIsFinerThanTheGridOfAHugeWindow() {
    Bounds window = new Bounds(0, 0, 1e7, 1e7);
    double grid = Tolerance.FINEST * window.width();
    assertThat(PICTURE.tolerance(window, 0, Curves.CUBICS, Math.PI).detail())
        .isGreaterThanOrEqualTo(grid);
    assertThat(PICTURE.coincidence(window)).isGreaterThanOrEqualTo(grid);
  }
}
