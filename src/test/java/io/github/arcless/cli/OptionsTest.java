package io.github.arcless.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.arcless.testing.Outlines;
import io.github.arcless.testing.Samples;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OptionsTest {
  @Test
  void resultAloneGoesToStandardOutput() {
    assertThat(CommandRun.withInput(Samples.ICON))
        .isEqualTo(new CommandRun(0, Samples.CONVERTED, ""));
    assertThat(CommandRun.withInput(Samples.ICON, "-", "-o", "-"))
        .isEqualTo(new CommandRun(0, Samples.CONVERTED, ""));
    assertThat(CommandRun.of("-d", Samples.QUARTER, "-p", "1"))
        .isEqualTo(new CommandRun(0, "M2 10C2 5.6 5.6 2 10 2\n", ""));
    assertThat(Outlines.commands(CommandRun.of("-d", Samples.QUARTER, "--max-angle=30").out()))
        .isEqualTo("MCCC");
    assertThat(Outlines.commands(CommandRun.of("-d", Samples.QUARTER, "-t", "1e-3").out()))
        .isEqualTo("MCC");
    assertThat(CommandRun.of("--normalise", "-d", "m1 1h1"))
        .isEqualTo(CommandRun.of("-n", "-d", "m1 1h1"))
        .isEqualTo(new CommandRun(0, "M1 1L2 1\n", ""));
    assertThat(CommandRun.withInput("m1 1h1", "--lines", "--transform", "scale(-2 1)").out())
        .isEqualTo("M-2 1L-4 1");
    assertThat(
            CommandRun.withInput(Samples.svg("<circle r='1'/>"), "--shapes", "-t", "0.01mm").out())
        .contains("<path d='M1 0C");
    assertThat(
            CommandRun.of("-d", Samples.QUARTER, "--to", "polylines", "--pieces", "4", "-p", "0")
                .out())
        .isEqualTo("M2 10L3 7L4 4L7 3L10 2\n");
    assertThat(CommandRun.of("-h")).isEqualTo(new CommandRun(0, Usage.text(), ""));
    assertThat(CommandRun.of("-V").out()).startsWith("arcless ");
  }

  @ParameterizedTest
  @CsvSource({
    "-t 0,--tolerance",
    "-t -1,--tolerance",
    "-t NaN,--tolerance",
    "-t 1e999,--tolerance",
    "-t 1d,--tolerance",
    "--max-angle 181,--max-angle",
    "--max-angle NaN,--max-angle",
    "-p -1,--precision",
    "-p 1.5,--precision",
    "-j 0,--jobs",
    "--to lines,polylines",
    "--pieces 3,--pieces",
    "--pieces 4 --max-angle 1,use 90 pieces",
    "--max-size 0,--max-size",
    "--exclude [,--exclude",
    "--nope,--nope",
    "--inspect -w,--inspect",
    "--inspect testdata -o out,one file",
    "-t 1em,--tolerance",
    "--lines -t 1mm,user units",
    "--transform scale(2),--path or --lines",
    "--lines --transform scale(,--transform",
    "--lines --shapes,--shapes",
    "-o,--output",
    "--json,--json",
    "-w --check,--check",
    "-w,in place",
    "a b,-o FOLDER",
    "testdata,-o FOLDER",
    "missing.svg,no such file",
    "-d M0 0,quotes",
    "--lines -t 1e-4 -p 1,too coarse",
    "--max-size 10,size limit",
    "-p 1 -p 2,more than once",
    "testdata/badge.svg out.svg,write -o out.svg",
    "M0 0A5 5 0 0 1 10 0,write -d",
    "M0-1h2,write -d",
    "--tolerence 1,did you mean --tolerance?",
    "--norm,did you mean --normalize?",
    "--chekc,did you mean --check?",
    "--dry-run,did you mean --check?",
    "-out x,did you mean --output?",
    "-ouput=x,did you mean --output?",
    "-overwrite,did you mean --write?"
  })
  void badCommandGetsOneLine(String args, String cause) {
    assertThat(CommandRun.withInput(Samples.ICON, (Object[]) args.split(" ")).error())
        .contains(cause);
  }

  @Test
  void badPathShowsACaret() {
    assertThat(CommandRun.of("-d", "M0 0\nA1 1 0 2"))
        .isEqualTo(
            new CommandRun(
                2,
                "",
                "<path>:2:8: error: expected a flag (0 or 1) but found '2'\n  A1 1 0 2\n         ^\n"));
  }

  @Test
  void badLineIsEchoed() {
    assertThat(CommandRun.withInput(Samples.QUARTER + "x\n" + Samples.QUARTER + "\n", "--lines"))
        .isEqualTo(
            new CommandRun(
                2,
                Samples.QUARTER + "x\n" + Samples.CUBIC + "\n",
                "<stdin>:1:21: error: expected a command or a number but found 'x'\n"));
  }

  @Test
  void warningsAreFewAndCanBeSilencedOrFatal() {
    String document = "<svg>" + "<path d='x'/>\n".repeat(500) + "</svg>";
    assertThat(CommandRun.withInput(document).err())
        .hasLineCount(11)
        .startsWith("<stdin>:1:15: warning: ")
        .contains("490 more warnings");
    assertThat(CommandRun.withInput(document, "-q")).isEqualTo(new CommandRun(0, document, ""));
    assertThat(CommandRun.withInput(document, "-q", "--strict").error())
        .startsWith("<stdin>:1:15: error: ");
  }

  @ParameterizedTest
  @CsvSource({"Broken pipe,0,0", "No space left on device,2,1"})
  void failedOutputIsAnErrorUnlessItsReaderLeft(String message, int status, int lines) {
    OutputStream failing =
        new OutputStream() {
          @Override
          public void write(int b) throws IOException {
            throw new IOException(message);
          }
        };
    for (CommandRun run :
        List.of(
            CommandRun.into(failing, Samples.ICON),
            CommandRun.into(failing, Samples.QUARTER, "--lines"),
            CommandRun.into(failing, "", "-h"))) {
      assertThat(run.status()).isEqualTo(status);
      assertThat(run.err().lines()).hasSize(lines).allMatch(line -> line.contains(message));
    }
  }

  @Test
  void pathDataOnStandardInputPointsToLines() {
    assertThat(CommandRun.withInput(Samples.QUARTER).error()).contains("--lines");
    assertThat(CommandRun.withInput("Meeting notes").error()).doesNotContain("--lines");
  }
}
