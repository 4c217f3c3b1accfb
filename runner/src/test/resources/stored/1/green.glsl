// A plain shader.
uniform float level = 0.5;
out vec4 color;

void main() {
  color = vec4(0.0, level, 0.0, 1.0);
}
