in vec2 uv;
out vec4 color;
uniform sampler2D below;
uniform float frame;

void main() {
  float bit = float((int(frame) >> int(uv.x * 10.0)) & 1);
  color = uv.y > 0.5 ? vec4(vec3(bit), 1.0) : texture(below, vec2(uv.x, 2.0 * uv.y));
}
