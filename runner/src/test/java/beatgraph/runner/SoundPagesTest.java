package beatgraph.runner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import beatgraph.audio.file.Waveform;
import beatgraph.audio.spectrogram.Drawing;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;

/** The sound editor and the tracker's rows, in real Chromium. */
class SoundPagesTest {
  private static BrowserSession page;

  @TempDir Path folder;

  @BeforeAll
  static void startBrowser() {
    page = new BrowserSession();
  }

  @AfterAll
  static void stopBrowser() {
    if (page != null) {
      page.close();
    }
  }

  @AfterEach
  void stopServer() {
    List<String> errors = page.errors();
    page.driver.get("about:blank");
    page.stopServer();
    page.errors(); // Leaving may have cut off a request, which is no fault of the next test.
    assertThat(errors).isEmpty();
  }

  private static void awaitStrokes(int count) throws Exception {
    page.awaitText("#brush-size", "\\d+ bytes for " + count + " strokes?");
    assertThat(page.all(".stroke")).hasSize(count);
  }

  @Test
  void aStrokeDrawnOverAWavSoundsTheSameFromTheCommandLine() throws Exception {
    Path tone =
        Files.writeString(
            folder.resolve("a.json"), "{\"strokes\": [{\"points\": [[0, 3000], [0.5, 3000]]}]}");
    Path wav = folder.resolve("tone.wav");
    Cli.run("spec", "render", tone, "-o", wav).succeeded();
    page.open("spec", "edit", wav, "--no-open");
    awaitStrokes(0);
    page.awaitDrawn("#sonogram", 20);

    WebElement sheet = page.find("#overlay");
    page.act()
        .moveToElement(page.find("#sonogram"), -200, 0)
        .clickAndHold()
        .moveByOffset(400, 0)
        .release()
        .perform();
    awaitStrokes(1);
    page.act().sendKeys(Keys.DELETE).perform();
    awaitStrokes(0);
    page.find("#undo").click();
    awaitStrokes(1);
    page.act()
        .moveToElement(page.find("#sonogram"))
        .clickAndHold()
        .moveByOffset(0, 100)
        .release()
        .perform();
    double depth = 0.5 + 100.0 / Integer.parseInt(sheet.getDomProperty("clientHeight"));
    page.find("#save").click();
    page.awaitText("#notice", "Saved tone.brush.json.*");
    page.find("#save-spec").click();
    page.awaitText("#notice", "Saved tone.spec.*");

    page.driver.navigate().refresh();
    awaitStrokes(1);
    Path brush = folder.resolve("tone.brush.json");
    assertThat(page.text("#brush-size")).startsWith(Files.size(brush) + " bytes");
    // The axis runs from 20 kHz down to 20 Hz.
    assertThat(Drawing.read(brush).strokes().get(0).points())
        .allSatisfy(
            point ->
                assertThat(point.hertz() / (20_000 * Math.pow(0.001, depth)))
                    .isCloseTo(1, within(0.02)));

    page.driver.executeScript(
        """
        const start = AudioBufferSourceNode.prototype.start;
        AudioBufferSourceNode.prototype.start = function () {
          window.heard = Array.from(this.buffer.getChannelData(0));
          start.call(this);
        };""");
    page.find("#drawing").click();
    page.await(
        "the drawing plays", () -> (Boolean) page.driver.executeScript("return 'heard' in window"));
    List<?> heard = (List<?>) page.driver.executeScript("return heard");
    float[] played = new float[heard.size()];
    for (int i = 0; i < played.length; i++) {
      played[i] = ((Number) heard.get(i)).floatValue();
    }
    Path rendered = folder.resolve("rendered.wav");
    Cli.run("spec", "render", brush, "-o", rendered, "--bits", 32).succeeded();
    assertThat(played)
        .hasSizeGreaterThan(4800)
        .isEqualTo(Waveform.read(rendered, warning -> {}).left());
    Cli.run("spec", "render", folder.resolve("tone.spec"), "-o", rendered).succeeded();
    assertThat(rendered).hasSameBinaryContentAs(wav);
  }

  @Test
  void aTrackersRowsPass() throws Exception {
    Files.writeString(
        folder.resolve("a.song"),
        "pattern riff step 1b\n  lead\n  C4\n  D4\n  E4\n  F4\n  G4\n  A4\nplay riff\n");
    Files.writeString(
        folder.resolve("demo.json"),
        """
        {"duration": 1000, "nodes": {"song": {"type": "tracker", "file": "a.song", "loop": true},
          "lead": {"type": "synth", "notes": "@song"}}, "audio": "@lead"}""");
    page.open("view", folder, "--mute", "--no-open");
    page.find(".card[data-id='song'] h3 b").click();
    page.awaitText(".tracker b", "riff");
    page.act().sendKeys(Keys.SPACE).perform();
    page.find("#play.paused");
    page.act().sendKeys(Keys.HOME).perform();
    page.awaitText(".tracker .now", "0 *C4");
    // Bars have four beats, and the song starts again after six.
    for (String row : List.of("4 *G4", "2 *E4")) {
      page.act().keyDown(Keys.SHIFT).sendKeys(Keys.ARROW_RIGHT).keyUp(Keys.SHIFT).perform();
      page.awaitText(".tracker .now", row);
    }
  }
}
