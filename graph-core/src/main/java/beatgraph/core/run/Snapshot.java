package beatgraph.core.run;

import beatgraph.core.internal.port.PortTypes;
import beatgraph.core.internal.port.PortValue;
import beatgraph.core.internal.port.SoundHistory;
import beatgraph.core.internal.text.Messages;
import beatgraph.core.internal.time.PlanClock;
import beatgraph.core.internal.time.TempoMap;
import beatgraph.core.node.Kind;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The values of a {@link Player}'s ports in one frame. It is immutable. */
public final class Snapshot {
  /** Where each port's components lie; it is shared by all snapshots of one engine. */
  static final class PortLayout {
    private record PortSlice(int from, int size, Kind kind) {}

    private final Program program;
    private final Engine engine;
    private final PortValue[] portValues;

    private final Map<String, PortSlice> slices = new LinkedHashMap<>();

    PortLayout(Engine engine) {
      program = engine.program;
      this.engine = engine;
      List<PortValue> numbers = new ArrayList<>();
      for (Reading reading : engine.readings.values()) {
        if (PortTypes.of(reading.kind()).view().hasNumbers()) {
          slices.put(reading.name(), new PortSlice(numbers.size(), reading.size(), reading.kind()));
          numbers.addAll(List.of(reading.values));
        }
      }
      portValues = numbers.toArray(PortValue[]::new);
    }

    Snapshot capture(double time) {
      double[] values = new double[portValues.length];
      for (int i = 0; i < portValues.length; i++) {
        values[i] = portValues[i].number;
      }
      return new Snapshot(this, time, values);
    }

    private PortSlice find(String port) {
      PortSlice slice = slices.get(port);
      slice = slice != null ? slice : slices.get(program.compiled.portLookup.find(port).name());
      if (slice == null) {
        throw new IllegalArgumentException(Messages.quote(port) + " is not among the values shown");
      }
      return slice;
    }
  }

  private final PortLayout layout;
  private final double time;
  private final double[] values;
  private final double beats;
  private final double music;
  private final double bpm;
  private final double beatsPerBar;
  private final long shift;

  private Snapshot(PortLayout layout, double time, double[] values) {
    this.layout = layout;
    this.time = time;
    this.values = values;
    PlanClock now = layout.engine.clock;
    beats = now.beats();
    music = now.music();
    bpm = now.bpm();
    beatsPerBar = now.beatsPerBar();
    shift = now.loopShift;
  }

  /** Returns the frame's time in seconds. */
  public double time() {
    return time;
  }

  /** Returns the beats since the demo's start. */
  public double beats() {
    return beats;
  }

  /** Returns the music time in seconds. */
  public double music() {
    return music;
  }

  /** Returns the tempo, scaled. */
  public double bpm() {
    return bpm;
  }

  /** Returns the length of a bar. */
  public double beatsPerBar() {
    return beatsPerBar;
  }

  /**
   * Returns the sound just heard at an audio port, given by its full name, if the player is {@link
   * Player.Builder#inspected} and the port is among its first 64.
   */
  public Optional<Listening> listen(String port) {
    PortValue value = layout.engine.histories.get(port);
    if (value == null || !(value.object instanceof SoundHistory history)) {
      return Optional.empty();
    }
    PlanClock then = new PlanClock(TempoMap.SteadyTempoMap.DEFAULT, layout.program.sampleRate());
    then.moveTo(time);
    then.loopShift = shift;
    return Optional.of(new Listening(history, then));
  }

  /** Returns the full names of the ports that have numbers. */
  public Set<String> ports() {
    return Collections.unmodifiableSet(layout.slices.keySet());
  }

  /**
   * Returns a number, the count of a trigger or of notes, or a vector's first component.
   *
   * @param port {@code id} or {@code id.port}
   * @throws IllegalArgumentException if there is no such port
   */
  public double number(String port) {
    return values[layout.find(port).from()];
  }

  /**
   * Returns what a port carries.
   *
   * @throws IllegalArgumentException if there is no such port
   */
  public Kind kindOf(String port) {
    return layout.find(port).kind();
  }

  /**
   * Returns all of a port's components.
   *
   * @throws IllegalArgumentException if there is no such port
   */
  public double[] vector(String port) {
    PortLayout.PortSlice slice = layout.find(port);
    return Arrays.copyOfRange(values, slice.from(), slice.from() + slice.size());
  }
}
