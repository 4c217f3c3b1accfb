// The PCG hash (RXS-M-XS) of one word.
uint pcg(uint v) {
  uint state = v * 747796405u + 2891336453u;
  uint word = (state ^ (state >> (4u + (state >> 28u)))) * 277803737u;
  return word ^ (word >> 22u);
}

// Jarzynski and Olano's hashes of two, three and four words.
uvec2 pcg2d(uvec2 v) {
  v = v * 1664525u + 1013904223u;
  for (int i = 0; i < 2; i++) {
    v.x += 1664525u * v.y;
    v.y += 1664525u * v.x;
    v ^= v >> 16u;
  }
  return v;
}

uvec3 pcg3d(uvec3 v) {
  v = v * 1664525u + 1013904223u;
  for (int i = 0; i < 2; i++) {
    if (i == 1) v ^= v >> 16u;
    v.x += v.y * v.z;
    v.y += v.z * v.x;
    v.z += v.x * v.y;
  }
  return v;
}

uvec4 pcg4d(uvec4 v) {
  v = v * 1664525u + 1013904223u;
  for (int i = 0; i < 2; i++) {
    if (i == 1) v ^= v >> 16u;
    v.x += v.y * v.w;
    v.y += v.z * v.x;
    v.z += v.x * v.y;
    v.w += v.y * v.z;
  }
  return v;
}

uint xxTake_(uint h, uint word) {
  h += word * 3266489917u;
  return 668265263u * ((h << 17u) | (h >> 15u));
}

uint xxFinish_(uint h) {
  h = 2246822519u * (h ^ (h >> 15u));
  h = 3266489917u * (h ^ (h >> 13u));
  return h ^ (h >> 16u);
}

// XXH32, with seed 0, of one to four little-endian words.
uint xxhash32(uint v) {
  return xxFinish_(xxTake_(374761393u + 4u, v));
}

uint xxhash322d(uvec2 v) {
  return xxFinish_(xxTake_(xxTake_(374761393u + 8u, v.x), v.y));
}

uint xxhash323d(uvec3 v) {
  return xxFinish_(xxTake_(xxTake_(xxTake_(374761393u + 12u, v.x), v.y), v.z));
}

uint xxhash324d(uvec4 v) {
  uvec4 lanes = uvec4(2654435761u + 2246822519u, 2246822519u, 0u, 0u - 2654435761u) + v * 2246822519u;
  lanes = 2654435761u * ((lanes << 13u) | (lanes >> 19u));
  lanes = (lanes << uvec4(1, 7, 12, 18)) | (lanes >> uvec4(31, 25, 20, 14));
  return xxFinish_(lanes.x + lanes.y + lanes.z + lanes.w + 16u);
}

// Three numbers from 0 up to 1, for a point. Every GPU gives the same.
vec3 hash3D(vec3 p) {
  uvec3 bits = floatBitsToUint(p) * uvec3(notEqual(p, vec3(0.0)));
  return vec3(pcg3d(bits ^ (bits >> 15u)) >> 8u) / 16777216.0;
}

// One number for one.
float hash1D(float x) {
  return hash3D(vec3(x, 1.0, 2.0)).x;
}

// Two for two.
vec2 hash22(vec2 p) {
  return hash3D(vec3(p, 3.0)).xy;
}

// Three for one.
vec3 hash31(float x) {
  return hash3D(vec3(x, 4.0, 5.0));
}

// The classic hashes by a sine, from 0 up to 1. They differ between GPUs.
float rand11Sin(float x) {
  return fract(sin(x) * 43758.5453);
}

float rand22Sin(vec2 p) {
  return rand11Sin(dot(p, vec2(12.9898, 78.233)));
}

// x modulo 289.
vec4 mod289(vec4 x) {
  return x - 289.0 * floor((floor(x) + 0.5) / 289.0);
}

// A permutation of the whole numbers below 289.
vec4 perm4(vec4 x) {
  vec4 small = mod289(x);
  return mod289(small * (34.0 * small + 1.0));
}

vec4 lattice_(vec4 corner) {
  return vec4(pcg4d(uvec4(ivec4(corner))) >> 8u) / 16777216.0;
}

vec3 lattice_(vec3 corner) {
  return vec3(pcg3d(uvec3(ivec3(corner))) >> 8u) / 16777216.0;
}

vec3 fade_(vec3 t) {
  return t * t * t * (10.0 + t * (6.0 * t - 15.0));
}

// Smooth noise from 0 to 1, with a random value at each whole coordinate.
float valueNoise1D(float x) {
  vec3 cell = vec3(floor(x), 0.0, 0.0);
  return mix(lattice_(cell).x, lattice_(cell + vec3(1, 0, 0)).x, fade_(vec3(x) - cell).x);
}

float valueNoise2D(vec2 p) {
  vec3 cell = vec3(floor(p), 0.0);
  vec3 t = fade_(vec3(p, 0.0) - cell);
  return mix(
      mix(lattice_(cell).x, lattice_(cell + vec3(1, 0, 0)).x, t.x),
      mix(lattice_(cell + vec3(0, 1, 0)).x, lattice_(cell + vec3(1, 1, 0)).x, t.x), t.y);
}

vec3 valueField_(vec3 p) {
  vec3 cell = floor(p);
  vec3 t = fade_(p - cell);
  vec3 sum = vec3(0.0);
  for (int i = 0; i < 8; i++) {
    vec3 corner = vec3(i & 1, (i >> 1) & 1, i >> 2);
    vec3 share = mix(1.0 - t, t, corner);
    sum += share.x * share.y * share.z * lattice_(cell + corner);
  }
  return sum;
}

float valueNoise3D(vec3 p) {
  return valueField_(p).x;
}

// Other names for value noise.
float noise2D(vec2 p) {
  return valueNoise2D(p);
}

float noise3D(vec3 p) {
  return valueNoise3D(p);
}

// Gradient noise from -1 to 1 that repeats after a whole period on each axis.
float periodicNoise2D(vec2 p, vec2 period) {
  vec2 cell = floor(p);
  vec2 t = fade_(vec3(p - cell, 0.0)).xy;
  float sum = 0.0;
  for (int i = 0; i < 4; i++) {
    vec2 corner = vec2(i & 1, i >> 1);
    vec2 wrapped = cell + corner - period * floor((cell + corner + 0.5) / period);
    vec2 slope = normalize(lattice_(vec3(wrapped, 0.0)).xy - 0.5 + 1e-6);
    vec2 share = mix(1.0 - t, t, corner);
    sum += share.x * share.y * dot(slope, p - cell - corner);
  }
  return sqrt(2.0) * sum;
}

// Gradient noise from -1 to 1, which is 0 at whole coordinates.
float perlinNoise2D(vec2 p) {
  return periodicNoise2D(p, vec2(1048576.0));
}

float perlinNoise3D(vec3 p) {
  vec3 cell = floor(p);
  vec3 t = fade_(p - cell);
  float sum = 0.0;
  for (int i = 0; i < 8; i++) {
    vec3 corner = vec3(i & 1, (i >> 1) & 1, i >> 2);
    vec3 share = mix(1.0 - t, t, corner);
    sum += share.x * share.y * share.z * dot(normalize(lattice_(cell + corner) - 0.5 + 1e-6), p - cell - corner);
  }
  return sum * 2.0 / sqrt(3.0);
}

// Sums the corners of a simplex in n dimensions; axes is 1 in each of them.
float simplex_(vec4 p, vec4 axes, float n) {
  float unskew = (1.0 - inversesqrt(n + 1.0)) / n;
  vec4 skewed = p + axes * dot(p, axes) * (sqrt(n + 1.0) - 1.0) / n;
  vec4 cell = floor(skewed);
  vec4 f = skewed - cell + axes - 1.0;
  vec4 rank = vec4(0.0);
  for (int a = 0; a < 4; a++) {
    for (int b = 0; b < 4; b++) {
      rank[a] += float(f[b] > f[a] || (f[b] == f[a] && b < a));
    }
  }
  float sum = 0.0;
  for (float i = 0.0; i <= n; i++) {
    vec4 corner = cell + step(rank + 0.5, vec4(i));
    vec4 away = p - corner + axes * dot(corner, axes) * unskew;
    float near = max(0.5 - dot(away, away), 0.0);
    sum += near * near * near * near * dot(normalize(axes * (lattice_(corner) - 0.5 + 1e-6)), away);
  }
  return sum;
}

// Simplex noise from -1 to 1.
float simplexNoise2D(vec2 p) {
  return 99.0 * simplex_(vec4(p, 0.0, 0.0), vec4(1, 1, 0, 0), 2.0);
}

float simplexNoise3D(vec3 p) {
  return 107.0 * simplex_(vec4(p, 0.0), vec4(1, 1, 1, 0), 3.0);
}

float simplexNoise4D(vec4 p) {
  return 108.0 * simplex_(p, vec4(1.0), 4.0);
}

// Octaves of value noise, each twice as fine and half as strong as the last; from 0 to 1.
float fbm2D(vec2 p, int octaves) {
  vec2 sum = vec2(0.0);
  for (int i = 0; i < max(octaves, 1); i++) {
    float scale = exp2(float(i));
    sum += vec2(valueNoise2D(p * scale + 17.3 * float(i)), 1.0) / scale;
  }
  return sum.x / sum.y;
}

float fbm3D(vec3 p, int octaves) {
  vec2 sum = vec2(0.0);
  for (int i = 0; i < max(octaves, 1); i++) {
    float scale = exp2(float(i));
    sum += vec2(valueNoise3D(p * scale + 17.3 * float(i)), 1.0) / scale;
  }
  return sum.x / sum.y;
}

// A smooth field of vectors, each component from -1 to 1, to push points around with.
vec3 warpNoise3D(vec3 p, float seed) {
  return 2.0 * valueField_(p + floor(256.0 * hash31(seed))) - 1.0;
}
