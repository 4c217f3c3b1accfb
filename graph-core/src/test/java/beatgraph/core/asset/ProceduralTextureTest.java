package beatgraph.core.asset;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteBuffer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ProceduralTextureTest {
  /** Returns the grey levels of a texture that is 64 pixels a side, by column and then row. */
  private static float[][] texture(String arguments) {
    ByteBuffer rgba = ByteBuffer.allocate(4 * 64 * 64);
    ProceduralTexture.parse(arguments).paint(rgba);
    float[][] levels = new float[64][64];
    for (int i = 0; i < 64 * 64; i++) {
      levels[i % 64][i / 64] = Byte.toUnsignedInt(rgba.get(4 * i)) / 255f;
    }
    return levels;
  }

  @Test
  void gridsAndBoardsAreExact() {
    float[][] grid = texture("grid, 16, 3, 64");
    float[][] board = texture("checker, 4, 64");
    for (int i = 0; i < 64 * 64; i++) {
      int x = i % 64;
      int y = i / 64;
      assertThat(Math.round(grid[x][y])).isEqualTo(x % 16 < 3 || y % 16 < 3 ? 1 : 0);
      assertThat(Math.round(board[x][y])).isEqualTo(1 - (x / 16 + y / 16) % 2);
    }
  }

  /** The fade's slope is at most 15/8, so 32 pixels a cell allow steps of under 0.07. */
  @ParameterizedTest
  @ValueSource(strings = {"noise, %s, 2, 64", "perlin, %s, 2, 1, 0.5, 1, 64"})
  void noiseIsSmoothTilesAndFollowsItsSeed(String arguments) {
    float[][] noise = texture(arguments.formatted(1));
    float[][] other = texture(arguments.formatted(2));
    for (int i = 0; i < 64 * 64; i++) {
      float here = noise[i % 64][i / 64];
      assertThat(Math.abs(here - noise[(i + 1) % 64][i / 64])).isLessThan(0.07f);
      assertThat(Math.abs(here - noise[i % 64][(i / 64 + 1) % 64])).isLessThan(0.07f);
    }
    assertThat(IntStream.range(0, 64)).anyMatch(i -> noise[i][9] != other[i][9]);
  }
}
