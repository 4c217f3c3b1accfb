package beatgraph.audio.internal.live;

import beatgraph.core.node.Block;
import beatgraph.core.node.Memory;
import beatgraph.core.node.Node;
import beatgraph.core.node.NotesOut;
import beatgraph.core.node.NumberIn;
import beatgraph.core.node.Sound;

/**
 * Notes from keys that are held down. Which keys are down is outside the demo's state, so no seek
 * changes it. A note is released as soon as its key is up, so none can stick.
 */
abstract class LiveNotes extends Node implements Sound {
  private static final int MOST_SOUNDING = 128;

  /** A key that goes down and up between two blocks still sounds for this many. */
  private static final int LEAST_BLOCKS = 16;

  private final NumberIn transpose =
      number("transpose", 0).unit("semitones").usually(-24, 24).help("Is added to each pitch.");
  private final NotesOut notes = notesOut("notes").help("The notes, as they are played.");

  /** The velocity of each slot, which is a key or a MIDI note; 0 while it is up. */
  private final double[] down;

  private final int[] sounding = new int[MOST_SOUNDING];
  private final int[] ages = new int[MOST_SOUNDING];
  private int count;
  private long nextBlock = -1;

  LiveNotes(int slots) {
    down = new double[slots];
    notes.reserve(4 * MOST_SOUNDING);
  }

  /** Reads the pending events, and calls {@link #keyDown} and {@link #keyUp}. */
  abstract void pollEvents();

  abstract double pitchOf(int slot);

  double bendOf(int slot) {
    return 0;
  }

  @Override
  public final void start() {
    count = 0;
  }

  @Override
  public final void render(Block block) {
    pollEvents();
    for (int i = count - 1; i >= 0; i--) {
      ages[i] = Math.min(ages[i] + 1, LEAST_BLOCKS);
      if (down[sounding[i]] == 0 && ages[i] == LEAST_BLOCKS) {
        stopNote(i);
      }
    }
    // After a seek or a loop, what is still held sounds again.
    for (int slot = 0; block.start() != nextBlock && slot < down.length; slot++) {
      if (down[slot] > 0 && indexOf(slot) < 0) {
        keyDown(slot, down[slot], true);
      }
    }
    nextBlock = block.start() + Block.FRAMES;
  }

  /** Records that a key is down, and starts its note if {@code sounds} is set. */
  final void keyDown(int slot, double velocity, boolean sounds) {
    down[slot] = velocity;
    if (sounds) {
      if (indexOf(slot) >= 0 || count == MOST_SOUNDING) {
        stopNote(Math.max(0, indexOf(slot)));
      }
      sounding[count] = slot;
      ages[count++] = 0;
      notes.on(0, slot, pitchOf(slot) + transpose.get(), velocity);
      if (bendOf(slot) != 0) {
        notes.bend(0, slot, bendOf(slot));
      }
    }
  }

  final void keyUp(int slot) {
    down[slot] = 0;
  }

  final void bendAll() {
    for (int i = 0; i < count; i++) {
      notes.bend(0, sounding[i], bendOf(sounding[i]));
    }
  }

  private int indexOf(int slot) {
    for (int i = 0; i < count; i++) {
      if (sounding[i] == slot) {
        return i;
      }
    }
    return -1;
  }

  private void stopNote(int index) {
    notes.off(0, sounding[index]);
    count--;
    sounding[index] = sounding[count];
    ages[index] = ages[count];
  }

  @Override
  public final void keep(Memory memory) {
    memory.keep(sounding);
    memory.keep(ages);
    count = memory.keep(count);
  }
}
