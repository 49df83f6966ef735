package io.github.arcless.testing;

import java.util.Random;

/** Random documents of groups, maps, shapes and {@code use}, with strokes, clips and gradients. */
public final class Trees {
  private final Random random;
  private final boolean effects;
  private int ids;

  /** Whether to add dashes, masks, markers, patterns, switches and smooth curves. */
  private boolean everything;

  private Trees(Random random, boolean effects) {
    this.random = random;
    this.effects = effects;
  }

  /** With effects, it also has gradients, group opacity and uneven scales. */
  public static String random(Random random, boolean effects) {
    return new Trees(random, effects).document();
  }

  /** One with effects, and with all else that Batik draws as browsers do. */
  public static String withEverything(Random random) {
    Trees trees = new Trees(random, true);
    trees.everything = true;
    return trees.document();
  }

  private String document() {
    String defs =
        "<clipPath id='c'><circle r='7' transform='translate(1)'/></clipPath>"
            + "<clipPath id='b' clipPathUnits='objectBoundingBox'><rect width='.8' height='.7'/></clipPath>"
            + "<linearGradient id='l'><stop stop-color='red' offset='0'/><stop stop-color='blue' offset='1'/></linearGradient>"
            + "<radialGradient id='r' xlink:href='#l' gradientUnits='userSpaceOnUse' cx='1' cy='0' r='5'/>"
            + "<symbol id='s' viewBox='0 0 4 4'><rect x='1' y='-2' width='5' height='4'/></symbol>"
            + (everything ? resources() : "")
            + node(1);
    return "<svg "
        + Samples.XMLNS
        + " xmlns:xlink='http://www.w3.org/1999/xlink' viewBox='-16 -16 32 32'><style type='text/css'>.a{fill:teal}.b{stroke:navy;stroke-width:.6}</style><defs>"
        + defs
        + "</defs><rect x='-15' y='-15' width='1' height='1'/>"
        + node(0)
        + node(0)
        + "</svg>";
  }

  private String resources() {
    return """
        <linearGradient id='t' xlink:href='#l' x2='.6' spreadMethod='%s' gradientTransform='rotate(%s) translate(.2)'/>
        <radialGradient id='u' xlink:href='#r' spreadMethod='%s' gradientTransform='skewX(%s) translate(1 2)'/>
        <pattern id='p' x='%s' width='4' height='3' patternUnits='userSpaceOnUse' patternTransform='rotate(%s)'>
          <path d='M.5.5H3L2 2.5z' fill='olive' stroke='none'/></pattern>
        <mask id='m' maskUnits='userSpaceOnUse' x='-20' y='-20' width='40' height='40'>
          <circle r='8' fill='#fff'/><path d='M%s -9h2v18h-2z' fill='%s'/></mask>
        <marker id='k' orient='%s' refX='1' markerUnits='%s' overflow='visible'><path d='M0 -1L3 0L0 1z' fill='green'/></marker>
        """
        .formatted(
            any("pad", "reflect"),
            number(90),
            any("pad", "reflect"),
            number(40),
            number(3),
            number(90),
            number(4),
            any("#000", "#000", "#ccc"),
            any("auto", "30"),
            any("strokeWidth", "userSpaceOnUse"));
  }

  /** A smooth curve with dashes or markers. */
  private String curve() {
    String data =
        any("M-6 0C-6 -5 -2 -5 -1 0S4 5 5 " + number(3), "M-6 0q2 -5 4 0t4 0T7 " + number(3));
    // No dash ends exactly at the start, where round-off would decide whether it has a cap.
    String dashes =
        " stroke-dasharray='2.1 1.2' stroke-dashoffset='" + random.nextInt(30) / 10.0 + "5'";
    String markers = " marker-start='url(#k)' marker-mid='url(#k)' marker-end='url(#k)'";
    return "<path d='"
        + data
        + "' fill='none' stroke='maroon' stroke-width='.8' stroke-linecap='"
        + any("butt", "round", "square")
        + "'"
        + any(dashes, markers, dashes + markers)
        + "/>";
  }

  /** A node with one of the features that only {@link #withEverything} has. */
  private String feature(int depth) {
    String paint = any("url(#t)", "url(#u)", "url(#p)");
    return switch (random.nextInt(4)) {
      case 0 -> curve();
      case 1 -> "<path d='M-5 -4H5L3 5H-4z' fill='" + paint + "'/>";
      case 2 -> "<g mask='url(#m)'>" + node(depth + 1) + "</g>";
      default ->
          "<switch><circle r='9' requiredExtensions='urn:example:none'/>"
              + node(depth + 1)
              + curve()
              + "</switch>";
    };
  }

  /** One with inner viewports or else with effects, and with no invalid declaration. */
  public static String valid(Random random, boolean viewports) {
    return viewports ? withViewports(random).replaceAll("«[^»]*»", "") : random(random, true);
  }

  /** Inner viewports and percentages, with invalid declarations between « and ». */
  public static String withViewports(Random random) {
    Trees trees = new Trees(random, false);
    return "<svg "
        + Samples.XMLNS
        + " xmlns:xlink='http://www.w3.org/1999/xlink' viewBox='0 0 32 32'><style type='text/css'>.a{fill:teal«;fill:#12;width:3;transform:scale(2 2)»}.b{stroke:navy«;stroke-width:-1;transform-origin:5 5»}</style>"
        + "<defs><g id='part'>"
        + trees.share(2)
        + "</g><symbol id='s' viewBox='0 0 6 6'>"
        + trees.share(2)
        + "</symbol></defs><use xlink:href='#s' width='9' height='9'/><use xlink:href='#part'/>"
        + trees.share(0)
        + trees.share(0)
        + "</svg>";
  }

  private String length() {
    return random.nextBoolean()
        ? random.nextInt(20, 70) + "%"
        : random.nextInt(3, 14) + any("", "px", "pt");
  }

  private String share(int depth) {
    String style =
        any(
                "",
                " class='a'",
                " class='b'",
                " stroke='red' stroke-width='.8'",
                " style='fill:gold«;fill:;r:auto»'")
            + any("", "", " transform='rotate(20)'", " transform='translate(2 3) scale(.8)'");
    // Batik takes percentages from a viewport's area, not its viewBox, so both are square.
    String side = length();
    String box = " x='" + any("0", "10%", "2") + "' width='" + side + "' height='" + side + "'";
    return switch (random.nextInt(depth < 2 ? 6 : 2)) {
      case 0 -> "<rect" + box + style + "/>";
      case 1 ->
          "<ellipse cx='" + length() + "' cy='30%' rx='" + length() + "' ry='2'" + style + "/>";
      case 2 -> "<use xlink:href='#part' y='" + any("10%", "3") + "'" + style + "/>";
      case 3 -> "<g" + style + ">" + share(depth + 1) + share(depth + 1) + "</g>";
      default ->
          "<svg"
              + box
              + any("", " viewBox='0 0 20 20'")
              + ">"
              + share(depth + 1)
              + share(depth + 1)
              + "</svg>";
    };
  }

  private String any(String... choices) {
    return choices[random.nextInt(choices.length)];
  }

  private String number(int limit) {
    return String.valueOf(random.nextInt(-10 * limit, 10 * limit) / 10.0);
  }

  private String attributes() {
    String map =
        any(
                "",
                "translate(" + number(5) + " " + number(5) + ")",
                "rotate(" + number(180) + ")",
                "scale(-1.2 1.2)",
                "scale(.7)")
            + (effects ? any("", "", " skewX(20)", " scale(1 .6)") : "");
    return (map.isEmpty() ? "" : " transform='" + map.strip() + "'")
        + any(
            "",
            "",
            " class='a'",
            " class='b'",
            " style='fill:#c60'",
            " fill='gold' stroke='purple' stroke-width='.4'",
            effects ? " fill='url(#l)'" : "",
            effects ? " fill='url(#r)'" : "")
        + any(
            "",
            "",
            "",
            "",
            " clip-path='url(#c)'",
            effects ? " opacity='.6'" : " fill-opacity='.6'");
  }

  private String node(int depth) {
    String attributes = attributes();
    if (everything && depth < 3 && random.nextBoolean()) {
      return "<g" + attributes + ">" + feature(depth) + "</g>";
    }
    int kind = random.nextInt(depth < 3 ? 10 : 6);
    if (kind > 5) {
      String content = node(depth + 1) + node(depth + 1);
      return "<g id='n" + ids++ + "'" + attributes + ">" + content + "</g>";
    }
    if (kind == 5 && ids > 0) {
      return "<use xlink:href='#n"
          + random.nextInt(ids)
          + "' x='"
          + number(4)
          + "'"
          + attributes.replace(" clip-path='url(#c)'", "")
          + "/>";
    }
    String shape =
        switch (kind) {
          case 0 -> "ellipse rx='4' ry='2.5' cx='" + number(4) + "'";
          case 1 ->
              "rect width='5' height='3' y='"
                  + number(4)
                  + "'"
                  + (attributes.contains("clip") ? "" : any("", " clip-path='url(#b)'"));
          case 2 -> "polygon points='0,0 6," + number(2) + " 2,5'";
          case 3 -> "use xlink:href='#s' width='5' height='7'";
          // Batik's bounding box holds the control points too, so a gradient needs them inside.
          default -> "path d='M-3 0a4 3 0 0 1 4 -3q2 0 2 5z'";
        };
    return "<"
        + shape
        + (kind == 3 ? attributes.replace(" clip-path='url(#c)'", "") : attributes)
        + "/>";
  }
}
