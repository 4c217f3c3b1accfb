package beatgraph.time.rocket;

import static org.assertj.core.api.Assertions.assertThat;

import beatgraph.core.graph.Graph;
import beatgraph.core.node.NodeTypes;
import beatgraph.core.run.Player;
import beatgraph.core.run.Program;
import beatgraph.core.run.Snapshot;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Against a small editor on loopback, written from the protocol. */
@Timeout(120)
class RocketLinkTest {
  private static final List<String> TRACKS = List.of("cam:x", "/../../escape");

  @TempDir Path outer;
  private final List<String> notices = new CopyOnWriteArrayList<>();
  private Path folder;
  private ServerSocket server;
  private RocketLink link;
  private Player player;

  private final class Editor implements AutoCloseable {
    final Socket socket = server.accept();
    final DataInputStream in = new DataInputStream(socket.getInputStream());
    final DataOutputStream out = new DataOutputStream(socket.getOutputStream());

    Editor() throws IOException {
      assertThat(in.readNBytes(19)).asString().isEqualTo("hello, synctracker!");
      out.writeBytes("hello, demo!");
      for (String track : TRACKS) {
        assertThat(in.readByte()).isEqualTo((byte) 2);
        assertThat(in.readNBytes(in.readInt())).asString().isEqualTo(track);
      }
    }

    void setKey(int track, int row, float value, int type) throws IOException {
      out.write(
          ByteBuffer.allocate(14)
              .put((byte) 0)
              .putInt(track)
              .putInt(row)
              .putFloat(value)
              .put((byte) type)
              .array());
    }

    void pauseAt(int row) throws IOException {
      out.write(new byte[] {4, 1, 3});
      out.writeInt(row);
    }

    @Override
    public void close() throws IOException {
      socket.close();
    }
  }

  @BeforeEach
  void connect() throws IOException {
    folder = Files.createDirectory(outer.resolve("demo"));
    server = new ServerSocket(0, 1, InetAddress.getLoopbackAddress());
    link = new RocketLink("127.0.0.1", server.getLocalPort(), notices::add);
    Graph graph =
        Graph.of(Graph.empty().root(), folder)
            .withNode("r", "rocket", Map.of("track", TRACKS.get(0), "rowsPerBeat", 4))
            .withNode("twin", "rocket", Map.of("track", TRACKS.get(0), "rowsPerBeat", 4))
            .withNode("odd", "rocket", Map.of("track", TRACKS.get(1)));
    player = Player.of(Program.compile(graph, link.link(NodeTypes.installed()))).open();
    player.start();
    link.start(player);
  }

  @AfterEach
  void close() throws IOException {
    link.close();
    player.close();
    server.close();
  }

  private Snapshot await(double value) {
    return player.snapshots().filter(snapshot -> snapshot.number("r") == value).blockFirst();
  }

  private void awaitNotice(String text) {
    player
        .snapshots()
        .filter(snapshot -> notices.stream().anyMatch(notice -> notice.contains(text)))
        .blockFirst();
  }

  @Test
  void keysRowsAndThePauseFlow() throws IOException {
    try (Editor editor = new Editor()) {
      editor.pauseAt(8000);
      editor.setKey(0, 7990, 0, 1);
      editor.setKey(0, 8030, 8, 0);
      assertThat(await(2).beats()).isEqualTo(2000);
      editor.setKey(0, 8030, 16, 0);
      await(4);
      editor.out.write(ByteBuffer.allocate(9).put((byte) 1).putInt(0).putInt(7990).array());
      assertThat(await(16).beats()).isEqualTo(2000);

      editor.out.write(new byte[] {4, 0});
      List<Integer> rows = new ArrayList<>();
      while (rows.size() < 3) {
        assertThat(editor.in.readByte()).isEqualTo((byte) 3);
        Optional.of(editor.in.readInt()).filter(row -> row > 8000).ifPresent(rows::add);
      }
      assertThat(rows).isSorted().doesNotHaveDuplicates();
    }
  }

  @Test
  void savesTracksOnlyInsideTheDemosFolder() throws IOException {
    try (Editor editor = new Editor()) {
      editor.setKey(0, 258, 1, 2);
      editor.out.writeByte(5);
      awaitNotice("outside the demo's folder");
      assertThat(folder.resolve("sync_cam-3Ax.track"))
          .hasBinaryContent(new byte[] {1, 0, 0, 0, 2, 1, 0, 0, 0, 0, -128, 63, 2});
      assertThat(outer.toFile().list()).containsExactly("demo");
    }
  }

  @Test
  void aLostOrFaultyEditorIsReconnectedWhileTheShowGoesOn() throws IOException {
    try (Editor editor = new Editor()) {
      editor.setKey(0, 0, 5, 0);
      await(5);
    }
    awaitNotice("still trying");
    double lost = await(5).time();
    try (Editor editor = new Editor()) {
      editor.setKey(2, 0, 1, 0);
      awaitNotice("not requested");
    }
    try (Editor editor = new Editor()) {
      editor.setKey(0, 1_000_000, 6, 0);
      assertThat(await(6).time()).isGreaterThan(lost);
    }
  }
}
