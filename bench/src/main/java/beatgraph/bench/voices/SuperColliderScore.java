package beatgraph.bench.voices;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Writes a {@link PolyphonyPatch} for scsynth's non-real-time mode: a version 2 SynthDef, in OSC
 * bundles.
 */
final class SuperColliderScore {
  private static final int CONTROL_RATE = 1;
  private static final int AUDIO_RATE = 2;
  private static final int TIMES = 2;

  /** Gate, scale, bias, time scale, done action, then the ADSR's straight segments. */
  private static final Object[] ENVELOPE = {
    1, 1, 0, 1, 0, 0, 3, 2, -99, 1, 0.01, 1, 0, 0.7, 0.1, 1, 0, 0, 0.1, 1, 0
  };

  private record UgenOutput(int unit, int output) {}

  private final List<Float> constants = new ArrayList<>();
  private final ByteBuffer units = ByteBuffer.allocate(2048);
  private int unitCount;

  private SuperColliderScore() {}

  static byte[] of(PolyphonyPatch poly) {
    ByteArrayOutputStream score = new ByteArrayOutputStream();
    score.writeBytes(bundle(0, "/d_recv", new Object[] {new SuperColliderScore().synthDef(poly)}));
    int id = 1000;
    for (PolyphonyPatch.PatchNote note : poly.notes()) {
      float hertz = (float) poly.hertz(note.voice());
      float pan = 2f * note.voice() / poly.voices() - 1;
      score.writeBytes(bundle(note.start(), "/s_new", "voice", id++, 0, 0, 0, hertz, 1, pan));
    }
    score.writeBytes(bundle(poly.seconds(), "/c_set", 0, 0));
    return score.toByteArray();
  }

  private byte[] synthDef(PolyphonyPatch poly) {
    UgenOutput hertz = unit("Control", CONTROL_RATE, 2, 0);
    UgenOutput pan = new UgenOutput(hertz.unit(), 1);
    Object cutoff = PolyphonyPatch.CUTOFF;
    if (poly.isPlayed()) {
      cutoff = unit("EnvGen", CONTROL_RATE, 1, 0, filterEnvelope(poly));
    } else if (poly.sweep() != 0) {
      UgenOutput swing = unit("SinOsc", CONTROL_RATE, 1, 0, PolyphonyPatch.SWEEP_HERTZ, 0);
      cutoff = unit("MulAdd", CONTROL_RATE, 1, 0, swing, poly.sweep(), PolyphonyPatch.CUTOFF);
    }
    UgenOutput dark =
        unit("RLPF", AUDIO_RATE, 1, 0, unit("Saw", AUDIO_RATE, 1, 0, hertz), cutoff, 1);
    UgenOutput level =
        unit("EnvGen", AUDIO_RATE, 1, 0, poly.isPlayed() ? endingEnvelope(poly) : ENVELOPE);
    UgenOutput voice = unit("BinaryOpUGen", AUDIO_RATE, 1, TIMES, dark, level);
    UgenOutput left = unit("Pan2", AUDIO_RATE, 2, 0, voice, pan, 1.0 / poly.voices());
    unit("Out", AUDIO_RATE, 0, 0, 0, left, new UgenOutput(left.unit(), 1));

    ByteBuffer file = ByteBuffer.allocate(4096).put(ascii("SCgf")).putInt(2).putShort((short) 1);
    putName(file, "voice").putInt(constants.size());
    constants.forEach(file::putFloat);
    file.putInt(2).putFloat(440).putFloat(0).putInt(0); // Two controls, with no names.
    return written(file.putInt(unitCount).put(written(units)).putShort((short) 0));
  }

  /** The same ADSR with a timed sustain. Done action 2 frees the synth at its end. */
  private static Object[] endingEnvelope(PolyphonyPatch poly) {
    double sustain = poly.noteSeconds() - 0.11;
    return new Object[] {
      1, 1, 0, 1, 2, 0, 4, -99, -99, 1, 0.01, 1, 0, 0.7, 0.1, 1, 0, 0.7, sustain, 1, 0, 0, 0.1, 1, 0
    };
  }

  /** Two exponential segments, in hertz. */
  private static Object[] filterEnvelope(PolyphonyPatch poly) {
    double low = PolyphonyPatch.ENVELOPE_LOW;
    double high = PolyphonyPatch.ENVELOPE_HIGH;
    return new Object[] {
      1, 1, 0, 1, 0, low, 2, -99, -99, high, 0.01, 2, 0, low, poly.noteSeconds(), 2, 0
    };
  }

  /** Adds a unit generator, whose inputs are numbers and wires, and returns its first output. */
  private UgenOutput unit(String name, int rate, int outputs, int variant, Object... inputs) {
    putName(units, name)
        .put((byte) rate)
        .putInt(inputs.length)
        .putInt(outputs)
        .putShort((short) variant);
    for (Object input : inputs) {
      if (input instanceof UgenOutput wire) {
        units.putInt(wire.unit()).putInt(wire.output());
      } else {
        units.putInt(-1).putInt(constants.size());
        constants.add(((Number) input).floatValue());
      }
    }
    for (int i = 0; i < outputs; i++) {
      units.put((byte) rate);
    }
    return new UgenOutput(unitCount++, 0);
  }

  private static byte[] bundle(double seconds, String address, Object... arguments) {
    ByteBuffer values = ByteBuffer.allocate(4096);
    StringBuilder tags = new StringBuilder(",");
    for (Object argument : arguments) {
      if (argument instanceof byte[] blob) {
        tags.append('b');
        values.putInt(blob.length).put(Arrays.copyOf(blob, (blob.length + 3) & ~3));
      } else if (argument instanceof String text) {
        tags.append('s');
        values.put(padded(text));
      } else if (argument instanceof Float number) {
        tags.append('f');
        values.putFloat(number);
      } else {
        tags.append('i');
        values.putInt((Integer) argument);
      }
    }
    byte[] message =
        written(
            ByteBuffer.allocate(8192)
                .put(padded(address))
                .put(padded(tags.toString()))
                .put(written(values)));
    return written(
        ByteBuffer.allocate(8192)
            .putInt(20 + message.length)
            .put(padded("#bundle"))
            .putLong((long) (seconds * 0x1p32))
            .putInt(message.length)
            .put(message));
  }

  private static ByteBuffer putName(ByteBuffer into, String name) {
    return into.put((byte) name.length()).put(ascii(name));
  }

  private static byte[] padded(String text) {
    return Arrays.copyOf(ascii(text), (text.length() + 4) & ~3);
  }

  private static byte[] ascii(String text) {
    return text.getBytes(StandardCharsets.US_ASCII);
  }

  private static byte[] written(ByteBuffer buffer) {
    byte[] bytes = new byte[buffer.position()];
    buffer.get(0, bytes);
    return bytes;
  }
}
