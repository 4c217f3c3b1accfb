package beatgraph.core.run;

import beatgraph.core.internal.plan.MusicPlan;
import beatgraph.core.node.Block;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** Cuts a music plan's blocks to a range, loops it, and swaps in edits between blocks. */
final class MusicStream implements SoundStream {
  private final int sampleRate;
  private final long end;
  private final @Nullable LoopRange loop;
  private final AtomicReference<@Nullable MusicPlan> pendingPlan = new AtomicReference<>();
  private MusicPlan plan;
  private long next;
  private long lap;

  MusicStream(MusicPlan plan, int sampleRate, long start, long end, @Nullable LoopRange loop) {
    this.plan = plan;
    this.sampleRate = sampleRate;
    this.end = end;
    this.loop = loop;
    next = start;
  }

  /** Has the reader switch to this plan at its next block. Any thread may call it. */
  void swapInEdit(MusicPlan successor) {
    pendingPlan.set(successor);
  }

  @Override
  public int sampleRate() {
    return sampleRate;
  }

  @Override
  public int read(float[] interleaved) {
    MusicPlan successor = pendingPlan.get() == null ? null : pendingPlan.getAndSet(null);
    if (successor != null) {
      successor.takeStateFrom(plan);
      plan = successor;
    }
    if (next >= end) {
      if (loop == null) {
        return 0;
      }
      plan.restartLoop(loop.shift(++lap));
      next = loop.start();
    }
    plan.renderThrough(next);
    int offset = (int) (next % Block.FRAMES);
    int frames = (int) Math.min(Block.FRAMES - offset, end - next);
    plan.copy(offset, frames, interleaved);
    next += frames;
    return frames;
  }
}
