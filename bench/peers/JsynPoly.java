import com.jsyn.JSyn;
import com.jsyn.Synthesizer;
import com.jsyn.unitgen.EnvelopeDAHDSR;
import com.jsyn.unitgen.FilterLowPass;
import com.jsyn.unitgen.Pan;
import com.jsyn.unitgen.SawtoothOscillatorBL;
import com.jsyn.util.WaveRecorder;
import java.io.File;
import java.io.IOException;

/** The polyphony patch in JSyn, which the build does not depend on. */
final class JsynPoly {
  private JsynPoly() {}

  /** Takes the voices, the seconds and the WAV file. */
  public static void main(String[] arguments) throws IOException, InterruptedException {
    int voices = Integer.parseInt(arguments[0]);
    Synthesizer synth = JSyn.createSynthesizer();
    synth.setRealTime(false);
    WaveRecorder recorder = new WaveRecorder(synth, new File(arguments[2]));
    for (int voice = 0; voice < voices; voice++) {
      SawtoothOscillatorBL saw = new SawtoothOscillatorBL();
      FilterLowPass filter = new FilterLowPass();
      EnvelopeDAHDSR envelope = new EnvelopeDAHDSR();
      Pan pan = new Pan();
      synth.add(saw);
      synth.add(filter);
      synth.add(envelope);
      synth.add(pan);
      saw.frequency.set(440 * Math.pow(2, (33 + 48.0 * voice / voices - 69) / 12));
      saw.amplitude.set(1.0 / voices);
      filter.frequency.set(2000);
      envelope.attack.set(0.01);
      envelope.decay.set(0.1);
      envelope.sustain.set(0.7);
      envelope.release.set(0.1);
      envelope.input.set(1);
      pan.pan.set(2.0 * voice / voices - 1);
      saw.output.connect(filter.input);
      envelope.output.connect(filter.amplitude);
      filter.output.connect(pan.input);
      pan.output.connect(0, recorder.getInput(), 0);
      pan.output.connect(1, recorder.getInput(), 1);
    }
    synth.start(48_000);
    recorder.start();
    synth.sleepFor(Double.parseDouble(arguments[1]));
    recorder.stop();
    recorder.close();
    synth.stop();
  }
}
