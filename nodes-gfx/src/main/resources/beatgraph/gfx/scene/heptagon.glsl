// The figure's corners are 1 from the origin, and one points up. Light is summed linearly.

const float SECTOR = TAU / 7.0;
const float APOTHEM = 0.90096887;   // cos(SECTOR / 2)
const float HALF_SIDE = 0.43388374; // sin(SECTOR / 2)
const float SHRINK = 0.8;           // From one echo to the next.

// Folds a bearing into one side's half: x runs out through the side's middle, y along it.
vec2 fold(float bearing) {
  float a = (fract(bearing / SECTOR) - 0.5) * SECTOR;
  float square = a * a;
  return vec2(1.0 - square * (0.5 - square / 24.0), abs(a) * (1.0 - square * (1.0 / 6.0 - square / 120.0)));
}

// The distance to the outline of a heptagon of this size, from a folded point.
float outline(vec2 point, float size) {
  return length(vec2(point.x - APOTHEM * size, max(point.y - HALF_SIDE * size, 0.0)));
}

// How much of a pixel a line covers. One thinner than a pixel grows fainter instead.
float stroke(float away, float halfWidth, float pixelSize) {
  float drawn = max(halfWidth, 0.6 * pixelSize);
  return halfWidth / drawn * (1.0 - smoothstep(drawn - pixelSize, drawn + pixelSize, away));
}

float halo(float away, float reach) {
  return reach * reach / (away * away + reach * reach);
}

vec3 linear(vec4 tint) {
  return tint.rgb * tint.rgb * tint.a;
}

// Echoes that fall inward by one place a beat, turning as they go.
vec3 tunnel(float radius, float bearing, float pixelSize) {
  float first = floor(log2(max(radius, 1e-3)) / log2(SHRINK) - phase - 0.25);
  vec3 light = vec3(0.0);
  for (int i = 0; i < 3; i++) {
    float depth = first + float(i) + phase;
    float size = exp2(depth * log2(SHRINK));
    float away = outline(radius * fold(bearing + twist * depth), size);
    float near = max(1.0 - away / (0.09 * size), 0.0);
    float shine = 0.9 * stroke(away, 0.0045 * size, pixelSize) + 0.16 * glow * near * near * near;
    vec3 tint = mix(linear(color), linear(accent), smoothstep(0.0, 2.5, depth));
    light += tint * shine * smoothstep(0.0, 0.8, depth) * smoothstep(0.02, 0.3, size);
  }
  return light;
}

// Outlines that leave on each beat and fade as they spread.
float ripples(vec2 point, float pixelSize) {
  float light = 0.0;
  for (int i = 0; i < 3; i++) {
    float age = (float(i) + phase) / 3.0;
    float size = 1.0 + 2.2 * age * (1.0 - 0.35 * age);
    float behind = APOTHEM * size - point.x;
    float wake = max(1.0 - behind / 0.3, 0.0) * smoothstep(-pixelSize, pixelSize, behind);
    float shine = stroke(abs(behind), 0.003, pixelSize) + 0.09 * wake * wake * wake;
    light += shine * (1.0 - age) * (1.0 - age) * (1.0 - age) * smoothstep(0.0, 0.04, age);
  }
  return light;
}

// Noise of one 8-bit step, which keeps the dark gradients free of bands.
float dither() {
  uvec2 place = uvec2(gl_FragCoord.xy);
  return (float((place.x * 3242174889u + place.y * 2447445414u) >> 16) / 65536.0 - 0.5) / 255.0;
}

vec4 effect(vec4 pixel, vec2 uv) {
  vec2 place = toFigure * vec3(uv, 1.0);
  float frameHeight = length(toFigure[1]);
  float pixelSize = frameHeight / resolution.y;
  float radius = length(place);
  float bearing = atan(place.x, place.y + 1e-12);
  vec2 point = radius * fold(bearing);
  float away = outline(point, 1.0);
  float energy = (0.3 + 0.7 * sqrt(min(intensity, 4.0))) * (0.85 + 0.45 * kick) * smoothstep(0.0, 0.05, intensity + 0.02);

  vec3 hot = linear(color);
  vec3 cool = linear(accent);
  vec3 spill = mix(hot, mix(hot, cool, 0.7), smoothstep(0.0, 0.7, away));
  vec3 light = (hot * 3.0 + 1.6 * color.a) * stroke(away, thickness * frameHeight / 1440.0, pixelSize);
  light += glow * (hot * 1.3 * halo(away, 0.022) + spill * 0.075 * halo(away, 0.2) * halo(away, 0.9));

  light += echoes * tunnel(radius, bearing, pixelSize);
  light += echoes * glow * (cool + 0.12) * (0.6 + 1.6 * kick) * halo(radius, 0.05) * halo(radius, 0.6);
  light += echoes * 0.6 * mix(hot, cool, smoothstep(1.0, 1.6, radius)) * ripples(point, pixelSize);

  // Across the line from the centre through a corner, and along it from that corner.
  vec2 corner = vec2(point.x * HALF_SIDE - point.y * APOTHEM, dot(point, vec2(APOTHEM, HALF_SIDE)) - 1.0);
  float beyond = max(corner.y, 0.0);
  float beam = halo(corner.x, 0.004 + pixelSize * 0.5 + 0.03 * beyond) * halo(corner.y, 0.22);
  light += rays * (0.5 * cool + 0.08 * hot) * beam * smoothstep(-0.1, 0.05, corner.y);
  light += rays * glow * (hot + 0.35) * 1.6 * halo(length(corner), 0.022);

  vec3 shown = sqrt(1.0 - exp(-light * energy * energy));
  shown = max(shown + dither() * min(255.0 * shown, 1.0), 0.0);
  // Light screens what is behind it, and is as opaque as it is bright.
  vec4 behind = premultiply(alone > 0.5 ? background : pixel);
  vec4 front = vec4(shown, min(max(shown.r, max(shown.g, shown.b)), 1.0));
  return unpremultiply(front + behind * (1.0 - front));
}
