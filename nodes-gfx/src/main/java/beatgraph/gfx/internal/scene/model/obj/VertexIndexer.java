package beatgraph.gfx.internal.scene.model.obj;

import beatgraph.core.math.Hash;

/** Gives each distinct triple of ints an index from 0, without an object for each. */
final class VertexIndexer {
  private final IntList triples = new IntList();

  /** Open addressing: each slot holds an index plus one, or 0. */
  private int[] slots = new int[16];

  /** Returns a triple's index, which for a new one is the size before the call. */
  int of(int a, int b, int c) {
    int slot = slotOf(a, b, c);
    if (slots[slot] != 0) {
      return slots[slot] - 1;
    }
    triples.add(a);
    triples.add(b);
    triples.add(c);
    slots[slot] = size();
    if (2 * size() > slots.length) {
      slots = new int[2 * slots.length];
      for (int i = 0; i < size(); i++) {
        slots[slotOf(get(i, 0), get(i, 1), get(i, 2))] = i + 1;
      }
    }
    return size() - 1;
  }

  private int slotOf(int a, int b, int c) {
    int slot = (int) Hash.of((long) b << 32 ^ c, a) & (slots.length - 1);
    for (int at = slots[slot] - 1;
        at >= 0 && (get(at, 0) != a || get(at, 1) != b || get(at, 2) != c);
        at = slots[slot] - 1) {
      slot = (slot + 1) & (slots.length - 1);
    }
    return slot;
  }

  int get(int number, int member) {
    return triples.get(3 * number + member);
  }

  int size() {
    return triples.size() / 3;
  }
}
