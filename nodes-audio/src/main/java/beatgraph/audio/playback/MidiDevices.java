package beatgraph.audio.playback;

import static java.util.Objects.requireNonNull;

import beatgraph.core.live.LiveInput;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javax.sound.midi.MidiDevice;
import javax.sound.midi.MidiMessage;
import javax.sound.midi.MidiSystem;
import javax.sound.midi.MidiUnavailableException;
import javax.sound.midi.Receiver;
import javax.sound.midi.Sequencer;
import javax.sound.midi.ShortMessage;

/**
 * Sends what MIDI devices play to a program, as long as it listens to MIDI. It looks for devices
 * every second, and ends the notes of one that has gone.
 */
public final class MidiDevices implements AutoCloseable {
  private static final int RESET = 121;
  private static final int ALL_NOTES_OFF = 123;

  private final Supplier<List<MidiDevice>> finder;
  private final Supplier<LiveInput> input;
  private final Consumer<String> notices;
  private final Map<String, MidiPortReceiver> ports = new HashMap<>();
  private final Set<String> told = new HashSet<>();
  private final StoppableThread thread = new StoppableThread("beatgraph-midi", this::run);

  MidiDevices(
      Supplier<List<MidiDevice>> finder, Supplier<LiveInput> input, Consumer<String> notices) {
    this.finder = finder;
    this.input = input;
    this.notices = notices;
  }

  /**
   * Starts to listen.
   *
   * @param input gives that of the program which is playing
   * @param notices is told, on any thread, of devices that come and go
   */
  public static MidiDevices open(Supplier<LiveInput> input, Consumer<String> notices) {
    MidiDevices devices = new MidiDevices(MidiDevices::installed, input, notices);
    devices.thread.start();
    return devices;
  }

  static List<MidiDevice> installed() {
    List<MidiDevice> devices = new ArrayList<>();
    for (MidiDevice.Info info : MidiSystem.getMidiDeviceInfo()) {
      find(info).ifPresent(devices::add);
    }
    devices.removeIf(device -> device.getMaxTransmitters() == 0 || device instanceof Sequencer);
    return devices;
  }

  private static Optional<MidiDevice> find(MidiDevice.Info info) {
    try {
      return Optional.of(MidiSystem.getMidiDevice(info));
    } catch (MidiUnavailableException | IllegalArgumentException goneAlready) {
      return Optional.empty();
    }
  }

  private void run() {
    try {
      while (!thread.isStopping()) {
        scan();
        LockSupport.parkNanos(TimeUnit.SECONDS.toNanos(1));
      }
    } catch (LinkageError missing) {
      notices.accept("this Java cannot reach MIDI devices: " + missing.getMessage());
    }
  }

  void scan() {
    Map<String, MidiDevice> present = new LinkedHashMap<>();
    if (input.get().usesMidi()) {
      finder.get().forEach(device -> present.put(device.getDeviceInfo().getName(), device));
      if (present.isEmpty() && ports.isEmpty() && told.add("")) {
        notices.accept("no MIDI device was found; one that is plugged in will be used");
      }
    }
    for (String name : List.copyOf(ports.keySet())) {
      if (!present.containsKey(name)) {
        requireNonNull(ports.remove(name)).close();
        notices.accept("no longer listening to MIDI from " + name);
      }
    }
    present.forEach(this::connect);
  }

  private void connect(String name, MidiDevice device) {
    if (ports.containsKey(name)) {
      return;
    }
    try {
      device.open();
      MidiPortReceiver port = new MidiPortReceiver(device);
      device.getTransmitter().setReceiver(port);
      ports.put(name, port);
      notices.accept("listening to MIDI from " + name);
    } catch (MidiUnavailableException busy) {
      device.close();
      if (told.add(name)) {
        notices.accept("cannot open the MIDI device " + name + ": " + busy.getMessage());
      }
    }
  }

  @Override
  public void close() {
    thread.stop();
    ports.values().forEach(MidiPortReceiver::close);
    ports.clear();
  }

  private final class MidiPortReceiver implements Receiver {
    private final MidiDevice device;

    /** A bit for each channel that it has played on. */
    private final AtomicInteger channels = new AtomicInteger();

    MidiPortReceiver(MidiDevice device) {
      this.device = device;
    }

    @Override
    public void send(MidiMessage message, long time) {
      if (message instanceof ShortMessage event && event.getStatus() < 0xF0) {
        channels.updateAndGet(bits -> bits | 1 << event.getChannel());
        input.get().midi(event.getStatus(), event.getData1(), event.getData2());
      }
    }

    @Override
    public void close() {
      device.close();
      int played = channels.getAndSet(0);
      for (int channel = 0; channel < 16; channel++) {
        if ((played >> channel & 1) == 1) {
          input.get().midi(ShortMessage.CONTROL_CHANGE | channel, RESET, 0);
          input.get().midi(ShortMessage.CONTROL_CHANGE | channel, ALL_NOTES_OFF, 0);
        }
      }
    }
  }
}
