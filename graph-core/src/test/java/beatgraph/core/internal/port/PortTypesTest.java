package beatgraph.core.internal.port;

import static org.assertj.core.api.Assertions.assertThat;

import beatgraph.core.node.Kind;
import java.util.Arrays;
import org.junit.jupiter.api.Test;

class PortTypesTest {
  @Test
  void everyKindHasOneRegistrationAndTheReverse() {
    assertThat(Arrays.stream(Kind.values()).map(PortTypes::of))
        .containsExactlyInAnyOrderElementsOf(PortTypes.all());
    for (Kind kind : Kind.values()) {
      assertThat(PortTypes.of(kind).name()).isEqualToIgnoringCase(kind.name());
    }
  }

  @Test
  void eachKindHasItsPhrase() {
    assertThat(Arrays.stream(Kind.values()).map(Kind::phrase))
        .containsExactly(
            "a number",
            "true or false",
            "a time",
            "a vector",
            "a colour",
            "text",
            "a choice",
            "a file name",
            "a trigger",
            "notes",
            "audio",
            "an image",
            "a 3D object",
            "a light",
            "a camera",
            "a list",
            "a number, vector, colour, text, image or camera");
  }

  @Test
  void onlyObjectsLightsAndCamerasArePartsOfAScene() {
    assertThat(Kind.values())
        .filteredOn(Kind::isPart)
        .containsExactly(Kind.OBJECT, Kind.LIGHT, Kind.CAMERA);
  }
}
