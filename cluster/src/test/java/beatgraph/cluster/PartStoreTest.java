package beatgraph.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import beatgraph.runner.export.StagedFiles;
import beatgraph.runner.video.VideoContainer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PartStoreTest {
  private static final byte[] PACK = {1};

  @TempDir Path folder;

  private PartStore store(RenderRequest renderRequest, long first, long end) throws IOException {
    return new PartStore(
        folder, renderRequest.digest(), new FrameRange(first, end), StagedFiles.untilClosed());
  }

  private PartStore store(long first, long end) throws IOException {
    return store(new RenderRequest(PACK, List.of(), null), first, end);
  }

  @Test
  void onlyTheGapsAreDrawnWhateverSizeThePartsHad() throws IOException {
    PartStore earlier = store(0, 100);
    for (FrameRange part :
        List.of(
            new FrameRange(0, 10),
            new FrameRange(20, 30),
            new FrameRange(25, 35),
            new FrameRange(40, 60))) {
      earlier.save(part, new byte[] {7});
    }
    assertThat(store(5, 50).missing(12))
        .containsExactly(
            new FrameRange(5, 17),
            new FrameRange(17, 20),
            new FrameRange(30, 42),
            new FrameRange(42, 50));
  }

  @Test
  void anotherPackPlugInOrFormatStartsAfresh(@TempDir Path plugins) throws IOException {
    store(0, 10).save(new FrameRange(0, 10), new byte[] {7});
    assertThat(store(0, 10).missing(10)).isEmpty();
    Path jar = Files.write(plugins.resolve("a.jar"), new byte[] {3});
    for (RenderRequest other :
        List.of(
            new RenderRequest(new byte[] {2}, List.of(), null),
            new RenderRequest(PACK, List.of(jar), null),
            new RenderRequest(PACK, List.of(), VideoContainer.MP4))) {
      assertThat(store(other, 0, 10).missing(10)).containsExactly(new FrameRange(0, 10));
    }
  }

  @Test
  void clearingSparesOtherRangesAndOtherFiles() throws IOException {
    Path mine = Files.writeString(folder.resolve("notes.txt"), "mine");
    store(0, 10).save(new FrameRange(0, 10), new byte[] {7});
    store(10, 20).save(new FrameRange(10, 20), new byte[] {7});
    store(0, 10).clear();
    assertThat(store(0, 20).missing(10)).containsExactly(new FrameRange(0, 10));
    assertThat(mine).exists();
  }
}
