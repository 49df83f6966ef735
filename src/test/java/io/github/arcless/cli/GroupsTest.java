package io.github.arcless.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.github.arcless.testing.Samples;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GroupsTest {
  @TempDir Path folder;

  private Job inPlace(String name, long size) throws IOException {
    Path file = Files.writeString(folder.resolve(name), Samples.ICON);
    return new Job(name, file, size, file, false, true, null);
  }

  private static List<Integer> sizes(int count, Job job, int threads) {
    return Groups.split(Collections.nCopies(count, job), threads).stream().map(List::size).toList();
  }

  @Test
  void groupsAreLimitedInFilesAndBytesAndLeaveWorkForEachThread() throws IOException {
    assumeTrue(folder.toFile().getUsableSpace() > 2L << 30, "the disk has room");
    assertThat(sizes(1030, inPlace("a.svg", 100), 1)).hasSize(9).startsWith(128).endsWith(6);
    assertThat(sizes(1000, inPlace("a.svg", 200_000), 1)).hasSize(200).containsOnly(5);
    assertThat(sizes(16, inPlace("a.svg", 100), 2)).hasSize(8).containsOnly(2);
    assertThat(sizes(3, inPlace("a.svg", 100), 2)).containsExactly(1, 1, 1);
  }

  @Test
  void jobsThatKeepTheirInputRunAlone() throws IOException {
    Job copying =
        new Job(
            "a.svg",
            inPlace("a.svg", 1).source(),
            1,
            inPlace("b.svg", 1).source(),
            false,
            true,
            null);
    assertThat(sizes(100, copying, 1)).hasSize(100);
  }

  @Test
  void saveWhileAGroupWaitsIsKeptAndTheOthersAreReplaced() throws IOException {
    Worker worker =
        new Worker(
            new Request(Usage.parse(new String[] {"-w", folder.toString()})), Streams.system());
    List<Outcome> written =
        List.of(worker.run(inPlace("a.svg", 0)), worker.run(inPlace("b.svg", 0)));
    Files.writeString(folder.resolve("a.svg"), "saved");

    List<Outcome> outcomes = Groups.commit(written);

    assertThat(outcomes).extracting(Outcome::failed).containsExactly(true, false);
    assertThat(outcomes.get(0).diagnostics().get(0).message()).contains("it changed while");
    assertThat(folder.resolve("a.svg")).hasContent("saved");
    assertThat(folder.resolve("b.svg")).hasContent(Samples.CONVERTED);
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("a.svg", "b.svg");
  }

  @Test
  void resultThatCannotBeFlushedLeavesItsInputAndNoTemporaryFile() throws IOException {
    Worker worker =
        new Worker(
            new Request(Usage.parse(new String[] {"-w", folder.toString()})), Streams.system());
    Outcome written = worker.run(inPlace("a.svg", 0));
    Path temporary = folder.toFile().listFiles((in, name) -> name.endsWith(".tmp"))[0].toPath();
    Files.delete(temporary);
    Files.createDirectory(temporary);

    assertThat(Groups.commit(List.of(written)).get(0).failed()).isTrue();
    assertThat(folder.resolve("a.svg")).hasContent(Samples.ICON);
    assertThat(folder.toFile().list()).containsExactly("a.svg");
  }

  @Test
  void inPlaceThereAreAtLeastEightJobsUnlessTheUserChooses() {
    assertThat(new Request(Usage.parse(new String[] {"-w", "a"})).jobs).isGreaterThanOrEqualTo(8);
    assertThat(new Request(Usage.parse(new String[] {"-w", "-j1", "a"})).jobs).isEqualTo(1);
  }
}
