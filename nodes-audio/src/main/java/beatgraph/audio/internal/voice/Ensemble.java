package beatgraph.audio.internal.voice;

import static java.util.Objects.requireNonNull;

import beatgraph.audio.internal.mix.Pan;
import beatgraph.core.node.Block;
import beatgraph.core.node.Memory;
import beatgraph.core.node.NotesIn;
import java.util.Arrays;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Hands notes to parts, each on its own sample, and sums them. A stolen part fades in a spare. */
public final class Ensemble {
  /** Stands in until a node is prepared. */
  public static final Ensemble NONE = new Ensemble(0, new Part[0]);

  private static final int SPARE = 8;
  private static final int FADE = 192;

  private final int polyphony;
  private final Part[] parts;
  private final float[] ownLeft = new float[Block.FRAMES];
  private final float[] ownRight = new float[Block.FRAMES];

  /** The parts from this one on are silent. */
  private int used;

  private long started;

  public Ensemble(int polyphony, Supplier<Part> factory) {
    this(polyphony, Stream.generate(factory).limit(polyphony + SPARE).toArray(Part[]::new));
  }

  private Ensemble(int polyphony, Part[] parts) {
    this.polyphony = polyphony;
    this.parts = parts;
  }

  public void clear() {
    for (Part part : parts) {
      part.isSounding = false;
    }
    used = 0;
    started = 0;
  }

  /** Fills a block. */
  public void render(NotesIn notes, float[] left, float[] right) {
    Arrays.fill(left, 0);
    Arrays.fill(right, 0);
    for (int i = 0; i < used && notes.isCutOff(); i++) {
      parts[i].isHeld = false;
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
    while (used > 0 && !parts[used - 1].isSounding) {
      used--;
    }
  }

  private void change(NotesIn notes, int event) {
    for (int i = 0; i < used; i++) {
      Part part = parts[i];
      if (part.isHeld && part.id == notes.id(event)) {
        part.isHeld = notes.event(event) != NotesIn.Event.OFF;
        part.bend = notes.event(event) == NotesIn.Event.BEND ? notes.pitch(event) : part.bend;
      }
    }
  }

  private void start(NotesIn notes, int event) {
    Part part = makeRoom();
    part.id = notes.id(event);
    part.number = started++;
    part.pan = notes.pan(event);
    part.pitch = notes.pitch(event);
    part.velocity = notes.velocity(event);
    part.bend = 0;
    part.fading = 0;
    part.isHeld = true;
    part.start(part.number);
    for (int i = 0; i < used; i++) {
      if (parts[i].isSounding && parts[i].fading == 0 && part.chokes(parts[i])) {
        parts[i].fading = FADE;
      }
    }
    part.isSounding = true;
  }

  /** Steals the oldest released part, or else the oldest, if need be, and returns a free one. */
  private Part makeRoom() {
    Part free = null;
    Part victim = null;
    Part faintest = null;
    int playing = 0;
    for (int i = 0; i < used; i++) {
      Part part = parts[i];
      if (!part.isSounding) {
        free = free == null ? part : free;
      } else if (part.fading > 0) {
        faintest = faintest == null || part.fading < faintest.fading ? part : faintest;
      } else {
        playing++;
        victim = victim == null || yieldsBefore(part, victim) ? part : victim;
      }
    }
    if (victim != null && playing >= polyphony) {
      victim.fading = FADE;
    }
    if (free != null) {
      return free;
    }
    return used < parts.length ? parts[used++] : requireNonNull(faintest);
  }

  private static boolean yieldsBefore(Part part, Part other) {
    return part.isHeld == other.isHeld ? part.number < other.number : other.isHeld;
  }

  private void add(float[] left, float[] right, int from, int until) {
    for (int p = 0; p < used && from < until; p++) {
      Part part = parts[p];
      if (!part.isSounding) {
        continue;
      }
      part.isSounding = part.render(ownLeft, ownRight, from, until);
      if (part.fading > 0) {
        fade(part, from, until);
      }
      float toLeft = (float) (part.velocity * Pan.left(part.pan));
      float toRight = (float) (part.velocity * Pan.right(part.pan));
      for (int i = from; i < until; i++) {
        left[i] += ownLeft[i] * toLeft;
        right[i] += ownRight[i] * toRight;
      }
    }
  }

  private void fade(Part part, int from, int until) {
    for (int i = from; i < until; i++) {
      part.fading = Math.max(0, part.fading - 1);
      float rest = (float) part.fading / FADE;
      float level = rest * rest * (3 - 2 * rest);
      ownLeft[i] *= level;
      ownRight[i] *= level;
    }
    part.isSounding &= part.fading > 0;
  }

  public void keep(Memory memory) {
    used = memory.keep(used);
    started = memory.keep(started);
    for (Part part : parts) {
      part.keepAll(memory);
    }
  }
}
