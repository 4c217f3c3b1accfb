package beatgraph.audio.playback;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import beatgraph.audio.EditSession;
import beatgraph.audio.SoundGraphs;
import beatgraph.core.graph.Time;
import beatgraph.core.live.Key;
import beatgraph.core.live.LiveInput;
import java.lang.reflect.Proxy;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import javax.sound.midi.MidiDevice;
import javax.sound.midi.Receiver;
import javax.sound.midi.ShortMessage;
import javax.sound.midi.Transmitter;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class LiveInputTest {
  /** This synth's level is the sum of its notes' velocities. */
  private static final String COUNTER =
      "'wave': 'pulse', 'width': 1, 'gain': 1, 'attack': 0, 'sustain': 1, 'release': 0";

  private EditSession session;
  private Receiver plug;

  private LiveInput play(String notes, String synth) {
    session =
        new EditSession(
            Path.of(""), "'out': {'type': 'synth', 'notes': " + notes + ", " + synth + "}");
    return session.player.program().live();
  }

  @AfterEach
  void close() {
    session.close();
  }

  private double level() {
    return Math.rint(1000 * session.pull(20)[1279]) / 1000;
  }

  private double hertz() {
    session.pull(20);
    return SoundGraphs.hertz(session.pull(40));
  }

  @Test
  void keysSoundTogetherUntilTheyComeUpThroughSeeksAndEdits() {
    LiveInput live = play("{'type': 'keyboard'}", COUNTER);
    assertThat(List.of(live.uses(Key.F), live.uses(Key.SPACE), live.usesMidi()))
        .containsExactly(true, false, false);
    live.press(Key.A);
    live.press(Key.K);
    live.repeat(Key.K);
    assertThat(level()).isEqualTo(2);
    session.player.seek(Time.seconds(3));
    assertThat(level()).isEqualTo(2);
    session.player.set("out.gain", 0.5);
    live.release(Key.A);
    assertThat(level()).isEqualTo(0.5);
    session.player.program().live().release(Key.K);
    assertThat(level()).isZero();
    session.player.seek(Time.seconds(2));
    assertThat(level()).isZero();
  }

  @Test
  void aTapBetweenTwoBlocksIsHeard() {
    LiveInput live = play("{'type': 'keyboard', 'keys': [['z', 'A4']]}", COUNTER);
    session.pull(1);
    live.press(Key.Z);
    live.release(Key.Z);
    assertThat(session.pull(8)[500]).isCloseTo(1, within(1e-5f));
    assertThat(level()).isZero();
  }

  @Test
  void aDialStopsAtItsEndAndTurnsBackFromThere() {
    LiveInput live =
        play(
            "{'type': 'score', 'notes': [[0, 9, 60]]}",
            COUNTER.replace(
                "'gain': 1", "'gain': {'type': 'dial', 'initial': 2.5, 'step': 0.2, 'min': 1}"));
    assertThat(level()).isEqualTo(2.5);
    IntStream.range(0, 12).forEach(i -> live.press(Key.DOWN));
    assertThat(level()).isEqualTo(1);
    live.press(Key.UP);
    session.player.set("out.release", 0.1);
    assertThat(level()).isEqualTo(1.2);
  }

  @Test
  void aKeyAndAControllerAreNumbers() {
    LiveInput live =
        play(
            "{'type': 'score', 'notes': [[0, 9, 60]]}",
            COUNTER.replace("'gain': 1", "'gain': '= @key + @knob'")
                + "}, 'key': {'type': 'key', 'key': 'space'}, 'knob': {'type': 'controller', 'number': 74, 'channel': 2, 'initial': 0.25");
    live.midi(0xB0, 74, 0);
    assertThat(level()).isEqualTo(0.25);
    live.midi(0xB1, 74, 127);
    live.press(Key.SPACE);
    assertThat(level()).isEqualTo(2);
  }

  @Test
  void aDevicePlaysBendsAndPedalsAndLeavesNoNoteWhenItIsLost() throws Exception {
    LiveInput live = play("{'type': 'midiIn'}", "'wave': 'sine', 'release': 0");
    List<MidiDevice> present = new ArrayList<>(List.of(device()));
    List<String> notices = new ArrayList<>();
    try (MidiDevices devices = new MidiDevices(() -> present, () -> live, notices::add)) {
      devices.scan();
      send(0x90, 69, 100);
      assertThat(hertz()).isCloseTo(440, within(0.1));
      send(0xB0, 64, 127);
      send(0x90, 69, 0);
      send(0xE0, 0, 0);
      assertThat(hertz()).isCloseTo(391.995, within(0.1));
      send(0x95, 50, 100);
      present.clear();
      devices.scan();
      session.pull(20);
      assertThat(session.pull(1)).containsOnly(0);
      assertThat(notices)
          .containsExactly("listening to MIDI from Keys", "no longer listening to MIDI from Keys");
    }
    assertThat(MidiDevices.installed()).allMatch(device -> device.getMaxTransmitters() != 0);
  }

  private void send(int status, int first, int second) throws Exception {
    plug.send(new ShortMessage(status, first, second), -1);
  }

  /** Returns a device that can be pulled out. */
  private MidiDevice device() {
    MidiDevice.Info info = new MidiDevice.Info("Keys", "", "", "") {};
    return (MidiDevice)
        Proxy.newProxyInstance(
            getClass().getClassLoader(),
            new Class<?>[] {MidiDevice.class, Transmitter.class},
            (self, method, arguments) -> {
              plug = method.getName().equals("setReceiver") ? (Receiver) arguments[0] : plug;
              return Map.of("getDeviceInfo", info, "getTransmitter", self).get(method.getName());
            });
  }
}
