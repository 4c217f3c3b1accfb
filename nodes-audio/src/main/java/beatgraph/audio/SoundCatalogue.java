package beatgraph.audio;

import beatgraph.audio.internal.mix.Meter;
import beatgraph.audio.internal.mix.Mixer;
import beatgraph.audio.internal.notes.Score;
import beatgraph.audio.internal.notes.StepPattern;
import beatgraph.audio.internal.synth.Osc;
import beatgraph.audio.internal.synth.Synth;
import beatgraph.core.node.Catalogue;
import beatgraph.core.node.NodeType;
import java.util.List;

/** The nodes that make notes and sound, and that mix and measure it. */
public final class SoundCatalogue implements Catalogue {
  /** For {@link java.util.ServiceLoader}. */
  public SoundCatalogue() {}

  @Override
  public String title() {
    return "Sound";
  }

  @Override
  public List<NodeType> types() {
    return List.of(
        NodeType.of("score", Score::new, "Plays a list of notes, each at its own time."),
        NodeType.of("pattern", StepPattern::new, "Loops a row of notes, one a step."),
        NodeType.of("osc", Osc::new, "A band-limited oscillator that always sounds."),
        NodeType.of("synth", Synth::new, "Plays notes with a wave, a filter and an envelope."),
        NodeType.of("mixer", Mixer::new, "Sums audio, each input with its own gain and pan."),
        NodeType.of("meter", Meter::new, "Measures the level of what is being heard."));
  }
}
