package beatgraph.runner;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.openqa.selenium.By;
import org.openqa.selenium.OutputType;
import org.openqa.selenium.StaleElementReferenceException;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.interactions.Actions;

/** The system's Chromium, on the page of a command that runs in a process of its own. */
final class BrowserSession implements AutoCloseable {
  final ChromeDriver driver;
  private Process server;

  BrowserSession() {
    ChromeOptions options =
        new ChromeOptions()
            .setBinary(Cli.require("chromium").toFile())
            .addArguments(
                "--headless",
                "--window-size=1400,1000",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-sync",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-dev-shm-usage");
    if (System.getProperty("user.name").equals("root")) {
      options.addArguments("--no-sandbox");
    }
    options.setCapability("goog:loggingPrefs", Map.of("browser", "SEVERE"));
    driver =
        new ChromeDriver(
            new ChromeDriverService.Builder()
                .usingDriverExecutable(Cli.require("chromedriver").toFile())
                .build(),
            options);
  }

  /** Starts a command that prints an address, and opens that. */
  String open(Object... arguments) throws IOException {
    stopServer();
    server = Cli.process(arguments).redirectError(ProcessBuilder.Redirect.DISCARD).start();
    String url = server.inputReader().readLine();
    driver.get(url);
    return url;
  }

  /** Waits for an element to show. */
  WebElement find(String selector) throws Exception {
    await(selector + " shows", () -> all(selector).stream().anyMatch(WebElement::isDisplayed));
    return all(selector).get(0);
  }

  List<WebElement> all(String selector) {
    return driver.findElements(By.cssSelector(selector));
  }

  String text(String selector) {
    return String.valueOf(
        driver.executeScript("return document.querySelector(arguments[0])?.textContent", selector));
  }

  void awaitText(String selector, String regex) throws Exception {
    await(selector + " matches " + regex, () -> text(selector).matches(regex));
  }

  /** Waits until a canvas has this many different colours. */
  void awaitDrawn(String selector, int colors) throws Exception {
    String count =
        """
        const canvas = document.querySelector(arguments[0]);
        const pixels = canvas?.getContext("2d").getImageData(0, 0, canvas.width, canvas.height);
        return new Set(new Uint32Array(pixels?.data.buffer)).size;""";
    await(selector + " is drawn", () -> (Long) driver.executeScript(count, selector) >= colors);
  }

  /** Waits for a condition. If it never holds, a screenshot shows what the page had instead. */
  void await(String what, Callable<Boolean> condition) throws Exception {
    try {
      awaitThroughRedraws(what, condition);
    } catch (AssertionError never) {
      Path shot =
          Files.write(
              Path.of("target", "failed-page.png"), driver.getScreenshotAs(OutputType.BYTES));
      throw new AssertionError(never.getMessage() + "; see " + shot.toAbsolutePath(), never);
    }
  }

  private static void awaitThroughRedraws(String what, Callable<Boolean> condition)
      throws Exception {
    Cli.await(
        what,
        () -> {
          try {
            return condition.call();
          } catch (StaleElementReferenceException redrawn) {
            return false;
          }
        });
  }

  Actions act() {
    return new Actions(driver, Duration.ZERO);
  }

  /** Returns the errors that the page's scripts have thrown or logged. */
  List<String> errors() {
    return driver.manage().logs().get("browser").getAll().stream()
        .map(Object::toString)
        .filter(line -> !line.contains("WebSocket"))
        .toList();
  }

  void stopServer() {
    if (server != null) {
      server.destroy();
      server.onExit().join();
    }
  }

  @Override
  public void close() {
    stopServer();
    driver.quit();
  }
}
