package beatgraph.runner.spec;

import beatgraph.audio.file.Waveform;
import beatgraph.audio.spectrogram.Sonogram;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;

/** A spectrogram in characters: coloured half blocks, or plain shades. */
@SuppressWarnings("deprecation") // Sonogram is deprecated for users only.
final class TextPlot {
  private static final int MARGIN = 5;
  private static final String SHADES = " .:-=+*#%@";
  private static final String ESCAPE = "\033[";

  private TextPlot() {}

  static String draw(Waveform sound, int width, int height, boolean hasColor) {
    int columns = width - MARGIN;
    int rows = height - 1;
    Sonogram picture = new Sonogram(sound, columns, 2 * rows);
    Map<Integer, String> labels = new HashMap<>();
    PlotScales.FREQUENCIES.forEach(
        hertz ->
            labels.put(
                (int) Math.floor(picture.depthOf(hertz) * rows), PlotScales.frequency(hertz)));
    StringBuilder text = new StringBuilder();
    for (int row = 0; row < rows; row++) {
      text.append(String.format(Locale.ROOT, "%3s |", labels.getOrDefault(row, "")));
      for (int column = 0; column < columns; column++) {
        double upper = picture.decibels(column, 2 * row);
        double lower = picture.decibels(column, 2 * row + 1);
        if (hasColor) {
          text.append(color(38, upper)).append(color(48, lower)).append('▀');
        } else {
          text.append(
              SHADES.charAt(
                  (int)
                      Math.rint(
                          PlotScales.brightness(Math.max(upper, lower)) * (SHADES.length() - 1))));
        }
      }
      text.append(hasColor ? ESCAPE + "0m\n" : "\n");
    }
    StringBuilder axis = new StringBuilder();
    for (BigDecimal time : PlotScales.times(sound.seconds(), columns / 10)) {
      int column = MARGIN + (int) (time.doubleValue() / sound.seconds() * columns);
      if (column + PlotScales.time(time).length() <= width) {
        axis.append(" ".repeat(Math.max(1, column - axis.length()))).append(PlotScales.time(time));
      }
    }
    return text.append(axis).append('\n').toString();
  }

  private static String color(int layer, double decibels) {
    int color = PlotScales.color(decibels);
    return ESCAPE
        + layer
        + ";2;"
        + (color >> 16)
        + ";"
        + (color >> 8 & 0xFF)
        + ";"
        + (color & 0xFF)
        + "m";
  }
}
