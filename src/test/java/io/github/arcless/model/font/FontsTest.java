package io.github.arcless.model.font;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.github.arcless.Arcless;
import io.github.arcless.Redraw;
import io.github.arcless.SvgException;
import io.github.arcless.geometry.Bounds;
import io.github.arcless.testing.Redrawn;
import io.github.arcless.testing.TestFonts;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Where fonts come from, and in which formats. */
class FontsTest {
  private static final String ICONS = "&#xf000;&#xf004;&#xf0c2;&#xf2b9;&#xf1e3;";

  @TempDir Path folder;

  private static String text(String family, String letters) {
    return "<text y='50' font-family='" + family + "'>" + letters + "</text>";
  }

  private static String redraw(Arcless arcless, String content) {
    return arcless.convertDocument(TestFonts.page(content)).output();
  }

  private static String redraw(String content) {
    return redraw(TestFonts.PATHS, content);
  }

  private static String embedded(byte[] font) {
    return TestFonts.fontFace(font, "") + text("own", ICONS);
  }

  @ParameterizedTest
  @ValueSource(strings = {"woff", "woff2"})
  void aPackedFontHasTheGlyphsOfThePlainOne(String suffix) throws IOException {
    StringBuilder all = new StringBuilder();
    IntStream.range(0xf000, 0xf2e0)
        .filter(c -> c % 16 != 15)
        .limit(30)
        .forEach(all::appendCodePoint);
    String letters = ICONS + all;
    String plain = redraw(TestFonts.fontFace(TestFonts.awesome("ttf"), "") + text("own", letters));
    assertThat(redraw(TestFonts.fontFace(TestFonts.awesome(suffix), "") + text("own", letters)))
        .contains("<path")
        .isEqualTo(plain);
    Path file = Files.write(folder.resolve("a." + suffix), TestFonts.awesome(suffix));
    assertThat(redraw(TestFonts.PATHS.withFonts(file), text("FontAwesome", letters)))
        .isEqualTo(plain);
  }

  @Test
  void cubicOutlinesAreReadToo() {
    double area = areaOf(TestFonts.awesome("ttf"));
    assertThat(areaOf(TestFonts.awesome("otf"))).isCloseTo(area, within(area / 100));
  }

  private static double areaOf(byte[] font) {
    return Math.abs(
        Redrawn.outline(
                TestFonts.PATHS
                    .withRedraw(Redraw.FILLS)
                    .convertDocument(TestFonts.page(embedded(font))))
            .area());
  }

  @Test
  void theDocumentsOwnFontComesFirst() {
    String rule =
        TestFonts.fontFace(TestFonts.dejaVu("Serif"), "")
            .replace("family:own", "family:'DejaVu Sans'");
    assertThat(redraw(rule + text("DejaVu Sans", "ab")))
        .isEqualTo(redraw(text("DejaVu Serif", "ab")))
        .isNotEqualTo(redraw(text("DejaVu Sans", "ab")));
  }

  @Test
  void eachSubsetOfAFamilyGivesItsOwnLetters() {
    String rules =
        TestFonts.fontFace(TestFonts.dejaVu("Serif"), "unicode-range:U+61")
            + TestFonts.fontFace(TestFonts.dejaVu("SansMono"), "unicode-range:U+62-7A");
    assertThat(
            Redrawn.outline(
                    TestFonts.PATHS.convertDocument(TestFonts.page(rules + text("own", "ab"))))
                .length())
        .isCloseTo(lengthOf("DejaVu Serif", "a") + lengthOf("DejaVu Sans Mono", "b"), within(0.05));
  }

  private static double lengthOf(String family, String letters) {
    return Redrawn.outline(TestFonts.PATHS.convertDocument(TestFonts.page(text(family, letters))))
        .length();
  }

  @Test
  void aLinkedFontIsNeverOpened() {
    String rule =
        "<style>@font-face{font-family:own;src:url("
            + TestFonts.FOLDER.resolve("Serif.ttf").toUri()
            + ")}</style>";
    assertThatThrownBy(() -> redraw(rule + text("own", "a")))
        .hasMessageContainingAll("needs the font", "own", "--font");
  }

  @Test
  void aTwinStandsInForAFamily() throws IOException {
    assumeTrue(FontLibrary.installed().family("cousine").isEmpty(), "Cousine itself is installed");
    String renamed =
        new String(TestFonts.dejaVu("Sans"), ISO_8859_1)
            .replace(wide("DejaVu Sans"), wide("Courier New"));
    Path file = Files.write(folder.resolve("twin.ttf"), renamed.getBytes(ISO_8859_1));
    assertThat(redraw(TestFonts.PATHS.withFonts(file), text("Cousine", "a")))
        .isEqualTo(redraw(text("DejaVu Sans", "a")));
  }

  private static String wide(String name) {
    return name.replaceAll(".", "\0$0");
  }

  @ParameterizedTest
  @ValueSource(strings = {"ttf", "otf", "woff", "woff2"})
  void aFontThatIsCutOffIsAnError(String suffix) throws IOException {
    byte[] cut = Arrays.copyOf(TestFonts.awesome(suffix), 300);
    assertThatThrownBy(() -> redraw(TestFonts.PATHS.withAllowLoss(true), embedded(cut)))
        .isInstanceOf(SvgException.class)
        .hasMessageContainingAll("'own'", "is damaged");
    Path file = Files.write(folder.resolve("cut." + suffix), cut);
    assertThatThrownBy(() -> TestFonts.PATHS.withFonts(file))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining(file + " is damaged");
  }

  @Test
  void anUnpackedFontCountsTowardTheSizeLimit() {
    String content = embedded(TestFonts.awesome("woff2"));
    assertThatThrownBy(() -> redraw(TestFonts.PATHS.withMaxSize(120_000), content))
        .hasMessageContaining("unpacked fonts would exceed");
  }

  @Test
  void aPlaceWithoutFontsIsRefused() {
    assertThatThrownBy(() -> TestFonts.PATHS.withFonts(folder)).hasMessageContaining("has no font");
    assertThatThrownBy(() -> TestFonts.PATHS.withFonts(folder.resolve("a.ttf")))
        .hasMessageContaining("there is no font or folder");
  }

  @ParameterizedTest
  @CsvSource({"COLR, in colour", "fvar, variable font"})
  void aFontWithColoursOrAxesIsALoss(String table, String loss) {
    byte[] font =
        new String(TestFonts.dejaVu("Serif"), ISO_8859_1)
            .replaceFirst("FFTM", table)
            .getBytes(ISO_8859_1);
    String content =
        TestFonts.fontFace(font, "font-weight:100 900")
            + "<g font-weight='700'>"
            + text("own", "a")
            + "</g>";
    assertThatThrownBy(() -> redraw(content)).hasMessageContaining(loss);
  }

  @Test
  void theRuleWithTheNearestWeightIsChosen() {
    String rules =
        TestFonts.fontFace(TestFonts.dejaVu("Sans-Bold"), "font-weight:600 800")
            + TestFonts.fontFace(TestFonts.dejaVu("Serif"), "");
    assertThat(redraw(rules + bold(text("own", "a"))))
        .isEqualTo(redraw(bold(text("DejaVu Sans", "a"))));
    assertThat(redraw(rules + text("own", "a"))).isEqualTo(redraw(text("DejaVu Serif", "a")));
  }

  private static String bold(String content) {
    return "<g font-weight='bold'>" + content + "</g>";
  }

  @Test
  void aFamilyWithOneFaceIsThickenedAndSlanted() {
    String rule = TestFonts.fontFace(TestFonts.dejaVu("Sans"), "");
    double area =
        Math.abs(
            Redrawn.outline(
                    TestFonts.PATHS.convertDocument(TestFonts.page(rule + text("own", "l"))))
                .area());
    double thick =
        Math.abs(
            Redrawn.outline(
                    TestFonts.PATHS
                        .withRedraw(Redraw.FILLS)
                        .convertDocument(TestFonts.page(rule + bold(text("own", "l")))))
                .area());
    assertThat(thick).isBetween(1.2 * area, 1.8 * area);
    Bounds slanted =
        TestFonts.PATHS
            .drawDocument(
                TestFonts.page(rule + "<g font-style='italic'>" + text("own", "l") + "</g>"))
            .output()
            .figures()
            .get(0)
            .bounds();
    assertThat(slanted.width())
        .isCloseTo(area / slanted.height() + slanted.height() / 4, within(0.01));
  }

  @Test
  void aRuleCanNameALocalFont() {
    String rule =
        "<style>@font-face{font-family:own;src:url(a.eot),local('DejaVu Sans Bold')}</style>";
    assertThat(redraw(rule + text("own", "a"))).isEqualTo(redraw(bold(text("DejaVu Sans", "a"))));
  }

  @Test
  void aRuleThatScalesItsGlyphsIsALoss() {
    String rule = TestFonts.fontFace(TestFonts.dejaVu("Serif"), "size-adjust:150%");
    assertThatThrownBy(() -> redraw(rule + text("own", "a"))).hasMessageContaining("size-adjust");
  }

  @Test
  void aFontThatWasNamedSuppliesACharacterThatTheOthersLack() throws IOException {
    Path icons = Files.write(folder.resolve("a.ttf"), TestFonts.awesome("ttf"));
    Arcless arcless = TestFonts.PATHS.withFonts(TestFonts.FOLDER, icons);
    assertThat(redraw(arcless, text("DejaVu Sans", "&#xf2b9;")))
        .isEqualTo(redraw(arcless, text("FontAwesome", "&#xf2b9;")));
  }

  @Test
  void theFontsOfADocumentShareTheSizeLimit() {
    String one = embedded(TestFonts.awesome("woff2"));
    Arcless arcless = TestFonts.PATHS.withMaxSize(400_000);
    assertThat(redraw(arcless, one)).contains("<path");
    assertThatThrownBy(() -> redraw(arcless, one + one.replace("own", "other")))
        .hasMessageContaining("unpacked fonts would exceed");
  }
}
