package beatgraph.audio.internal.voice;

import static java.util.Objects.requireNonNull;

import beatgraph.audio.internal.mix.PanLaw;
import beatgraph.core.node.Block;
import beatgraph.core.node.Memory;
import beatgraph.core.node.NotesIn;
import java.util.Arrays;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * Assigns notes to voices, sample-accurately, and mixes them. A stolen voice fades out while the
 * new note starts in a spare one.
 */
public final class VoiceAllocator {
  /** A placeholder until a node is prepared. */
  public static final VoiceAllocator NONE = new VoiceAllocator(0, new Voice[0]);

  private static final int SPARE = 8;
  private static final int FADE = 192;

  private final int polyphony;
  private final Voice[] voices;
  private final float[] ownLeft = new float[Block.FRAMES];
  private final float[] ownRight = new float[Block.FRAMES];

  /** The voices from this index on are silent. */
  private int used;

  private long started;

  public VoiceAllocator(int polyphony, Supplier<Voice> factory) {
    this(polyphony, Stream.generate(factory).limit(polyphony + SPARE).toArray(Voice[]::new));
  }

  private VoiceAllocator(int polyphony, Voice[] voices) {
    this.polyphony = polyphony;
    this.voices = voices;
  }

  public void clear() {
    for (Voice voice : voices) {
      voice.isSounding = false;
    }
    used = 0;
    started = 0;
  }

  /** Fills a block. */
  public void render(NotesIn notes, float[] left, float[] right) {
    Arrays.fill(left, 0);
    Arrays.fill(right, 0);
    for (int i = 0; i < used && notes.isCutOff(); i++) {
      voices[i].isHeld = false;
    }
    int reached = 0;
    for (int event = 0; event < notes.size(); event++) {
      add(left, right, reached, notes.offset(event));
      reached = notes.offset(event);
      if (notes.event(event) != NotesIn.Event.ON) {
        change(notes, event);
      } else if (notes.velocity(event) > 0) {
        start(notes, event);
      }
    }
    add(left, right, reached, Block.FRAMES);
    while (used > 0 && !voices[used - 1].isSounding) {
      used--;
    }
  }

  private void change(NotesIn notes, int event) {
    for (int i = 0; i < used; i++) {
      Voice voice = voices[i];
      if (voice.isHeld && voice.id == notes.id(event)) {
        voice.isHeld = notes.event(event) != NotesIn.Event.OFF;
        voice.bend = notes.event(event) == NotesIn.Event.BEND ? notes.pitch(event) : voice.bend;
      }
    }
  }

  private void start(NotesIn notes, int event) {
    Voice voice = allocate();
    voice.id = notes.id(event);
    voice.number = started++;
    voice.pan = notes.pan(event);
    voice.pitch = notes.pitch(event);
    voice.velocity = notes.velocity(event);
    voice.bend = 0;
    voice.fading = 0;
    voice.isHeld = true;
    voice.start(voice.number);
    for (int i = 0; i < used; i++) {
      if (voices[i].isSounding && voices[i].fading == 0 && voice.chokes(voices[i])) {
        voices[i].fading = FADE;
      }
    }
    voice.isSounding = true;
  }

  /**
   * Returns a free voice. At the limit, it steals the oldest released voice, or else the oldest.
   */
  private Voice allocate() {
    Voice free = null;
    Voice victim = null;
    Voice faintest = null;
    int playing = 0;
    for (int i = 0; i < used; i++) {
      Voice voice = voices[i];
      if (!voice.isSounding) {
        free = free == null ? voice : free;
      } else if (voice.fading > 0) {
        faintest = faintest == null || voice.fading < faintest.fading ? voice : faintest;
      } else {
        playing++;
        victim = victim == null || isStolenBefore(voice, victim) ? voice : victim;
      }
    }
    if (victim != null && playing >= polyphony) {
      victim.fading = FADE;
    }
    if (free != null) {
      return free;
    }
    return used < voices.length ? voices[used++] : requireNonNull(faintest);
  }

  private static boolean isStolenBefore(Voice voice, Voice other) {
    return voice.isHeld == other.isHeld ? voice.number < other.number : other.isHeld;
  }

  private void add(float[] left, float[] right, int from, int until) {
    for (int index = 0; index < used && from < until; index++) {
      Voice voice = voices[index];
      if (!voice.isSounding) {
        continue;
      }
      voice.isSounding = voice.render(ownLeft, ownRight, from, until);
      if (voice.fading > 0) {
        fade(voice, from, until);
      }
      float toLeft = (float) (voice.velocity * PanLaw.left(voice.pan));
      float toRight = (float) (voice.velocity * PanLaw.right(voice.pan));
      for (int i = from; i < until; i++) {
        left[i] += ownLeft[i] * toLeft;
        right[i] += ownRight[i] * toRight;
      }
    }
  }

  private void fade(Voice voice, int from, int until) {
    for (int i = from; i < until; i++) {
      voice.fading = Math.max(0, voice.fading - 1);
      float rest = (float) voice.fading / FADE;
      float level = rest * rest * (3 - 2 * rest);
      ownLeft[i] *= level;
      ownRight[i] *= level;
    }
    voice.isSounding &= voice.fading > 0;
  }

  public void keep(Memory memory) {
    used = memory.keep(used);
    started = memory.keep(started);
    for (Voice voice : voices) {
      voice.keepAll(memory);
    }
  }
}
