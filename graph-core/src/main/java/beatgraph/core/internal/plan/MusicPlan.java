package beatgraph.core.internal.plan;

import beatgraph.core.internal.compile.Source;
import beatgraph.core.internal.compile.Vertex;
import beatgraph.core.internal.wiring.AudioBuffer;
import beatgraph.core.internal.wiring.Cell;
import beatgraph.core.internal.wiring.History;
import beatgraph.core.internal.wiring.Moment;
import beatgraph.core.internal.wiring.NoteBuffer;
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
  private final Moment moment;
  private final ControlPlan control;
  private final Step[] sounds;
  private final Stopwatch stopwatch;
  private final Taps.Tap[] taps;
  private final Cell[] tapped;
  private final AudioBuffer output;
  private final Checkpoints checkpoints = new Checkpoints(this::keep);

  /** The blocks rendered. The last of them is still in the output. */
  private long blocks;

  private boolean isEdited;

  public MusicPlan(Assembly assembly, Taps listened, Source.@Nullable Wire audio) {
    moment = assembly.moment;
    stopwatch = assembly.stopwatch;
    sounds = assembly.sounds.toArray(Step[]::new);
    List<Vertex> read = new ArrayList<>();
    assembly.sounds.forEach(step -> step.vertex.forEachWire(wire -> read.add(wire.vertex())));
    control = new ControlPlan(assembly, read);
    taps = listened.all();
    tapped = Arrays.stream(taps).map(tap -> assembly.outputOf(tap.wire())).toArray(Cell[]::new);
    output =
        audio != null && assembly.outputOf(audio).object instanceof AudioBuffer buffer
            ? buffer
            : new AudioBuffer();
  }

  @Override
  public long start() {
    return blocks * FRAMES;
  }

  @Override
  public double position(Axis axis, double offset) {
    double seconds = (start() + offset) / moment.sampleRate;
    return switch (axis) {
      case SECONDS -> seconds;
      case MUSIC -> moment.tempo.musicAt(seconds);
      case BEATS -> moment.tempo.grid().beatsAt(moment.tempo.musicAt(seconds));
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
    long furthest = Math.min(lastSample / FRAMES + 1, first + History.reach(moment.sampleRate));
    if (blocks > furthest || blocks < latest || isEdited || moment.shift != 0) {
      moment.shift = 0;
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
    if (sounds.length == 0) {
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

  /** Takes up to this much room for checkpoints. */
  public void reserve(long bytes) {
    checkpoints.reserve(bytes);
  }

  /** Remembers the present state as the start of a loop. */
  public void markLoop() {
    checkpoints.mark();
  }

  /** Goes back to the start of the loop, for the lap that lies this much further on in history. */
  public void restartLoop(long shift) {
    moment.shift = shift;
    checkpoints.restoreMark();
    isEdited = false;
    control.invalidate();
  }

  /** Goes on from where the plan before an edit stands. */
  public void adopt(MusicPlan old) {
    control.adopt(old.control);
    Assembly.adopt(sounds, old.sounds);
    System.arraycopy(old.output.left, 0, output.left, 0, FRAMES);
    System.arraycopy(old.output.right, 0, output.right, 0, FRAMES);
    blocks = old.blocks;
    isEdited = true;
  }

  private void render() {
    boolean isTimed = stopwatch.isOn();
    long began = isTimed ? System.nanoTime() : 0;
    control.advanceTo(start() / (double) moment.sampleRate);
    long since = isTimed ? System.nanoTime() : 0;
    for (Step sound : sounds) {
      sound.render(this);
      since = isTimed ? stopwatch.charge(sound, since) : 0;
    }
    for (int i = 0; i < taps.length; i++) {
      if (tapped[i].object instanceof AudioBuffer audio) {
        taps[i].history().write(blocks + moment.shift, audio);
      } else if (tapped[i].object instanceof NoteBuffer notes) {
        taps[i].history().write(blocks + moment.shift, notes);
      }
    }
    blocks++;
    if (!isEdited) {
      checkpoints.offer(blocks);
    }
    if (isTimed) {
      stopwatch.span("block", began);
    }
  }

  private void restart() {
    blocks = 0;
    control.restart();
    for (Step sound : sounds) {
      sound.restart();
    }
    for (Taps.Tap tap : taps) {
      tap.history().restart();
    }
  }

  private void keep(Memory memory) {
    blocks = memory.keep(blocks);
    memory.keep(output.left);
    memory.keep(output.right);
    control.keep(memory);
    for (Step sound : sounds) {
      sound.keep(memory);
    }
    for (Taps.Tap tap : taps) {
      tap.history().keep(memory, blocks + moment.shift);
    }
  }
}
