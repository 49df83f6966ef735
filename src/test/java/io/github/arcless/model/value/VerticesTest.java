package io.github.arcless.model.value;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VerticesTest {
  @ParameterizedTest
  @CsvSource({"M0 0V9H9V0H0z, 90", "M0 0l-9-9H0V0z, -135", "M0 0V9M5 5z, 0"})
  void closeWithoutLengthHeadsAsItsOwnSubpathBegan(String data, double degrees) {
    List<Vertices.Vertex> vertices = Vertices.of(PathData.of(data).path());
    assertThat(Math.toDegrees(vertices.get(vertices.size() - 1).angle()))
        .isCloseTo(degrees, within(1e-9));
  }
}
