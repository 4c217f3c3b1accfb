package beatgraph.runner.spec;

import beatgraph.audio.file.Waveform;
import beatgraph.audio.spectrogram.Sonogram;
import beatgraph.gfx.internal.image.PngEncoder;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.util.List;

/** A spectrogram as a PNG, with its axes. It letters them itself, as AWT cannot run beside GLFW. */
@SuppressWarnings("deprecation") // Sonogram is deprecated for users only.
final class PngPlot {
  private static final int LEFT = 36;
  private static final int BOTTOM = 20;
  private static final int PAPER = 0x14141c;
  private static final int INK = 0xb8b8c8;
  private static final int TICK = 4;

  /** Glyphs of five rows, each an octal digit of three dots, which are drawn two pixels wide. */
  private static final String LETTERS = "0123456789.ks";

  private static final List<String> GLYPHS =
      List.of(
          "75557", "26227", "71747", "71317", "55711", "74717", "74757", "71122", "75757", "75717",
          "00002", "45665", "03216");
  private static final int ADVANCE = 8;

  private final int width;
  private final int height;
  private final ByteBuffer pixels;

  PngPlot(int width, int height) {
    this.width = width;
    this.height = height;
    pixels = ByteBuffer.allocateDirect(4 * width * height);
  }

  byte[] draw(Waveform sound) throws IOException {
    int columns = width - LEFT;
    int rows = height - BOTTOM;
    Sonogram picture = new Sonogram(sound, columns, rows);
    fill(0, 0, width, height, PAPER);
    for (int row = 0; row < rows; row++) {
      for (int column = 0; column < columns; column++) {
        fill(LEFT + column, row, 1, 1, PlotScales.color(picture.decibels(column, row)));
      }
    }
    for (int hertz : PlotScales.FREQUENCIES) {
      int y = (int) (picture.depthOf(hertz) * rows);
      String label = PlotScales.frequency(hertz);
      fill(LEFT - TICK, y, TICK, 1, INK);
      letter(label, LEFT - TICK - 2 - ADVANCE * label.length(), y - 5);
    }
    for (BigDecimal time : PlotScales.times(sound.seconds(), Math.max(1, columns / 80))) {
      int x = LEFT + (int) (time.doubleValue() / sound.seconds() * columns);
      fill(x, rows, 1, TICK, INK);
      letter(PlotScales.time(time), x, rows + TICK + 3);
    }
    return PngEncoder.encode(pixels, width, height);
  }

  private void letter(String text, int x, int y) {
    for (int i = 0; i < text.length() && x + ADVANCE * text.length() <= width; i++) {
      String glyph = GLYPHS.get(LETTERS.indexOf(text.charAt(i)));
      for (int dot = 0; dot < 15; dot++) {
        if (((glyph.charAt(dot / 3) - '0') & (4 >> (dot % 3))) != 0) {
          fill(x + ADVANCE * i + 2 * (dot % 3), y + 2 * (dot / 3), 2, 2, INK);
        }
      }
    }
  }

  private void fill(int left, int top, int across, int down, int color) {
    for (int y = Math.max(0, top); y < Math.min(height, top + down); y++) {
      for (int x = left; x < left + across; x++) {
        pixels.putInt(4 * (y * width + x), color << 8 | 0xFF);
      }
    }
  }
}
