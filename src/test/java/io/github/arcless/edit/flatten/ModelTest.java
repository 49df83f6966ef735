package io.github.arcless.edit.flatten;

import static io.github.arcless.edit.flatten.Flat.FLATTEN;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.arcless.Result;
import io.github.arcless.testing.Raster;
import io.github.arcless.testing.Samples;
import io.github.arcless.testing.Trees;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Flattening against the traps of the specifications. */
class ModelTest {

  /** The cases that become flat. Each other one keeps what its trap needs, and says so. */
  private static final String FLAT =
      "(cap|id|invalid)-.*|other-(overflow-unset|rounding-far-subpath)|percent-(.*-two-uses|gradient.*|mask.*)|use-(clip-unset|style-query)";

  static Stream<String> cases() {
    return Samples.testdata("model/cases.tsv")
        .lines()
        .skip(1)
        .map(row -> row.substring(0, row.indexOf(".svg")));
  }

  @ParameterizedTest
  @MethodSource("cases")
  void caseIsFlatOrWarnsAndASecondRunChangesNothing(String name) {
    Result<String> result = FLATTEN.convertDocument(Samples.testdata("model/" + name + ".svg"));
    assertThat(result.report().diagnostics().isEmpty()).isEqualTo(name.matches(FLAT));
    assertThat(FLATTEN.convertDocument(result.output()).output()).isEqualTo(result.output());
    if (name.matches(FLAT)) {
      assertThat(result.output())
          .doesNotContain(" transform=", "<use", "<symbol")
          .containsOnlyOnce("<svg");
    }
  }

  /**
   * Batik refuses invalid values, so it draws a twin without them, which browsers take to be the
   * same.
   */
  @Property(seed = "1", tries = 60)
  void invalidDeclarationsViewportsPercentagesAndUseKeepThePicture(@ForAll Random random) {
    String document = Trees.withViewports(random);
    String valid = document.replaceAll("«[^»]*»", "");
    String flat = FLATTEN.convertDocument(document.replaceAll("[«»]", "")).output();
    assertThat(flat).doesNotContain("<use", "<style", "<rect", "<ellipse").containsOnlyOnce("<svg");
    assertThat(FLATTEN.convertDocument(flat).output()).isEqualTo(flat);
    assertThat(
            Raster.differing(
                Raster.pixels(valid), Raster.pixels(flat.replaceAll(" style=(['\"]).*?\\1", ""))))
        .as(document)
        .isLessThan(20);
  }
}
