package beatgraph.core.internal.port;

/** How tools show what a port carries. The viewer's page knows each by its name in lower case. */
public enum PortView {
  /** One number, which is worth a plot of its own. */
  PLOT,
  /** One number or a few. */
  NUMBERS,
  /** Red, green, blue and alpha. */
  SWATCH,
  /** A count of events. */
  EVENTS,
  /** A count of notes, and a piano roll. */
  ROLL,
  /** A meter, an oscilloscope and a spectrum. */
  SOUND,
  /** A picture. */
  PICTURE,
  /** Text. */
  TEXT,
  /** Nothing: it is seen only in what is made of it. */
  NONE;

  /** Returns whether the port's value is its numbers. */
  public boolean hasNumbers() {
    return switch (this) {
      case PLOT, NUMBERS, SWATCH, EVENTS, ROLL -> true;
      case SOUND, PICTURE, TEXT, NONE -> false;
    };
  }

  /** Returns the letter that names one of several components. */
  public char component(int index) {
    return (this == SWATCH ? "rgba" : "xyzw").charAt(index);
  }
}
