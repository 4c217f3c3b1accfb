package beatgraph.runner.spec;

import beatgraph.audio.file.Waveform;
import beatgraph.core.node.Block;
import beatgraph.core.run.SoundStream;

/** A sound in memory, as a stream for the speakers or a file. */
final class WaveformStream implements SoundStream {
  private final Waveform sound;
  private int next;

  WaveformStream(Waveform sound) {
    this.sound = sound;
  }

  @Override
  public int sampleRate() {
    return sound.sampleRate();
  }

  @Override
  public int read(float[] interleaved) {
    int frames = Math.min(Block.FRAMES, sound.frames() - next);
    for (int i = 0; i < frames; i++, next++) {
      interleaved[2 * i] = sound.left()[next];
      interleaved[2 * i + 1] = sound.right()[next];
    }
    return frames;
  }
}
