package io.github.arcless.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/**
 * Runs the usual kinds of job, so that the launcher can put their classes into one class-data
 * archive.
 */
final class Training {
  private static final String SAMPLE =
      """
      <svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 9 9"><!--é-->
      <style>.a{fill:red}</style><marker id="m"><path d="M0 0h1v1"/></marker>
      <linearGradient id="g"><stop stop-color="red"/><stop offset="1"/></linearGradient>
      <pattern id="p" width="1" height="1"><circle r="1"/></pattern><radialGradient id="r" href="#g"/>
      <clipPath id="c"><path d="M0 0h5v5"/></clipPath>
      <g id="u" transform="scale(2)" style="stroke:red;stroke-dasharray:1 2" clip-path="url(#c)">
      <path class="a" stroke="url(#p)" marker-end="url(#m)" d="M0 0a1 1 0 0 1 2 0s1 1 2 2A1 2 3 1 0 4 5z"/>
      <ellipse fill="url(#r)" rx="1" ry="2" opacity=".5"/><rect fill="url(#g)" width="1" height="1"/></g>
      <use href="#u" x="1" width="100%" transform="scale(1 2)"/></svg>""";

  private Training() {}

  /** Takes an empty folder to work in. */
  public static void main(String[] args) throws IOException {
    Path in = Files.createDirectory(Path.of(args[0], "in"));
    String file = Files.writeString(in.resolve("a.svg"), SAMPLE).toString();
    String out = Path.of(args[0], "out").toString();
    List<List<String>> runs =
        List.of(
            List.of(in.toString(), "-o", out),
            List.of("--flatten", file, "-o", out),
            List.of("--redraw=paths", "--allow-loss", file),
            List.of("--redraw=silhouette", "--allow-loss", file),
            List.of("-w", in.toString()));
    for (List<String> run : runs) {
      if (Main.run(run.toArray(String[]::new), Streams.system()) != Main.SUCCESS) {
        System.exit(Main.ERROR);
      }
    }
  }
}
