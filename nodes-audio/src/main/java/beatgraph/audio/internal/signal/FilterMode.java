package beatgraph.audio.internal.signal;

/** What a two-pole filter lets through. */
public enum FilterMode {
  LOWPASS,
  HIGHPASS,
  BANDPASS,
  NOTCH
}
