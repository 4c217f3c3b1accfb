in vec2 uv;
out vec4 color;
uniform float time;
void main() { color = vec4(fract(uv + time), 0, 1); }
