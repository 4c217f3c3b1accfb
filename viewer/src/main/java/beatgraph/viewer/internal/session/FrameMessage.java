package beatgraph.viewer.internal.session;

import beatgraph.core.run.Listening;
import beatgraph.core.run.Snapshot;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.HashMap;
import java.util.Map;

/** Picks out of a snapshot what one page shows. It runs off the frame thread. */
final class FrameMessage {
  private static final double LEVEL_SECONDS = 0.05;
  private static final int SCOPE_FRAMES = 4096;

  private FrameMessage() {}

  static void put(Snapshot snapshot, ViewerContext context, VisiblePorts visible, Outbox outbox) {
    Map<String, double[]> values = new HashMap<>();
    for (String port : visible.ports()) {
      if (snapshot.ports().contains(port)) {
        values.put(port, snapshot.vector(port));
      } else {
        snapshot
            .listen(port)
            .ifPresent(sound -> values.put(port, new double[] {sound.peak(LEVEL_SECONDS)}));
      }
    }
    snapshot
        .listen(visible.detail())
        .ifPresent(
            sound ->
                outbox.put(
                    "sound", Map.of("type", "sound", "port", visible.detail()), bytesOf(sound)));

    Map<String, Object> frame = new HashMap<>(context.gauges().get());
    frame.put("type", "frame");
    frame.put("time", snapshot.time());
    frame.put("beats", snapshot.beats());
    frame.put("music", snapshot.music());
    frame.put("bpm", snapshot.bpm());
    frame.put("beatsPerBar", snapshot.beatsPerBar());
    frame.put("isPaused", context.player().isPaused());
    frame.put("isLooping", context.player().isLooping());

    frame.put("values", values);
    outbox.put("frame", frame);
  }

  /** Returns the left channel's floats, then the right's. */
  private static byte[] bytesOf(Listening sound) {
    float[] left = new float[SCOPE_FRAMES];
    float[] right = new float[SCOPE_FRAMES];
    sound.copy(left, right);
    ByteBuffer bytes =
        ByteBuffer.allocate(2 * SCOPE_FRAMES * Float.BYTES).order(ByteOrder.LITTLE_ENDIAN);
    bytes.asFloatBuffer().put(left).put(right);
    return bytes.array();
  }
}
