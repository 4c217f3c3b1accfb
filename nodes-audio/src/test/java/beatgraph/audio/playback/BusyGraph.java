package beatgraph.audio.playback;

import beatgraph.core.run.Engine;
import beatgraph.core.run.Program;
import beatgraph.core.run.SoundStream;
import beatgraph.files.GraphFile;
import java.nio.file.Path;

/** A graph that uses every sound node, under a tempo that never rests. */
final class BusyGraph {
  static final String JSON =
      """
      {"audio": "@mix", "nodes": {
        "tempo": {"type": "tempo", "bpm": 150, "scale": "= 1.25 + 0.75 * sin(4 * t)"},
        "riff": {"type": "pattern", "steps": "C3 Eb3 [G3 C4 Eb4 G4] - Bb2", "gate": 0.8},
        "tune": {"type": "score", "notes": [[0, "1b", "C5"], ["1b", 0.2, "G5"], ["= 1 - t", "9b", 70]]},
        "lead": {"type": "synth", "notes": "@riff", "cutoff": "= 900 + 600 * sin(9 * t)", "voices": 20,
                 "sync": "= 2 + sin(t)", "release": 2, "spread": 1, "pan": "= sin(t) / 2"},
        "high": {"type": "synth", "notes": "@tune", "wave": "triangle", "voices": 1},
        "hiss": {"type": "osc", "wave": "noise", "gain": 0.05},
        "hum": {"type": "osc", "frequency": "= 55 + t", "gain": 0.2},
        "mix": {"type": "mixer", "gain": 1.5,
                "inputs": ["@lead", "@high", "@hum", {"in": "@hiss", "mute": "= fract(beat) > 0.5"}]},
        "level": {"type": "meter", "in": "@mix"}}}""";

  private BusyGraph() {}

  static SoundStream stream(double seconds) {
    Program program = Program.compile(GraphFile.parse(JSON, "song", Path.of(".")));
    Engine engine = Engine.of(program).audio().watch("level").open();
    engine.seek(0);
    return engine.stream(seconds);
  }
}
