package beatgraph.audio.internal.effect;

import beatgraph.audio.internal.mix.GainRamp;
import beatgraph.audio.internal.signal.DelayLine;
import beatgraph.audio.internal.signal.FilterCoefficients;
import beatgraph.audio.internal.signal.FilterMode;
import beatgraph.audio.internal.signal.StateVariableFilter;
import beatgraph.core.graph.Time;
import beatgraph.core.math.Maths;
import beatgraph.core.node.Axis;
import beatgraph.core.node.BeatClock;
import beatgraph.core.node.Block;
import beatgraph.core.node.FlagIn;
import beatgraph.core.node.Memory;
import beatgraph.core.node.NumberIn;
import beatgraph.core.node.Setup;
import beatgraph.core.node.TimeIn;

/** An echo. A change of time crossfades from one tap to another, so the pitch never bends. */
public final class Delay extends SoundEffect {
  private static final int FADE = 16 * Block.FRAMES;

  private final TimeIn time = time("time", "0.75b").positive().help("The time between echoes.");
  private final NumberIn feedback =
      number("feedback", 0.35)
          .range(0, 1)
          .ramped()
          .help("Each echo's level against the one before.");
  private final NumberIn cutoff =
      numberOrOff("cutoff")
          .unit("Hz")
          .atLeast(0)
          .usually(200, 20_000)
          .help("Dulls each echo above this frequency.");
  private final FlagIn pingPong =
      flag("pingPong", false).help("Sends the echoes left and right in turn.");
  private final NumberIn dry = dryLevel();
  private final NumberIn wet = wetLevel(0.35);
  private final NumberIn longest =
      number("longest", 4).unit("s").range(0.01, 60).setting().help("The maximum delay time.");
  private final BeatClock clock = beatClock();

  private final FilterCoefficients coefficients = new FilterCoefficients();
  private final StateVariableFilter leftTone = new StateVariableFilter();
  private final StateVariableFilter rightTone = new StateVariableFilter();
  private DelayLine left = new DelayLine(0);
  private DelayLine right = new DelayLine(0);
  private double sampleRate;
  private int room;
  private int tap;
  private int formerTap;
  private int fading;

  @Override
  public void prepare(Setup setup) {
    sampleRate = setup.sampleRate();
    room = (int) Math.ceil(longest.get() * sampleRate);
    left = new DelayLine(room);
    right = new DelayLine(room);
    if (time.isConstant() && time.axis() == Axis.SECONDS && time.amount() > longest.get()) {
      setup.error(
          time, "it is more than \"longest\", " + Time.seconds(longest.get()) + "; raise that");
    }
  }

  @Override
  public void start() {
    left.clear();
    right.clear();
    leftTone.clear();
    rightTone.clear();
    tap = wantedTap();
    formerTap = tap;
    fading = 0;
  }

  private int wantedTap() {
    double seconds = time.axis() == Axis.SECONDS ? time.amount() : time.amount() * 60 / clock.bpm();
    return (int) Maths.clamp(Math.rint(seconds * sampleRate), 1, room);
  }

  @Override
  public void render(Block block) {
    if (fading == 0 && wantedTap() != tap) {
      formerTap = tap;
      tap = wantedTap();
      fading = FADE;
    }
    boolean isFiltered = cutoff.isSet();
    if (isFiltered) {
      coefficients.filter(FilterMode.LOWPASS, cutoff.get() / sampleRate, Math.sqrt(2));
    }
    float[] inLeft = in.left();
    float[] inRight = in.right();
    for (int i = 0; i < Block.FRAMES; i++) {
      fading = Math.max(0, fading - 1);
      float echoLeft = isFiltered ? filteredEcho(left, leftTone) : echo(left);
      float echoRight = isFiltered ? filteredEcho(right, rightTone) : echo(right);
      float back = (float) Maths.mix(feedback.previous(), feedback.get(), GainRamp.progress(i));
      if (pingPong.get()) {
        left.write((inLeft[i] + inRight[i]) / 2 + back * echoRight);
        right.write(back * echoLeft);
      } else {
        left.write(inLeft[i] + back * echoLeft);
        right.write(inRight[i] + back * echoRight);
      }
      out.left()[i] = echoLeft;
      out.right()[i] = echoRight;
    }
    leftTone.flush();
    rightTone.flush();
    blend(dry, wet);
  }

  private float echo(DelayLine line) {
    float now = line.back(tap);
    return fading == 0 ? now : now + (line.back(formerTap) - now) * fading / FADE;
  }

  private float filteredEcho(DelayLine line, StateVariableFilter tone) {
    return (float) tone.next(echo(line), coefficients);
  }

  @Override
  public void keep(Memory memory) {
    left.keep(memory);
    right.keep(memory);
    leftTone.keep(memory);
    rightTone.keep(memory);
    tap = memory.keep(tap);
    formerTap = memory.keep(formerTap);
    fading = memory.keep(fading);
  }
}
