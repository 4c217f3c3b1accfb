package beatgraph.time;

import beatgraph.core.midi.MidiFile;
import beatgraph.core.node.BeatClock;
import beatgraph.core.node.BeatGrid;
import beatgraph.core.node.FileIn;
import beatgraph.core.node.ListIn;
import beatgraph.core.node.Node;
import beatgraph.core.node.NumberIn;
import beatgraph.core.node.NumberOut;
import beatgraph.core.node.Ports;
import beatgraph.core.node.Setup;
import beatgraph.core.node.TempoSource;
import org.jspecify.annotations.Nullable;

/** Gives the compiler the graph's tempo, and shows what comes of it. */
@SuppressWarnings("deprecation") // MidiFile is deprecated for users only.
final class Tempo extends Node implements TempoSource {
  private final NumberIn bpm =
      number("bpm", 120)
          .range(1, 10_000)
          .usually(40, 240)
          .setting()
          .help("The beats in a minute, at the start.");
  private final NumberIn beatsPerBar =
      number("beatsPerBar", 4)
          .range(0.25, 1000)
          .usually(1, 16)
          .setting()
          .help("The length of a bar.");
  private final ListIn<TempoChange> changes =
      list("changes", TempoChange::new)
          .setting()
          .help("Steps to other tempos, as [beat, bpm], in order.");
  private final FileIn file =
      file("file")
          .help("A MIDI file, whose tempo map and first bar length take the place of these.");
  private final NumberIn scale =
      number("scale", 1)
          .range(0, 1000)
          .usually(0, 4)
          .help("Multiplies the tempo. If it is wired, it must depend only on time.");
  private final BeatClock clock = beatClock();
  private final NumberOut bpmNow = numberOut("bpm").help("The tempo now, scaled.");
  private final NumberOut music =
      numberOut("music").unit("s").help("Music time: the integral of the scale.");

  private @Nullable BeatGrid fromFile;

  private static final class TempoChange extends Ports {
    final NumberIn beat =
        number("beat", 0).atLeast(0).required().help("The beat at which it starts.");
    final NumberIn bpm = number("bpm", 120).range(1, 10_000).required().help("The new tempo.");
  }

  @Override
  public void prepare(Setup setup) {
    if (file.isSet() && (bpm.isSet() || changes.isSet())) {
      setup.error(file, "it gives the tempo, so leave out bpm and changes; scale sets the speed");
    }
    fromFile = setup.load(file, MidiFile.class, MidiFile::read).map(MidiFile::grid).orElse(null);
    for (int i = 1; i < changes.size(); i++) {
      if (changes.get(i).beat.get() < changes.get(i - 1).beat.get()) {
        setup.error(changes.get(i).beat, "this change is earlier than the one before it");
      }
    }
  }

  @Override
  public BeatGrid grid() {
    if (fromFile != null) {
      return beatsPerBar.isSet() ? fromFile.withBeatsPerBar(beatsPerBar.get()) : fromFile;
    }
    double[] beats = new double[changes.size() + 1];
    double[] bpms = new double[beats.length];
    bpms[0] = bpm.get();
    for (int i = 0; i < changes.size(); i++) {
      beats[i + 1] = changes.get(i).beat.get();
      bpms[i + 1] = changes.get(i).bpm.get();
    }
    return new BeatGrid(beatsPerBar.get(), beats, bpms);
  }

  @Override
  public NumberIn scale() {
    return scale;
  }

  @Override
  public void update() {
    bpmNow.set(clock.bpm());
    music.set(clock.music());
  }
}
