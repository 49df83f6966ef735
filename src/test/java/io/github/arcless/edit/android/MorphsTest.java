package io.github.arcless.edit.android;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.arcless.Arcless;
import io.github.arcless.Report;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Android stops at a morph whose ends have different commands, so both stay if one must. */
class MorphsTest {
  private static final Arcless ARCLESS = Arcless.defaults().withAllowLoss(true);

  @Test
  void endThatWouldBeTooLongKeepsTheOther() {
    String tooLong = "M0 0" + "a1.123 1.456 0 1 1 2.1 .3".repeat(200);
    String fits = "M0 0" + "a1 1 0 0 1 0 0".repeat(200);
    for (List<String> ends : List.of(List.of(tooLong, fits), List.of(fits, tooLong))) {
      Report report =
          ARCLESS
              .convertDocument(
                  "<objectAnimator xmlns:android='http://schemas.android.com/apk/res/android' android:valueType='pathType' android:valueFrom='%s' android:valueTo='%s'/>"
                      .formatted(ends.toArray()))
              .report();
      assertThat(report.changed()).isFalse();
      assertThat(report.leftovers()).isEqualTo(2);
    }
  }

  @Test
  void ignoredStringKeepsOnlyThoseWithItsCommands() {
    Report report =
        ARCLESS
            .convertDocument(
                "<resources><string>M0 0a1 1 0 0 1 2 0</string><string>M0 0a1 1 0 0 1 2 0z</string><!-- arcless-ignore -->\n<string>M0 0a2 2 0 0 1 2 0</string></resources>")
            .report();
    assertThat(List.of(report.arcs(), report.leftovers())).containsExactly(1L, 1L);
  }
}
