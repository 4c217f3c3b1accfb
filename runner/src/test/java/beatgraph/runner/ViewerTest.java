package beatgraph.runner;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;

/** An artist's session, in real Chromium. */
class ViewerTest {
  private static final String GRAPH =
      """
      { // Mind the comments.
        "title": "<img src=x onerror=alert(1)>", "duration": 1000, "resolution": [160, 90],
        "nodes": {
          "now":  { "type": "time" },
          "ramp": { "type": "curve", "keys": [[0, 0],  [10, 1],  [20, 0]] },
          "riff": { "type": "pattern", "steps": "C3 E3" },
          "lead": { "type": "synth", "notes": "@riff", "sustain": 0.20 }, // soft
          "<b>x": { "type": "solid", "color": [0.25, 0.5, 1] },
          "post": { "type": "chain", "in": "@<b>x", "effects": [{ "type": "heptagon" }] }
        },
        "audio": "@lead", "video": "@post"
      }
      """;

  private static BrowserSession page;

  @TempDir Path folder;
  private Path file;
  private String url;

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
    page.stopServer();
    assertThat(page.errors()).isEmpty();
  }

  private void view(String graph) throws IOException {
    file = Files.writeString(folder.resolve("demo.json"), graph);
    url = page.open("view", folder, "--mute", "--no-open");
  }

  private static String card(String id) {
    return ".card[data-id='" + id + "']";
  }

  private static void select(String id) throws Exception {
    page.find(card(id) + " h3 b").click();
    page.awaitText("#inspector h2 b", Pattern.quote(id));
  }

  private static void press(CharSequence key) {
    page.act().keyDown(Keys.CONTROL).sendKeys(key).keyUp(Keys.CONTROL).perform();
  }

  private static void drag(String from, String to) throws Exception {
    page.act()
        .clickAndHold(page.find(from))
        .moveByOffset(5, 5)
        .moveToElement(page.find(to))
        .release()
        .perform();
  }

  private static void awaitChange(String selector) throws Exception {
    page.awaitText(selector, ".*\\d.*");
    String before = page.text(selector);
    page.await(selector + " changes", () -> !page.text(selector).equals(before));
  }

  private String save() throws Exception {
    page.awaitText("#status", "not saved");
    press("s");
    page.awaitText("#status", "");
    return Files.readString(file);
  }

  @Test
  void watchScrubEditWireUndoSaveAndBreak() throws Exception {
    view(GRAPH);
    awaitChange(card("now") + " output");
    assertThat(page.text("#title")).isEqualTo("<img src=x onerror=alert(1)>");
    assertThat(page.text(card("<b>x") + " h3 b")).isEqualTo("<b>x");

    page.find("#scrub").click();
    page.awaitText("#gauge-time", "(49[89]|5[0-5]\\d)\\..*");

    select("lead");
    WebElement slider = page.find("#inspector [data-port=sustain] [type=range]");
    page.driver.executeScript("arguments[0].scrollIntoView()", slider);
    page.act()
        .clickAndHold(slider)
        .moveByOffset(20, 0)
        .moveByOffset(slider.getSize().getWidth() / 2, 0)
        .release()
        .perform();
    page.await("the drag has arrived", () -> page.text("#status").equals("not saved"));

    page.find("#add").click();
    page.act().sendKeys("smooth" + Keys.ENTER).perform();
    page.awaitText("#inspector h2 b", "smooth");
    page.find("#fit").click();
    drag(card("now") + " .out .dot", card("smooth") + " h3");
    page.find("#chooser input").sendKeys("in" + Keys.ENTER);
    page.awaitText(card("smooth") + " output", "[1-9]\\d*\\.\\d+");

    drag(card("riff") + " .out .dot", card("smooth") + " .in");
    page.awaitText("#notice", ".*expected a number.*notes.*");
    drag(card("smooth") + " .out .dot", card("smooth") + " .in");
    page.awaitText("#notice", "a cycle: smooth -> smooth");

    select("ramp");
    page.act().sendKeys(Keys.DELETE).perform();
    page.await("the node is gone", () -> page.all(card("ramp")).isEmpty());
    press("z");
    page.find(card("ramp"));

    assertThat(save())
        .isEqualTo(
            GRAPH
                .replace("0.20", "1")
                .replace(
                    "}] }\n",
                    "}] },\n    \"smooth\": { \"type\": \"smooth\", \"in\": \"@now\" }\n"));

    Files.writeString(file, GRAPH.replace("\"C3 E3\"", "\"C3 H3\""));
    page.awaitText("#problems li", "demo.json:6:\\d+ .*H3.*");
    page.find(card("riff") + ".failed");
    awaitChange(card("now") + " output");
    HttpRequest values =
        HttpRequest.newBuilder(URI.create(url.replace("/?", "/api/values?"))).build();
    assertThat(HttpClient.newHttpClient().send(values, HttpResponse.BodyHandlers.ofString()).body())
        .contains("demo.json:6:", "\"smooth.value\":");
    Files.writeString(file, GRAPH);
    page.await("the problem is gone", () -> page.all("#problems li").isEmpty());
  }

  @Test
  void eachKindOfPortHasItsView() throws Exception {
    view(GRAPH);
    page.awaitDrawn("#picture", 100);
    page.awaitDrawn(card("post") + " canvas", 100);
    select("lead");
    page.awaitDrawn(".scope", 20);
    page.awaitDrawn(".spectrum", 20);
    select("riff");
    page.awaitDrawn(".roll", 6);
    select("<b>x");
    page.act().moveToElement(page.find(".detail")).perform();
    page.awaitText("figcaption", "(79|80), 4[45] +rgba 0.250  0.500  1.000  1.000");
    page.find(card("post") + " .fold").click();
    page.find(card("post/effects/0"));

    page.act().sendKeys(Keys.SPACE, Keys.HOME, Keys.ARROW_RIGHT).perform();
    page.awaitText("#gauge-time", "0\\.02");
    select("ramp");
    page.find("#inspector .pin").click();
    page.awaitText("#pins nav", "ramp.value.*");
    // The plot spans 1.12 times the keys' 20 s and 1.3 times their values, within margins of 12 px.
    WebElement plot = page.find(".curve");
    int x = (int) ((10 / 22.4 - 0.5) * (plot.getSize().getWidth() - 24));
    int top = (int) (0.5 / 1.3 * (plot.getSize().getHeight() - 24));
    page.awaitDrawn(".curve", 10);
    page.act()
        .moveToElement(plot, x, -top)
        .clickAndHold()
        .moveByOffset(0, 5)
        .moveToElement(plot, x, 0)
        .release()
        .perform();
    page.await("the key has moved", () -> page.text("#status").equals("not saved"));
    assertThat(save())
        .containsPattern("\\[\\[0, 0],  \\[(9\\.9\\d?|10|10\\.\\d+), 0\\.(49|5|51)],  \\[20, 0]]");

    page.stopServer();
    page.awaitText("#status", "reconnecting.*");
  }

  @Test
  void aTimelineIsChartedAndAClickOnItSeeks() throws Exception {
    Path seq =
        Files.writeString(
            folder.resolve("a.seq"),
            "SEQUENCE 0 0\nEFFECT + solid 0 400\nEFFECT + fade 600 1000\nEFFECT + blur 9 8\n");
    page.open("view", seq, "--mute", "--no-open", "--resolution", "32x18");
    page.awaitText("#timeline .clip.active", "solid.*");
    page.awaitText("#timeline .clip.invalid", "blur.*");
    page.find("#timeline [title^=fade]").click();
    page.awaitText("#timeline .clip.active", "fade.*");
    page.awaitText("#gauge-time", "(79|8[0-5])\\d\\..*");
  }

  @Test
  void aGraphOfTwoThousandNodesKeepsOnlyThoseInViewInThePage() throws Exception {
    view(
        IntStream.range(0, 2000)
            .mapToObj(
                i ->
                    "\"n"
                        + i
                        + "\": {\"type\": \"value\", \"in\": \"= 1 + "
                        + (i < 40 ? "t" : "@n" + (i - 40))
                        + "\"}")
            .collect(Collectors.joining(",\n", "{\"nodes\": {", "}}")));
    page.awaitDrawn("#wires", 3);
    assertThat(page.all(".card")).isEmpty();
    page.find("#search").sendKeys("n1234" + Keys.ENTER);
    awaitChange(card("n1234") + " output");
    assertThat(page.all(".card")).hasSizeBetween(5, 160);
  }

  @Test
  void costsColourTheNodesAndFillTheBudgets() throws Exception {
    view(GRAPH);
    page.find("#costs").click();
    // 64 frames at 48 kHz, and 60 pictures a second.
    page.awaitText("#budget-block", "\\d+\\.\\d\\d of 1\\.33 ms");
    page.awaitText("#budget-frame", "\\d+\\.\\d\\d of 16\\.67 ms");
    page.find(card("lead") + "[data-cost$='%']");
    page.find(card("post") + "[style*='--heat']");
    page.act().sendKeys("c").perform();
    page.await("the budgets go", () -> !page.all("#budgets").get(0).isDisplayed());
  }

  @Test
  void aSceneIsExploredWithoutAnEdit() throws Exception {
    view(
        """
        {"resolution": [160, 90], "video": "@world", "nodes": {"world": {"type": "scene", "objects": [
          {"type": "shape", "kind": "box", "color": "#000"}]}}}""");
    select("world");
    page.find(".explorer option[value=normals]").click();
    // A normal of +Z shows as half red, half green and full blue, and one of -X as no red.
    page.await("the front shows", () -> middlePixel().matches("12[78],12[78],255"));
    page.act().clickAndHold(page.find("canvas.detail")).moveByOffset(140, 0).release().perform();
    page.await("the left side shows", () -> middlePixel().matches("0,12[78],12[78]"));
    assertThat(page.all("figure.enlarged")).isEmpty();
    page.find(".explorer button").click();
    page.await("the front is back", () -> middlePixel().matches("12[78],12[78],255"));
    assertThat(page.text("#status")).isEmpty();
  }

  private static String middlePixel() {
    return String.valueOf(
        page.driver.executeScript(
            "return document.querySelector('canvas.detail').getContext('2d')"
                + ".getImageData(80, 45, 1, 1).data.slice(0, 3).join()"));
  }
}
