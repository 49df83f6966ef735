package io.github.arcless.scene;

import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The colours of CSS in sRGB. Written by hand because the library must not need java.desktop. */
public final class Colors {
  /** The named colours of CSS Color 4. */
  private static final String NAMES =
      """
      aliceblue=f0f8ff antiquewhite=faebd7 aqua=00ffff aquamarine=7fffd4 azure=f0ffff beige=f5f5dc
      bisque=ffe4c4 black=000000 blanchedalmond=ffebcd blue=0000ff blueviolet=8a2be2 brown=a52a2a
      burlywood=deb887 cadetblue=5f9ea0 chartreuse=7fff00 chocolate=d2691e coral=ff7f50
      cornflowerblue=6495ed cornsilk=fff8dc crimson=dc143c cyan=00ffff darkblue=00008b
      darkcyan=008b8b darkgoldenrod=b8860b darkgray=a9a9a9 darkgreen=006400 darkgrey=a9a9a9
      darkkhaki=bdb76b darkmagenta=8b008b darkolivegreen=556b2f darkorange=ff8c00
      darkorchid=9932cc darkred=8b0000 darksalmon=e9967a darkseagreen=8fbc8f darkslateblue=483d8b
      darkslategray=2f4f4f darkslategrey=2f4f4f darkturquoise=00ced1 darkviolet=9400d3
      deeppink=ff1493 deepskyblue=00bfff dimgray=696969 dimgrey=696969 dodgerblue=1e90ff
      firebrick=b22222 floralwhite=fffaf0 forestgreen=228b22 fuchsia=ff00ff gainsboro=dcdcdc
      ghostwhite=f8f8ff gold=ffd700 goldenrod=daa520 gray=808080 green=008000 greenyellow=adff2f
      grey=808080 honeydew=f0fff0 hotpink=ff69b4 indianred=cd5c5c indigo=4b0082 ivory=fffff0
      khaki=f0e68c lavender=e6e6fa lavenderblush=fff0f5 lawngreen=7cfc00 lemonchiffon=fffacd
      lightblue=add8e6 lightcoral=f08080 lightcyan=e0ffff lightgoldenrodyellow=fafad2
      lightgray=d3d3d3 lightgreen=90ee90 lightgrey=d3d3d3 lightpink=ffb6c1 lightsalmon=ffa07a
      lightseagreen=20b2aa lightskyblue=87cefa lightslategray=778899 lightslategrey=778899
      lightsteelblue=b0c4de lightyellow=ffffe0 lime=00ff00 limegreen=32cd32 linen=faf0e6
      magenta=ff00ff maroon=800000 mediumaquamarine=66cdaa mediumblue=0000cd mediumorchid=ba55d3
      mediumpurple=9370db mediumseagreen=3cb371 mediumslateblue=7b68ee mediumspringgreen=00fa9a
      mediumturquoise=48d1cc mediumvioletred=c71585 midnightblue=191970 mintcream=f5fffa
      mistyrose=ffe4e1 moccasin=ffe4b5 navajowhite=ffdead navy=000080 oldlace=fdf5e6 olive=808000
      olivedrab=6b8e23 orange=ffa500 orangered=ff4500 orchid=da70d6 palegoldenrod=eee8aa
      palegreen=98fb98 paleturquoise=afeeee palevioletred=db7093 papayawhip=ffefd5
      peachpuff=ffdab9 peru=cd853f pink=ffc0cb plum=dda0dd powderblue=b0e0e6 purple=800080
      rebeccapurple=663399 red=ff0000 rosybrown=bc8f8f royalblue=4169e1 saddlebrown=8b4513
      salmon=fa8072 sandybrown=f4a460 seagreen=2e8b57 seashell=fff5ee sienna=a0522d silver=c0c0c0
      skyblue=87ceeb slateblue=6a5acd slategray=708090 slategrey=708090 snow=fffafa
      springgreen=00ff7f steelblue=4682b4 tan=d2b48c teal=008080 thistle=d8bfd8 tomato=ff6347
      turquoise=40e0d0 violet=ee82ee wheat=f5deb3 white=ffffff whitesmoke=f5f5f5 yellow=ffff00
      yellowgreen=9acd32""";

  private static final Map<String, String> NAMED = new HashMap<>(Map.of("transparent", "0000"));

  private static final String NUMBER = "[-+]?(?:\\d*\\.)?\\d+(?:e[-+]?\\d{1,2})?";
  private static final Pattern FUNCTION =
      Pattern.compile(
          "(rgb|hsl)a?\\( ?(#(?:%|deg)?)( ?, ?| )(#%?)( ?, ?| )(#%?)(?: ?([,/]) ?(#%?))? ?\\)"
              .replace("#", NUMBER));

  static {
    for (String entry : NAMES.split("\\s", -1)) {
      NAMED.put(entry.substring(0, entry.indexOf('=')), entry.substring(entry.indexOf('=') + 1));
    }
  }

  private Colors() {}

  /** A colour as 0xAARRGGBB; null if the text is none that we know. */
  public static @Nullable Integer parse(String text) {
    String css = text.toLowerCase(Locale.ROOT);
    String hex = css.startsWith("#") ? css.substring(1) : NAMED.get(css);
    if (hex == null) {
      return function(css);
    }
    if (!List.of(3, 4, 6, 8).contains(hex.length())
        || !hex.chars().allMatch(HexFormat::isHexDigit)) {
      return null;
    }
    String full = hex.length() > 4 ? hex : hex.replaceAll("\\w", "$0$0");
    return Integer.rotateRight(HexFormat.fromHexDigits(full.length() == 6 ? full + "ff" : full), 8);
  }

  private static @Nullable Integer function(String css) {
    Matcher parts = FUNCTION.matcher(css);
    if (!parts.matches()) {
      return null;
    }
    boolean commas = parts.group(3).contains(",");
    boolean rgb = parts.group(1).equals("rgb");
    boolean percent = parts.group(4).endsWith("%");
    boolean mixed =
        percent != parts.group(6).endsWith("%")
            || (rgb ? percent != parts.group(2).endsWith("%") : !percent);
    if (commas != parts.group(5).contains(",")
        || (commas && mixed)
        || (commas ? "/" : ",").equals(parts.group(7))
        || parts.group(2).endsWith(rgb ? "deg" : "%")) {
      return null;
    }
    int color = channel(parts.group(8) == null ? 1 : share(parts.group(8), 1));
    for (int i = 0; i < 3; i++) {
      color =
          (color << 8)
              | channel(
                  rgb
                      ? share(parts.group(2 + 2 * i), 255)
                      : fromHue(
                          Double.parseDouble(parts.group(2).replace("deg", "")) - 120 * i,
                          share(parts.group(4), 100),
                          share(parts.group(6), 100)));
    }
    return color;
  }

  /** The red of a colour; green and blue are the same, a third and two thirds of a turn on. */
  private static double fromHue(double degrees, double saturation, double lightness) {
    double fromRed = Math.abs(Math.IEEEremainder(degrees, 360));
    return lightness
        + saturation
            * Math.min(lightness, 1 - lightness)
            * Math.max(-1, Math.min(1, 3 - fromRed / 30));
  }

  private static double share(String number, double whole) {
    return Math.max(
        0,
        Math.min(
            1, Double.parseDouble(number.replace("%", "")) / (number.endsWith("%") ? 100 : whole)));
  }

  private static int channel(double share) {
    return (int) Math.round(255 * share);
  }

  /** A value of an opacity as a number from 0 to 1; if there is none, 1. */
  public static double opacity(@Nullable String text) throws Unknown {
    if (text != null && !text.matches("(?i)" + NUMBER + "%?")) {
      throw new Unknown("an opacity is not understood");
    }
    return text == null ? 1 : share(text, 1);
  }

  /** A colour with its alpha multiplied. */
  public static int faded(int color, double opacity) {
    return ((int) Math.round((color >>> 24) * opacity) << 24) | (color & 0xffffff);
  }
}
