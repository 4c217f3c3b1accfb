package beatgraph.bench.voices;

import beatgraph.core.text.Pitch;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Held notes, all different, each through a band-limited saw, a two-pole low-pass, an ADSR and a
 * pan, at 48 kHz.
 *
 * @param sweep how far the cutoff swings either way, once every two seconds
 */
public record PolyphonyPatch(int voices, double seconds, double sweep) {
  static final double CUTOFF = 2000;
  static final double SWEEP_HERTZ = 0.5;

  double pitch(int voice) {
    return 33 + 48.0 * voice / voices;
  }

  double hertz(int voice) {
    return Pitch.hertz(pitch(voice));
  }

  /** Returns the patch as a graph file. */
  public String graph() {
    String notes =
        IntStream.range(0, voices)
            .mapToObj(voice -> List.of(0, seconds, pitch(voice)).toString())
            .collect(Collectors.joining(","));
    String cutoff = "= %s + %s * sin(tau * %s * t)".formatted(CUTOFF, sweep, SWEEP_HERTZ);
    return """
        {"duration": %s, "audio": "@synth", "nodes": {
          "notes": {"type": "score", "notes": [%s]},
          "synth": {"type": "synth", "notes": "@notes", "wave": "saw", "voices": %s, "cutoff": "%s",
            "spread": 1, "attack": 0.01, "decay": 0.1, "sustain": 0.7, "release": 0.1, "gain": %s}}}
        """
        .formatted(seconds, notes, voices, sweep == 0 ? CUTOFF : cutoff, 1.0 / voices);
  }

  /** Returns the patch, with a steady cutoff, as a Csound file. */
  String csound() {
    String notes =
        IntStream.range(0, voices)
            .mapToObj(
                voice ->
                    "i1 0 %s %s %s%n".formatted(seconds, hertz(voice), (double) voice / voices))
            .collect(Collectors.joining());
    return """
        <CsoundSynthesizer>
        <CsInstruments>
        sr = 48000
        ksmps = 64
        nchnls = 2
        0dbfs = 1
        instr 1
          aLevel madsr 0.01, 0.1, 0.7, 0.1
          aSaw vco2 %s, p4
          aDark butterlp aSaw, %s
          aVoice = aDark * aLevel
          outs aVoice * p5, aVoice * (1 - p5)
        endin
        </CsInstruments>
        <CsScore>
        %s</CsScore>
        </CsoundSynthesizer>
        """
        .formatted(1.0 / voices, CUTOFF, notes);
  }
}
