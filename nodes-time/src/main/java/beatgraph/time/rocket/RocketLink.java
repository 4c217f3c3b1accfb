package beatgraph.time.rocket;

import beatgraph.core.graph.Time;
import beatgraph.core.internal.text.Messages;
import beatgraph.core.math.Maths;
import beatgraph.core.node.NodeType;
import beatgraph.core.node.NodeTypes;
import beatgraph.core.run.Player;
import beatgraph.core.run.Snapshot;
import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.SocketTimeoutException;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import reactor.core.Disposable;

/**
 * Connects a playing graph to a GNU Rocket editor, on a thread of its own. Keys, the row and the
 * pause flow as the protocol says. A lost editor is tried again while the show goes on.
 */
@SuppressWarnings("deprecation") // Rocket is deprecated for users only.
public final class RocketLink implements AutoCloseable {
  private static final String GREETING = "hello, synctracker!";
  private static final String ANSWER = "hello, demo!";
  private static final int SET_KEY = 0;
  private static final int DELETE_KEY = 1;
  private static final int GET_TRACK = 2;
  private static final int SET_ROW = 3;
  private static final int PAUSE = 4;
  private static final int SAVE_TRACKS = 5;
  private static final int POLL_MILLIS = 15;
  private static final int PATIENCE_MILLIS = 3000;
  private static final long RETRY_NANOS = 500_000_000;

  private final String host;
  private final int port;
  private final Consumer<String> notices;
  private final EditorTracks tracks = new EditorTracks();
  private volatile boolean isClosed;
  private volatile double beats;

  /** Prepares a link to an editor. Notices come on the link's thread. */
  public RocketLink(String host, int port, Consumer<String> notices) {
    this.host = host;
    this.port = port;
    this.notices = notices;
  }

  /** Returns the types to compile the graph with, so that its rocket nodes follow the editor. */
  public NodeTypes link(NodeTypes types) {
    NodeType plain = types.find("rocket").orElseThrow();
    return types.replacing(NodeType.of(plain.name(), () -> new Rocket(tracks), plain.help()));
  }

  /** Starts to connect. */
  public void start(Player player) {
    Disposable following =
        player.snapshots().map(Snapshot::beats).subscribe(now -> beats = now, failure -> {});
    Thread thread =
        new Thread(
            () -> {
              keepConnected(player);
              following.dispose();
            },
            "beatgraph-rocket");
    thread.setDaemon(true);
    thread.start();
  }

  @Override
  public void close() {
    isClosed = true;
  }

  private void keepConnected(Player player) {
    boolean isReported = false;
    while (!isClosed) {
      try (Socket socket = new Socket()) {
        socket.connect(new InetSocketAddress(host, port), PATIENCE_MILLIS);
        EditorConnection conversation = new EditorConnection(socket, player);
        conversation.greet();
        isReported = false;
        notices.accept("connected to the Rocket editor");
        conversation.run();
      } catch (IOException failure) {
        if (!isReported && !isClosed) {
          String cause = failure instanceof EOFException ? "it hung up" : Messages.cause(failure);
          notices.accept(
              "no Rocket editor at " + host + ":" + port + " (" + cause + "); still trying");
        }
        isReported = true;
        LockSupport.parkNanos(RETRY_NANOS);
      }
    }
  }

  private final class EditorConnection {
    private final Socket socket;
    private final Player player;
    private final DataInputStream in;
    private final DataOutputStream out;
    private boolean areKeysNew;
    private long row = -1;

    EditorConnection(Socket socket, Player player) throws IOException {
      this.socket = socket;
      this.player = player;
      socket.setTcpNoDelay(true);
      in = new DataInputStream(new BufferedInputStream(socket.getInputStream()));
      out = new DataOutputStream(new BufferedOutputStream(socket.getOutputStream()));
    }

    void greet() throws IOException {
      socket.setSoTimeout(PATIENCE_MILLIS);
      out.writeBytes(GREETING);
      out.flush();
      if (!new String(in.readNBytes(ANSWER.length()), StandardCharsets.US_ASCII).equals(ANSWER)) {
        throw new IOException("it does not answer as one");
      }
      tracks.connected();
    }

    void run() throws IOException {
      while (!isClosed) {
        send();
        socket.setSoTimeout(POLL_MILLIS);
        int command;
        try {
          command = in.readUnsignedByte();
        } catch (SocketTimeoutException quiet) {
          // A track's keys come with no end marker, so they are played once the editor is quiet.
          playNewKeys();
          continue;
        }
        socket.setSoTimeout(PATIENCE_MILLIS);
        obey(command);
      }
    }

    private void send() throws IOException {
      for (String name : tracks.takeUnrequested()) {
        byte[] bytes = name.getBytes(StandardCharsets.UTF_8);
        out.writeByte(GET_TRACK);
        out.writeInt(bytes.length);
        out.write(bytes);
        areKeysNew = true;
      }
      long now = (long) Maths.wholeCycles(beats * tracks.rowsPerBeat());
      if (now != row && !player.isPaused()) {
        row = now;
        out.writeByte(SET_ROW);
        out.writeInt((int) row);
      }
      out.flush();
    }

    private void obey(int command) throws IOException {
      switch (command) {
        case SET_KEY ->
            tracks.put(
                in.readInt(),
                TrackFile.checked(
                    new RocketTrack.RocketKey(
                        in.readInt(), in.readFloat(), in.readUnsignedByte())));
        case DELETE_KEY -> tracks.remove(in.readInt(), in.readInt());
        case SET_ROW -> {
          row = Integer.toUnsignedLong(in.readInt());
          player.seek(Time.beats(row / tracks.rowsPerBeat()));
        }
        case PAUSE -> player.setPaused(in.readByte() != 0);
        case SAVE_TRACKS -> tracks.toSave().forEach(this::save);
        default -> throw new IOException("it sent the unknown command " + command);
      }
      areKeysNew |= command == SET_KEY || command == DELETE_KEY;
    }

    private void playNewKeys() {
      if (areKeysNew) {
        areKeysNew = false;
        player.refresh();
      }
    }

    private void save(EditorTracks.TrackToSave track) {
      try {
        notices.accept("saved " + TrackSaver.save(track, player.program().graph().folder()));
      } catch (IOException failure) {
        notices.accept(
            "the track "
                + Messages.quote(track.name())
                + " is not saved: "
                + Messages.cause(failure));
      }
    }
  }
}
