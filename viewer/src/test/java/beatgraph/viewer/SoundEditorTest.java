package beatgraph.viewer;

import static org.assertj.core.api.Assertions.assertThat;

import beatgraph.files.Json;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SoundEditorTest {
  private static final HttpClient CLIENT =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
  private static final String DRAWING = "{\"strokes\": [{\"points\": [[0, 440], [0.1, 440]]}]}";

  @TempDir Path outside;
  private Path folder;
  private SoundEditor editor;

  @BeforeEach
  void start() throws IOException {
    folder = Files.createDirectory(outside.resolve("sounds"));
    editor = new SoundEditor(folder, "", 0);
  }

  @AfterEach
  void stop() {
    editor.close();
  }

  private String address(String command) {
    return editor.url().replace("/?", "/api/" + command + "?");
  }

  private static HttpResponse<String> post(String url, String body, String... headers)
      throws Exception {
    HttpRequest.Builder request =
        HttpRequest.newBuilder(URI.create(url)).POST(HttpRequest.BodyPublishers.ofString(body));
    return CLIENT.send(
        (headers.length == 0 ? request : request.headers(headers)).build(),
        HttpResponse.BodyHandlers.ofString());
  }

  private static String saving(String name) {
    return "{\"drawing\": " + DRAWING + ", \"saveAs\": " + Json.write(name) + "}";
  }

  @ParameterizedTest
  @ValueSource(strings = {"files", "open", "picture", "sound", "fit", "brush", "spec"})
  void aRouteRefusesWithoutTheTokenOrFromAnotherSite(String command) throws Exception {
    String url = address(command);
    assertThat(post(url.replaceFirst("\\?.*", ""), saving("a")).statusCode()).isEqualTo(403);
    assertThat(post(url + "0", saving("a")).statusCode()).isEqualTo(403);
    assertThat(post(url, saving("a"), "Origin", "null").statusCode()).isEqualTo(403);
    assertThat(folder).isEmptyDirectory();
  }

  @ParameterizedTest
  @ValueSource(strings = {"brush", "spec"})
  void nothingIsWrittenOutsideTheFolder(String form) throws Exception {
    for (String name : List.of("../a", outside.resolve("a").toString(), "b/../../a", "")) {
      assertThat(post(address(form), saving(name)).statusCode()).as(name).isEqualTo(400);
    }
    assertThat(outside.toFile().list()).containsExactly("sounds");
    assertThat(folder).isEmptyDirectory();

    Path other = Files.writeString(outside.resolve("other"), "kept");
    String name = form.equals("spec") ? "a.spec" : "a.brush.json";
    Files.createSymbolicLink(folder.resolve(name), other);
    assertThat(post(address(form), saving("a")).statusCode()).isEqualTo(200);
    assertThat(other).hasContent("kept");
    assertThat(folder.toFile().list()).containsExactly(name);
  }

  @Test
  void nothingIsReadOutsideTheFolder() throws Exception {
    Files.writeString(outside.resolve("a.brush.json"), DRAWING);
    assertThat(post(address("open"), "{\"file\": \"../a.brush.json\"}").body())
        .contains("not the name of a sound");
  }

  @Test
  void aRefusalGivesItsCause() throws Exception {
    Files.createFile(folder.resolve("a.wav"));
    assertThat(post(address("open"), "{\"file\": \"a.wav\"}").body())
        .contains("a.wav", "it is empty");
    assertThat(post(address("sound"), saving("a").replace("0.1", "61")).body())
        .contains("limit of 60 s");
    assertThat(post(address("files"), " ".repeat((1 << 20) - 1) + "{}").statusCode())
        .isEqualTo(413);
  }
}
