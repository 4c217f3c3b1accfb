package beatgraph.audio;

import beatgraph.audio.internal.analysis.Bands;
import beatgraph.audio.internal.analysis.Onsets;
import beatgraph.audio.internal.analysis.Spectrum;
import beatgraph.audio.internal.effect.Chorus;
import beatgraph.audio.internal.effect.Compressor;
import beatgraph.audio.internal.effect.Delay;
import beatgraph.audio.internal.effect.Drive;
import beatgraph.audio.internal.effect.Equalizer;
import beatgraph.audio.internal.effect.Filter;
import beatgraph.audio.internal.effect.Limiter;
import beatgraph.audio.internal.effect.Reverb;
import beatgraph.audio.internal.live.Button;
import beatgraph.audio.internal.live.Controller;
import beatgraph.audio.internal.live.Dial;
import beatgraph.audio.internal.live.Keyboard;
import beatgraph.audio.internal.live.MidiIn;
import beatgraph.audio.internal.mix.Meter;
import beatgraph.audio.internal.mix.Mixer;
import beatgraph.audio.internal.notes.Midi;
import beatgraph.audio.internal.notes.Score;
import beatgraph.audio.internal.notes.StepPattern;
import beatgraph.audio.internal.notes.Tracker;
import beatgraph.audio.internal.sample.Sample;
import beatgraph.audio.internal.sample.Spectral;
import beatgraph.audio.internal.synth.Drum;
import beatgraph.audio.internal.synth.Fm;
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
        NodeType.of(
            "tracker", Tracker::new, "Plays one instrument's notes from a song of patterns."),
        NodeType.of("midi", Midi::new, "Plays the notes of a MIDI file."),
        NodeType.of("keyboard", Keyboard::new, "Plays notes live on the computer's keys."),
        NodeType.of("midiIn", MidiIn::new, "Plays notes live from MIDI devices."),
        NodeType.of(
            "key", Button::new, "Tells whether a key is down, and fires when it is pressed."),
        NodeType.of("dial", Dial::new, "A number that two keys move up and down."),
        NodeType.of(
            "controller", Controller::new, "The position of a MIDI device's knob or fader."),
        NodeType.of("osc", Osc::new, "A band-limited oscillator that always sounds."),
        NodeType.of("synth", Synth::new, "Plays notes with a wave, a filter and an envelope."),
        NodeType.of(
            "fm", Fm::new, "A two-operator FM synth: one sine modulates the phase of another."),
        NodeType.of(
            "drum", Drum::new, "A synthesised kick, snare, clap, hat or tom, or a whole kit."),
        NodeType.of("sample", Sample::new, "Plays a sound file, once or at each note."),
        NodeType.of(
            "spectral", Spectral::new, "Plays a spectrogram or a drawing, once or at each note."),
        NodeType.of("filter", Filter::new, "A resonant filter of two or four poles."),
        NodeType.of("eq", Equalizer::new, "Lifts and cuts bands with bells and shelves."),
        NodeType.of("delay", Delay::new, "Echoes, in seconds or in beats."),
        NodeType.of("reverb", Reverb::new, "A room whose decay time is set in seconds."),
        NodeType.of("chorus", Chorus::new, "Thickens a sound with a wavering copy on each side."),
        NodeType.of("drive", Drive::new, "Saturates or clips."),
        NodeType.of(
            "compressor", Compressor::new, "Turns down what is loud, or ducks under a side chain."),
        NodeType.of("limiter", Limiter::new, "Keeps every sample under a ceiling."),
        NodeType.of("mixer", Mixer::new, "Sums audio, each input with its own gain and pan."),
        NodeType.of("meter", Meter::new, "Measures the level of what is being heard."),
        NodeType.of(
            "spectrum", Spectrum::new, "Measures a range of frequencies in what is being heard."),
        NodeType.of(
            "bands", Bands::new, "Measures the bass, middle and treble of what is being heard."),
        NodeType.of("onsets", Onsets::new, "Fires when a new sound is heard."));
  }
}
