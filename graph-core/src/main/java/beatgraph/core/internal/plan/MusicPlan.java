package beatgraph.core.internal.plan;

import beatgraph.core.internal.compile.ValueSource;
import beatgraph.core.internal.compile.Vertex;
import beatgraph.core.internal.port.AudioBuffer;
import beatgraph.core.internal.port.NoteBuffer;
import beatgraph.core.internal.port.PortValue;
import beatgraph.core.internal.time.PlanClock;
import beatgraph.core.node.Axis;
import beatgraph.core.node.Block;
import beatgraph.core.node.Memory;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Renders the sound a block at a time, with its own instances of the control nodes that feed it, so
 * that nothing in it depends on frames.
 */
public final class MusicPlan implements Block {
  private final PlanClock clock;
  private final ControlPlan control;
  private final NodeRunner[] soundNodes;
  private final NodeTimer timer;
  private final SoundTaps.Tap[] taps;
  private final PortValue[] tapped;
  private final AudioBuffer output;
  private final Checkpoints checkpoints = new Checkpoints(this::keep);

  /** The blocks rendered. The last of them is still in the output. */
  private long blocks;

  private boolean isEdited;

  public MusicPlan(PlanNodes nodes, SoundTaps soundTaps, ValueSource.@Nullable WireSource audio) {
    clock = nodes.clock;
    timer = nodes.timer;
    soundNodes = nodes.soundNodes.toArray(NodeRunner[]::new);
    List<Vertex> read = new ArrayList<>();
    nodes.soundNodes.forEach(runner -> runner.vertex.forEachWire(wire -> read.add(wire.vertex())));
    control = new ControlPlan(nodes, read);
    taps = soundTaps.all();
    tapped = Arrays.stream(taps).map(tap -> nodes.outputOf(tap.wire())).toArray(PortValue[]::new);
    output =
        audio != null && nodes.outputOf(audio).object instanceof AudioBuffer buffer
            ? buffer
            : new AudioBuffer();
  }

  @Override
  public long start() {
    return blocks * FRAMES;
  }

  @Override
  public double position(Axis axis, double offset) {
    double seconds = (start() + offset) / clock.sampleRate;
    return switch (axis) {
      case SECONDS -> seconds;
      case MUSIC -> clock.tempo.musicAt(seconds);
      case BEATS -> clock.tempo.grid().beatsAt(clock.tempo.musicAt(seconds));
    };
  }

  /**
   * Goes to the latest known state from which the sound from one sample to another can be rendered
   * by going forward.
   */
  public void rewindFor(long firstSample, long lastSample) {

    long first = firstSample / FRAMES + 1;
    long latest = checkpoints.latest(first);
    // A little past the first sample will do, since the histories still hold what lies between.
    long furthest =
        Math.min(
            lastSample / FRAMES + 1, first + SoundHistoryBuffer.lookbackBlocks(clock.sampleRate));
    if (blocks > furthest || blocks < latest || isEdited || clock.loopShift != 0) {
      clock.loopShift = 0;
      if (latest == 0) {
        restart();
      } else {
        checkpoints.restore(latest);
      }
      isEdited = false;
      control.invalidate();
    }
  }

  /** Renders up to and including the block that holds this sample. */
  public void renderThrough(long sample) {
    if (soundNodes.length == 0) {
      blocks = Math.max(blocks, sample / FRAMES + 1);
    }
    while (start() <= sample) {
      render();
    }
  }

  /** Copies frames of the last block rendered, from this offset, left and right in turn. */
  public void copy(int offset, int frames, float[] interleaved) {
    for (int i = 0; i < frames; i++) {
      interleaved[2 * i] = output.left[offset + i];
      interleaved[2 * i + 1] = output.right[offset + i];
    }
  }

  /** Allows up to this many bytes for checkpoints. */
  public void reserve(long bytes) {
    checkpoints.reserve(bytes);
  }

  /** Remembers the present state as the start of a loop. */
  public void saveLoopStart() {
    checkpoints.saveLoopStart();
  }

  /** Goes back to the start of the loop, for the lap that lies this much further on in history. */
  public void restartLoop(long shift) {
    clock.loopShift = shift;
    checkpoints.restoreLoopStart();
    isEdited = false;
    control.invalidate();
  }

  /** Takes over the state and the position of the plan that played before an edit. */
  public void takeStateFrom(MusicPlan old) {
    control.takeStateFrom(old.control);
    PlanNodes.transferState(soundNodes, old.soundNodes);
    System.arraycopy(old.output.left, 0, output.left, 0, FRAMES);
    System.arraycopy(old.output.right, 0, output.right, 0, FRAMES);
    blocks = old.blocks;
    isEdited = true;
  }

  private void render() {
    boolean isTimed = timer.isOn();
    long began = isTimed ? System.nanoTime() : 0;
    control.advanceTo(start() / (double) clock.sampleRate);
    long since = isTimed ? System.nanoTime() : 0;
    for (NodeRunner sound : soundNodes) {
      sound.render(this);
      since = isTimed ? timer.charge(sound, since) : 0;
    }
    for (int i = 0; i < taps.length; i++) {
      if (tapped[i].object instanceof AudioBuffer audio) {
        taps[i].history().write(blocks + clock.loopShift, audio);
      } else if (tapped[i].object instanceof NoteBuffer notes) {
        taps[i].history().write(blocks + clock.loopShift, notes);
      }
    }
    blocks++;
    if (!isEdited) {
      checkpoints.saveIfDue(blocks);
    }
    if (isTimed) {
      timer.span("block", began);
    }
  }

  private void restart() {
    blocks = 0;
    control.restart();
    for (NodeRunner sound : soundNodes) {
      sound.restart();
    }
    for (SoundTaps.Tap tap : taps) {
      tap.history().restart();
    }
  }

  private void keep(Memory memory) {
    blocks = memory.keep(blocks);
    memory.keep(output.left);
    memory.keep(output.right);
    control.keep(memory);
    for (NodeRunner sound : soundNodes) {
      sound.keep(memory);
    }
    for (SoundTaps.Tap tap : taps) {
      tap.history().keep(memory, blocks + clock.loopShift);
    }
  }
}
