package io.github.arcless.model.value;

import io.github.arcless.plane.curve.EllipticArc;
import io.github.arcless.plane.curve.PathGeometry;
import io.github.arcless.plane.curve.Vector;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The outline of a basic shape, in exact numbers. It gives its path without printing its text. */
public final class ShapeData {
  private final List<Command> commands = new ArrayList<>();

  /** A letter of path data, and where it leads. Only an arc has radii. */
  private record Command(char letter, BigDecimal x, BigDecimal y, BigDecimal rx, BigDecimal ry) {
    Vector end() {
      return new Vector(x.doubleValue(), y.doubleValue());
    }
  }

  /** Starts the outline, or else adds a line. */
  public ShapeData to(BigDecimal x, BigDecimal y) {
    return add(commands.isEmpty() ? 'M' : 'L', x, y);
  }

  /** Adds a horizontal line. */
  public ShapeData toX(BigDecimal x) {
    return add('H', x, last().y());
  }

  /** Adds a vertical line. */
  public ShapeData toY(BigDecimal y) {
    return add('V', last().x(), y);
  }

  /** Adds a quarter of an upright ellipse, which turns clockwise. */
  public ShapeData quarterTo(BigDecimal x, BigDecimal y, BigDecimal rx, BigDecimal ry) {
    commands.add(new Command('A', x, y, rx, ry));
    return this;
  }

  /** The outline so far, closed. */
  public PathData closed() {
    return commands.isEmpty() ? open() : add('Z', BigDecimal.ZERO, BigDecimal.ZERO).open();
  }

  /** The outline so far. */
  public PathData open() {
    return new PathData(this);
  }

  private ShapeData add(char letter, BigDecimal x, BigDecimal y) {
    commands.add(new Command(letter, x, y, BigDecimal.ZERO, BigDecimal.ZERO));
    return this;
  }

  private Command last() {
    return commands.get(commands.size() - 1);
  }

  String text() {
    StringBuilder text = new StringBuilder();
    for (Command command : commands) {
      text.append(command.letter());
      text.append(
          switch (command.letter()) {
            case 'H' -> Numbers.text(command.x());
            case 'V' -> Numbers.text(command.y());
            case 'A' ->
                pair(command.rx(), command.ry()) + " 0 0 1 " + pair(command.x(), command.y());
            case 'Z' -> "";
            default -> pair(command.x(), command.y());
          });
    }
    return text.toString();
  }

  private static String pair(BigDecimal x, BigDecimal y) {
    return Numbers.text(x) + " " + Numbers.text(y);
  }

  /** Its path; null if that may leave the range of floats, where only the parser can tell. */
  @Nullable PathGeometry path() {
    PathGeometry.Builder path = new PathGeometry.Builder();
    for (int i = 0; i < commands.size(); i++) {
      Command command = commands.get(i);
      Vector end = command.end();
      if (!(end.length() < Float.MAX_VALUE / 8)) {
        return null;
      }
      switch (command.letter()) {
        case 'M' -> path.moveTo(end);
        case 'A' -> path.arcTo(quarter(commands.get(i - 1), command), end);
        case 'Z' -> path.close();
        default -> path.lineTo(end);
      }
    }
    return path.build();
  }

  private static EllipticArc quarter(Command before, Command arc) {
    double dx = arc.x().compareTo(before.x()) * arc.rx().doubleValue();
    double dy = arc.y().compareTo(before.y()) * arc.ry().doubleValue();
    boolean startsSideways = (dx > 0) == (dy > 0);
    return startsSideways
        ? new EllipticArc(before.end(), new Vector(0, -dy), new Vector(dx, 0), Math.PI / 2)
        : new EllipticArc(before.end(), new Vector(-dx, 0), new Vector(0, dy), Math.PI / 2);
  }
}
