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

// The hue that two lights share. A plain mix of opposite colours would be grey.
vec3 between(vec3 hot, vec3 cool) {
  return 0.14 * hot + 0.05 * cool + 1.6 * hot * cool;
}

vec3 blend(vec3 hot, vec3 cool, float amount) {
  vec3 middle = 1.7 * between(hot, cool);
  return mix(mix(hot, middle, min(2.0 * amount, 1.0)), cool, max(2.0 * amount - 1.0, 0.0));
}

// Echoes that fall inward by one place a beat, turning as they go. Only the nearest two can show.
vec3 tunnel(float level, float radius, float bearing, float pixelSize, vec3 hot, vec3 cool) {
  float first = floor(level - phase - 0.23);
  vec3 light = vec3(0.0);
  for (int i = 0; i < 2; i++) {
    float depth = first + float(i) + phase;
    float size = exp2(depth * log2(SHRINK));
    float away = outline(radius * fold(bearing + twist * depth), size);
    float near = max(1.0 - away / (0.11 * size), 0.0);
    float shine = stroke(away, 0.005 * size, pixelSize) + 0.2 * glow * near * near * near;
    float inside = 1.8 * smoothstep(0.0, 0.8, depth) * smoothstep(0.02, 0.3, size);
    float outside = 0.8 * smoothstep(0.2, 1.5, -depth) / (size * size * size);
    light += blend(hot, cool, clamp(max(depth / 4.0, -depth / 5.5), 0.0, 1.0)) * shine * (inside + outside);
  }
  return light;
}

// A wave of light that leaves the outline on each beat.
float ripple(vec2 point, float pixelSize) {
  float left = 1.0 - phase;
  float behind = APOTHEM * (2.7 - 1.7 * left * left) - point.x;
  float wake = max(1.0 - behind / 0.5, 0.0) * smoothstep(-pixelSize, pixelSize, behind);
  float shine = 1.6 * stroke(abs(behind), 0.004, pixelSize) + 0.16 * pow(wake, 8.0);
  return shine * left * left * left * smoothstep(0.0, 0.04, phase);
}

// Streaks that fly outward, one in each narrow lane. Every lane repeats within 16 beats.
vec3 sparks(float level, float radius, float bearing, float pixelSize, vec3 hot, vec3 cool) {
  const float LANES = 140.0;
  float lane = (bearing / TAU + 1.0) * LANES;
  uint bits = (uint(lane) % uint(LANES) + 1u) * 2654435769u;
  bits = (bits ^ (bits >> 15)) * 2246822519u;
  vec3 chance = vec3((uvec3(bits) >> uvec3(24, 16, 8)) & 255u) / 255.0;
  float along = fract(-level / 14.0 - cycle * floor(2.0 + 4.0 * chance.x) + chance.y);
  float tail = max(1.0 - (1.0 - along) / (0.035 + 0.04 * kick), 0.0) * min((1.0 - along) * 300.0, 1.0);
  float away = abs(fract(lane) - 0.5) * radius * TAU / LANES;
  float shine = stroke(away, 0.0022 * radius, pixelSize) * tail * tail * smoothstep(1.0, 1.5, radius);
  return (blend(hot, cool, 1.0 - chance.z * chance.z) + 0.08) * shine * (0.25 + 2.0 * chance.x * chance.x);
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
  float level = log2(max(radius, 1e-3)) / log2(SHRINK);
  float energy = (0.42 + 0.62 * sqrt(min(intensity, 4.0))) * (0.95 + 0.45 * kick);

  vec3 hot = linear(color);
  vec3 cool = linear(accent);
  vec3 light = (hot * 4.0 + 2.4 * color.a) * stroke(away, thickness * frameHeight / 1440.0, pixelSize);
  light += glow * hot * 1.7 * halo(away, 0.024) * halo(away, 0.2);
  light += glow * between(hot, cool) * 0.36 * halo(away, 0.3) * halo(away, 0.8) * smoothstep(0.1, 1.0, radius);

  light += echoes * tunnel(level, radius, bearing, pixelSize, hot, cool);
  light += echoes * glow * (cool + 0.15) * (2.5 + 5.0 * kick) * halo(radius, 0.035) * halo(radius, 0.3);
  light += echoes * blend(hot, cool, min(0.15 + 1.6 * phase, 1.0)) * ripple(point, pixelSize);
  light += rays * sparks(level, radius, bearing, pixelSize, hot, cool);

  // Across the line from the centre through a corner, and along it from that corner.
  vec2 corner = vec2(point.x * HALF_SIDE - point.y * APOTHEM, dot(point, vec2(APOTHEM, HALF_SIDE)) - 1.0);
  float flare = halo(corner.x, 0.005 + 0.5 * pixelSize) * halo(corner.y, 0.07 + 0.1 * kick);
  light += rays * (hot + 0.1 * cool + 0.15) * (1.5 * flare * halo(corner.y, 0.25) * smoothstep(0.6, 1.0, radius) + 3.0 * glow * halo(length(corner), 0.016) * halo(away, 0.1));

  vec3 shown = sqrt(1.0 - exp(-light * energy * energy));
  shown = max(shown + dither() * min(255.0 * shown, 1.0), 0.0);
  // Light screens what is behind it, and is as opaque as it is bright.
  vec4 behind = premultiply(alone > 0.5 ? background : pixel);
  vec4 front = vec4(shown, min(max(shown.r, max(shown.g, shown.b)), 1.0));
  return unpremultiply(front + behind * (1.0 - front));
}
