package beatgraph.core.internal.port;

import java.util.Arrays;
import java.util.Objects;

/** One block of note events, sorted by offset. */
public final class NoteBuffer {
  private static final int INITIAL_CAPACITY = 32;

  public int size;
  public NoteEvent[] events = new NoteEvent[INITIAL_CAPACITY];
  public int[] offsets = new int[INITIAL_CAPACITY];
  public long[] ids = new long[INITIAL_CAPACITY];
  public double[] pitches = new double[INITIAL_CAPACITY];
  public double[] velocities = new double[INITIAL_CAPACITY];
  public double[] pans = new double[INITIAL_CAPACITY];

  public void reserve(int room) {
    if (room > offsets.length) {
      events = Arrays.copyOf(events, room);
      offsets = Arrays.copyOf(offsets, room);
      ids = Arrays.copyOf(ids, room);
      pitches = Arrays.copyOf(pitches, room);
      velocities = Arrays.copyOf(velocities, room);
      pans = Arrays.copyOf(pans, room);
    }
  }

  public void add(NoteEvent event, int offset, long id, double pitch, double velocity, double pan) {
    Objects.checkIndex(offset, AudioBuffer.FRAMES);
    if (size == offsets.length) {
      reserve(2 * size);
    }
    int at = size++;
    for (; at > 0 && offsets[at - 1] > offset; at--) {
      put(at, events[at - 1], offsets[at - 1], ids[at - 1], pitches[at - 1], velocities[at - 1]);
      pans[at] = pans[at - 1];
    }
    put(at, event, offset, id, pitch, velocity);
    pans[at] = pan;
  }

  private void put(int at, NoteEvent event, int offset, long id, double pitch, double velocity) {
    events[at] = event;
    offsets[at] = offset;
    ids[at] = id;
    pitches[at] = pitch;
    velocities[at] = velocity;
  }
}
