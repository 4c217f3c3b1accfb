package beatgraph.audio.playback;

import static beatgraph.audio.playback.CountingStream.RATE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BooleanSupplier;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class SpeakersTest {
  private final AtomicLong nanos = new AtomicLong();
  private final List<String> notices = new CopyOnWriteArrayList<>();
  private final List<Integer> openedRates = new CopyOnWriteArrayList<>();
  private final FakeDevice device = new FakeDevice(nanos);
  private volatile FakeDevice pluggedIn = device;
  private final Speakers speakers = new Speakers(this::open, notices::add, nanos::get);

  private AudioDevice open(int sampleRate) throws IOException {
    FakeDevice present = pluggedIn;
    if (present == null) {
      throw new IOException("no sound device was found");
    }
    openedRates.add(sampleRate);
    return present;
  }

  @AfterEach
  void close() {
    speakers.close();
  }

  private void play(int frames, boolean areLast) {
    for (int left = frames; left > 0; left -= 1200) {
      device.pullWhenReady(Math.min(1200, left), areLast && left <= 1200);
    }
    device.settle();
  }

  /** Lets time pass for a silent device. */
  private void passUntil(BooleanSupplier condition) {
    Await.until(
        () -> {
          if (speakers.fill() > 0.7) {
            nanos.addAndGet(2_000_000);
          }
          return condition.getAsBoolean();
        });
  }

  @Test
  void jitteredPeriodsGetEverySampleOnceAndInOrder() {
    int length = 3 * RATE + 17;
    CountingStream stream = new CountingStream(length);
    speakers.start(stream);
    Random periods = new Random(1);
    double heard = 0;
    for (int left = length; left > 0; ) {
      int period = Math.min(left, 1 + periods.nextInt(2000));
      left -= period;
      device.pullWhenReady(period, left == 0);
      assertThat(speakers.heard()).isBetween(heard, (double) stream.read / RATE);
      assertThat(stream.read).isLessThanOrEqualTo(length - left + RATE / 5);
      heard = speakers.heard();
    }
    device.pull(RATE);
    device.settle();

    assertThat(device.played().samples()).isEqualTo(CountingStream.expected(length));
    assertThat(speakers.heard()).isEqualTo((double) length / RATE);
    assertThat(speakers.underruns()).isZero();
  }

  @Test
  void aStalledProducerGivesCountedSilenceAndRecoversInStep() {
    CountingStream stream = new CountingStream(RATE);
    stream.stallsAt = RATE / 2;
    speakers.start(stream);
    play(RATE / 2, true);
    device.pull(RATE / 4);
    device.settle();

    assertThat(speakers.underruns()).isEqualTo(1);
    assertThat(speakers.heard()).isEqualTo(0.5);
    assertThat(speakers.fill()).isZero();

    stream.stallsAt = Long.MAX_VALUE;
    play(RATE / 4, false);
    assertThat(speakers.heard()).isCloseTo(0.75, within(0.005));
    play(RATE / 4, true);
    assertThat(device.played().samples()).isEqualTo(CountingStream.expected(RATE));
    assertThat(device.silence()).isEqualTo(RATE / 4);
    assertThat(speakers.underruns()).isEqualTo(1);
  }

  @Test
  void aFrameOfHalfASecondCausesNoUnderrun() {
    speakers.start(new CountingStream(10 * RATE));
    play(RATE / 10, false);
    double before = speakers.heard();
    play(RATE / 2, false); // The caller makes no call for longer than the look-ahead.

    assertThat(speakers.heard() - before).isCloseTo(0.5, within(0.005));
    assertThat(speakers.underruns()).isZero();
  }

  @Test
  void aSlowStartIsNoUnderrun() {
    CountingStream stream = new CountingStream(RATE);
    stream.stallsAt = 1000;
    speakers.start(stream);
    Await.until(() -> stream.read == 1000);
    device.settle();
    device.pull(RATE);
    device.settle();
    assertThat(speakers.heard()).isZero();

    stream.stallsAt = Long.MAX_VALUE;
    play(RATE, true);
    assertThat(speakers.underruns()).isZero();
  }

  @Test
  void theClockIsLateByTheLatencyAndSmoothBetweenPeriods() {
    device.latency = 0.04;
    speakers.start(new CountingStream(10 * RATE));
    play(RATE / 2, false);
    assertThat(speakers.heard()).isCloseTo(0.46, within(0.003));

    for (int step = 0; step < 5; step++) {
      double before = speakers.heard();
      nanos.addAndGet(4_000_000);
      device.settle();
      assertThat(speakers.heard() - before).isCloseTo(0.004, within(0.0005));
    }
  }

  @Test
  void theClockFollowsADeviceThatRunsSlow() {
    speakers.start(new CountingStream(10 * RATE));
    for (int period = 0; period < 80; period++) {
      device.pullWhenReady(1200, false);
      nanos.addAndGet(250_000); // 1%, or 20 ms in all
      device.settle();
    }
    assertThat(speakers.heard()).isCloseTo(2, within(0.005));
  }

  @Test
  void pauseAndResumeLoseAndDoubleNothing() {
    speakers.start(new CountingStream(RATE));
    play(RATE / 2, false);
    double heard = speakers.heard();
    speakers.setPaused(true);
    device.settle();
    device.pull(10 * RATE);
    device.settle();
    assertThat(speakers.heard()).isEqualTo(heard);
    assertThat(device.played().frames()).isEqualTo(RATE / 2);

    speakers.setPaused(false);
    device.settle();
    assertThat(speakers.heard()).isCloseTo(0.5, within(0.003));
    play(RATE / 2, true);
    assertThat(device.played().samples()).isEqualTo(CountingStream.expected(RATE));
    assertThat(speakers.underruns()).isZero();
    assertThat(notices).isEmpty();
  }

  @Test
  void aPauseInTheLastMomentStillLetsTheClockReachTheEnd() {
    speakers.start(new CountingStream(4800));
    play(4700, false);
    device.overrunsHold = 100;
    speakers.setPaused(true);
    device.settle();
    speakers.setPaused(false);
    device.pull(100);
    device.settle();

    assertThat(speakers.heard()).isEqualTo(0.1);
  }

  @Test
  void aStopFlushesAndAPauseOutlastsIt() {
    speakers.start(new CountingStream(RATE));
    Await.until(device::isPlaying);
    speakers.setPaused(true);
    speakers.stop();
    assertThat(device.queued()).isZero();

    speakers.start(new CountingStream(3000));
    device.settle();
    device.pull(RATE);
    assertThat(speakers.heard()).isZero();
    speakers.setPaused(false);
    play(3000, true);
    assertThat(device.played().samples()).isEqualTo(CountingStream.expected(3000));
    assertThat(speakers.underruns()).isZero();
    assertThat(openedRates).containsExactly(RATE);
  }

  @Test
  void anotherSampleRateReopensTheDevice() {
    speakers.start(new CountingStream(RATE));
    speakers.stop();
    pluggedIn = new FakeDevice(nanos);
    speakers.start(new CountingStream(44_100, RATE));

    assertThat(device.isClosed).isTrue();
    assertThat(openedRates).containsExactly(RATE, 44_100);
  }

  @Test
  void aVanishedDeviceIsBridgedAndTakenBack() {
    speakers.start(new CountingStream(60 * RATE));
    play(RATE / 4, false);
    pluggedIn = null;
    device.isConnected = false;
    passUntil(() -> speakers.heard() > 0.75 && device.isClosed);
    assertThat(notices).singleElement().asString().contains("gone");

    FakeDevice next = new FakeDevice(nanos);
    pluggedIn = next;
    passUntil(() -> notices.size() == 2);
    for (int period = 0; period < 20; period++) {
      next.pullWhenReady(1200, false);
    }
    next.settle();
    float[] samples = next.played().samples();
    double lastFrame = samples[samples.length - 2] * 0x1p22;
    assertThat(speakers.heard()).isCloseTo(lastFrame / RATE, within(0.01));
    assertThat(notices.get(1)).contains("back");
  }

  @Test
  void theEndIsNotHeardBeforeALateDeviceHasTakenIt() {
    speakers.start(new CountingStream(RATE / 2));
    play(RATE / 2 - 400, false);
    Await.until(() -> device.queued() == 400);
    nanos.addAndGet(50_000_000);
    device.settle();
    assertThat(speakers.heard()).isLessThan(0.5);

    play(400, true);
    assertThat(speakers.heard()).isEqualTo(0.5);
  }

  @Test
  void aDeviceThatHangsCountsAsGone() {
    speakers.start(new CountingStream(60 * RATE));
    play(RATE / 4, false);
    pluggedIn = null;
    nanos.addAndGet(2_000_000_000L);
    device.settle();
    assertThat(speakers.heard()).isLessThan(0.3);

    nanos.addAndGet(2_000_000_000L);
    passUntil(() -> speakers.heard() > 0.5 && device.isClosed);
    assertThat(notices).singleElement().asString().contains("gone");
  }

  @Test
  void withNoSoundCardASilentDeviceKeepsTheClock() {
    pluggedIn = null;
    speakers.start(new CountingStream(60 * RATE));
    passUntil(() -> speakers.heard() > 0.1);
    double heard = speakers.heard();
    nanos.addAndGet(20_000_000);

    Await.until(() -> speakers.heard() >= heard + 0.019);
    assertThat(speakers.heard()).isLessThan(heard + 0.05);
    assertThat(notices).containsExactly("no sound device was found; playing without sound");
  }

  @Test
  void anErrorInTheStreamReachesTheCaller() {
    CountingStream stream = new CountingStream(RATE);
    stream.failure = new StackOverflowError("in a node");
    stream.stallsAt = 500;
    speakers.start(stream);

    assertThatThrownBy(() -> Await.until(() -> speakers.heard() > 1)).isSameAs(stream.failure);
  }

  @Test
  void theLookAheadCanChangeWhilePlaying() {
    CountingStream stream = new CountingStream(10 * RATE);
    speakers.lookAhead(0.1).start(stream);
    Await.until(() -> speakers.fill() > 0.98);
    assertThat(stream.read).isBetween(4700L, 4800L);

    speakers.lookAhead(1);
    Await.until(() -> stream.read > 0.9 * RATE);
    assertThat(stream.read).isLessThanOrEqualTo(RATE);
    assertThatThrownBy(() -> speakers.lookAhead(1.5)).hasMessageContaining("at most 1 second");
  }
}
