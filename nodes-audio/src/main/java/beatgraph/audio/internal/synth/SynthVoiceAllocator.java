package beatgraph.audio.internal.synth;

import beatgraph.audio.internal.mix.PanLaw;
import beatgraph.core.node.Memory;
import beatgraph.core.node.NotesIn;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Assigns a synth's notes to voices. The sounding voices come first, each in the lane of its index.
 * A stolen voice fades in its own lane while the new note starts on time in a spare one.
 */
final class SynthVoiceAllocator {
  private static final int LEAST_SPARE = 8;

  private final int polyphony;
  private final long seed;
  private final SynthVoice[] voices;
  private final VoiceLanes lanes;
  private final float[] leftGains;
  private final float[] rightGains;

  private int count;
  private int stolen;
  private long started;

  SynthVoiceAllocator(int polyphony, long seed) {
    this.polyphony = polyphony;
    this.seed = seed;
    voices = new SynthVoice[polyphony == 0 ? 0 : polyphony + Math.max(polyphony, LEAST_SPARE)];
    Arrays.setAll(voices, lane -> new SynthVoice());
    lanes = new VoiceLanes(voices.length);
    leftGains = new float[voices.length];
    rightGains = new float[voices.length];
  }

  boolean isSilent() {
    return count == 0;
  }

  void clear() {
    for (int lane = 0; lane < count; lane++) {
      lanes.clear(lane);
    }
    count = 0;
    stolen = 0;
    started = 0;
  }

  /** Starts the note of an event, with a voice for each of its unison's copies. */
  void start(NotesIn notes, int event, double glideFrom, SynthSettings settings) {
    for (int copy = 0; copy < settings.unison; copy++) {
      int lane = count - stolen < polyphony ? freeLane() : steal(notes.offset(event));
      lanes.clear(lane);
      voices[lane].start(notes, event, started++, glideFrom, settings);
    }
  }

  void bend(long id, double semitones) {
    for (int lane = 0; lane < count; lane++) {
      if (voices[lane].holds(id)) {
        voices[lane].bend(semitones);
      }
    }
  }

  void release(int offset, long id) {
    for (int lane = 0; lane < count; lane++) {
      if (voices[lane].holds(id)) {
        voices[lane].release(offset);
      }
    }
  }

  /** Releases every note at the block's start. */
  void releaseAll() {
    for (int lane = 0; lane < count; lane++) {
      voices[lane].release(0);
    }
  }

  private int steal(int offset) {
    int victim = bestToSteal(false);
    if (voices[victim].startsAt(offset)) {
      return victim; // It has not made a sound.
    }
    voices[victim].steal(offset);
    stolen++;
    return freeLane();
  }

  private int freeLane() {
    if (count < voices.length) {
      return count++;
    }
    stolen--;
    return bestToSteal(true);
  }

  private int bestToSteal(boolean amongStolen) {
    int least = -1;
    for (int lane = 0; lane < count; lane++) {
      SynthVoice voice = voices[lane];
      if (voice.isStolen() == amongStolen && (least < 0 || voice.isStolenBefore(voices[least]))) {
        least = lane;
      }
    }
    return least;
  }

  /** Renders a block of each voice, for {@link #mix} to sum. */
  void render(SynthSettings settings, @Nullable LowPassCoefficients filter) {
    for (int lane = 0; lane < count; lane++) {
      voices[lane].begin(lanes, lane, settings, seed);
    }
    SynthVoiceRenderer.run(lanes, count, filter);
    for (int lane = 0; lane < count; lane++) {
      voices[lane].finish(lanes, lane, settings);
    }
  }

  void mix(double pan, double spread, float[] left, float[] right) {
    for (int lane = 0; lane < count; lane++) {
      double own = pan + voices[lane].place(spread);
      leftGains[lane] = (float) PanLaw.left(own);
      rightGains[lane] = (float) PanLaw.right(own);
    }
    SynthVoiceRenderer.mix(lanes, count, leftGains, rightGains, left, right);
  }

  /** Ends the block, and closes the gaps that finished voices leave. */
  void advance() {
    lanes.advance(count);
    for (int lane = count - 1; lane >= 0; lane--) {
      SynthVoice voice = voices[lane];
      if (voice.isOver()) {
        stolen -= voice.isStolen() ? 1 : 0;
        count--;
        voices[lane] = voices[count];
        voices[count] = voice;
        lanes.move(count, lane);
      }
    }
  }

  void keep(Memory memory) {
    count = memory.keep(count);
    stolen = memory.keep(stolen);
    started = memory.keep(started);
    lanes.keep(memory);
    for (SynthVoice voice : voices) {
      voice.keep(memory);
    }
  }
}
