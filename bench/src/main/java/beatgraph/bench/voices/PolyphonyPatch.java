package beatgraph.bench.voices;

import beatgraph.core.text.Pitch;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Notes, all different, each through a band-limited saw, a two-pole low-pass, an ADSR and a pan, at
 * 48 kHz.
 *
 * @param sweep how far the shared cutoff swings either way, once every two seconds
 * @param isPlayed whether each voice starts a note every two seconds, with a filter envelope of its
 *     own, and does not hold one throughout
 */
public record PolyphonyPatch(int voices, double seconds, double sweep, boolean isPlayed) {
  static final double ENVELOPE_LOW = 400;
  static final double ENVELOPE_HIGH = 3200;
  private static final double PERIOD = 2;

  static final double CUTOFF = 2000;
  static final double SWEEP_HERTZ = 0.5;

  record PatchNote(double start, int voice) {}

  /** Creates a patch of held notes, whose voices all share one filter setting. */
  public PolyphonyPatch(int voices, double seconds, double sweep) {
    this(voices, seconds, sweep, false);
  }

  /** Returns the notes in order. The voices take turns, so that as many start in each second. */
  List<PatchNote> notes() {
    int count = isPlayed ? (int) (voices * seconds / PERIOD) : voices;
    return IntStream.range(0, count)
        .mapToObj(i -> new PatchNote(isPlayed ? PERIOD * i / voices : 0, i % voices))
        .toList();
  }

  /** A played note's release is over before its voice's next note. */
  double noteSeconds() {
    return isPlayed ? PERIOD - 0.15 : seconds;
  }

  double pitch(int voice) {
    return 33 + 48.0 * voice / voices;
  }

  double hertz(int voice) {
    return Pitch.hertz(pitch(voice));
  }

  /** Returns the patch as a graph file. */
  public String graph() {
    String notes =
        notes().stream()
            .map(note -> List.of(note.start(), noteSeconds(), pitch(note.voice())).toString())
            .collect(Collectors.joining(","));
    return """
        {"duration": %s, "audio": "@synth", "nodes": {
          "notes": {"type": "score", "notes": [%s]},
          "synth": {"type": "synth", "notes": "@notes", "wave": "saw", "voices": %s, %s,
            "spread": 1, "attack": 0.01, "decay": 0.1, "sustain": 0.7, "release": 0.1, "gain": %s}}}
        """
        .formatted(seconds, notes, voices, filterInputs(), 1.0 / voices);
  }

  private String filterInputs() {
    if (isPlayed) {
      return """
          "cutoff": %s, "filterEnvelope": 3, "filterAttack": 0.01, "filterDecay": %s, "filterSustain": 0"""
          .formatted(ENVELOPE_LOW, noteSeconds());
    }
    String moving = "= %s + %s * sin(tau * %s * t)".formatted(CUTOFF, sweep, SWEEP_HERTZ);
    return "\"cutoff\": \"%s\"".formatted(sweep == 0 ? CUTOFF : moving);
  }

  /** Returns the patch, without any sweep, as a Csound file. */
  String csound() {
    String notes =
        notes().stream()
            .map(
                note ->
                    "i1 %s %s %s %s%n"
                        .formatted(
                            note.start(),
                            noteSeconds(),
                            hertz(note.voice()),
                            (double) note.voice() / voices))
            .collect(Collectors.joining());
    String cutoff =
        isPlayed
            ? "expseg %1$s, 0.01, %2$s, p3, %1$s".formatted(ENVELOPE_LOW, ENVELOPE_HIGH)
            : "init " + CUTOFF;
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
          kCutoff %s
          aDark butterlp aSaw, kCutoff
          aVoice = aDark * aLevel
          outs aVoice * p5, aVoice * (1 - p5)
        endin
        </CsInstruments>
        <CsScore>
        %s</CsScore>
        </CsoundSynthesizer>
        """
        .formatted(1.0 / voices, cutoff, notes);
  }
}
