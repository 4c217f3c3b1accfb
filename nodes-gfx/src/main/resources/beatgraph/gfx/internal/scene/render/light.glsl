// Lights every pixel that shows a surface, into sRGB with premultiplied alpha.
#ifndef VERTEX
uniform sampler2D bases, normals, glows, shades, source;

out vec4 result;

vec3 skyAt(vec3 direction, float level) {
#ifdef SKY
  vec3 root = textureLod(source, sphericalUvFromDir(direction), level).rgb;
  return root * root;
#else
  return background.rgb * background.a;
#endif
}

// The light from all round, as a surface of some roughness gathers it. The ambient light comes from
// above a horizon, which gives metal something to show.
vec3 surroundings(vec3 direction, float roughness) {
  float above = smoothstep(-1.0, 1.0, direction.y / (0.04 + 1.5 * roughness));
  float glare = 1.0 + 1.6 * (1.0 - roughness) * (1.0 - abs(direction.y));
  return ambient * (0.5 + above * glare) + skyLight * skyAt(direction, 6.5 * sqrt(roughness) - 1.0);
}

// Lambert and GGX. A light of intensity 1 shows a surface that faces it in its own colour.
vec3 reflected(vec3 n, vec3 toEye, vec3 toLight, vec3 diffuse, vec3 mirror, float alpha) {
  vec3 between = normalize(toEye + toLight + 1e-10);
  float lit = max(dot(n, toLight), 0.0);
  float seen = max(dot(n, toEye), 1e-3);
  float aligned = max(dot(n, between), 0.0);
  float peak = alpha / (aligned * aligned * (alpha * alpha - 1.0) + 1.0);
  float unmasked = 0.5 / mix(2.0 * lit * seen, lit + seen, alpha);
  float grazing = 1.0 - clamp(dot(toEye, between), 0.0, 1.0);
  float rim = grazing * grazing * grazing * grazing * grazing;
  return lit * (diffuse + peak * peak * unmasked * mix(mirror, vec3(1.0), rim));
}

// Strong light runs smoothly into white, as on film.
vec3 shoulder(vec3 light) {
  const float KNEE = 0.7;
  vec3 over = max(light - KNEE, 0.0);
  return min(light, KNEE) + (1.0 - KNEE) * over / (over + 1.0 - KNEE);
}

void main() {
  ivec2 pixel = ivec2(gl_FragCoord.xy);
  Point seen = pointAt(pixel);
  vec4 base = texelFetch(bases, pixel, 0);
  vec4 bumped = texelFetch(normals, pixel, 0);
  vec4 shade = texelFetch(shades, pixel, 0);
  vec3 ray = rayAt(gl_FragCoord.xy).direction;
  vec3 toEye = -normalize(ray);
  vec3 n = normalize(bumped.xyz);
  float roughness = bumped.w;
  vec3 diffuse = base.rgb * base.rgb * (1.0 - base.a);
  vec3 mirror = mix(vec3(0.04), base.rgb * base.rgb, base.a);

  float grazing = 1.0 - clamp(dot(n, toEye), 0.0, 1.0);
  vec3 sheen = mix(mirror, max(mirror, 1.0 - roughness), grazing * grazing * grazing * grazing * grazing);
  vec3 light = shade.a * (diffuse * surroundings(n, 1.0) + sheen * surroundings(reflect(-toEye, n), roughness));
  for (int i = 0; i < LAMPS; i++) {
    Lamp lamp = lamps[i];
    vec4 way = wayTo(lamp, seen.position);
    float strength = smoothstep(lamp.cone.x, lamp.cone.y, dot(way.xyz, lamp.toLight)) / (1.0 + lamp.falloff * way.w * way.w);
    strength *= 1.0 - dot(1.0 - shade.rgb, vec3(equal(vec3(0, 1, 2), lamp.cone.zzz)));
    // Bumps catch no light on the far side, and occlusion also dims direct light a little.
    strength *= smoothstep(-0.3, -0.1, dot(seen.normal, way.xyz)) * (0.7 + 0.3 * shade.a);
    float alpha = max(roughness * roughness, 0.01 + 0.3 * lamp.softness);
    light += strength * lamp.color * reflected(n, toEye, way.xyz, diffuse, mirror, min(alpha, 1.0));
  }
  light = shoulder(light) + texelFetch(glows, pixel, 0).rgb;

#ifdef FOG
  float clear = exp(-fog.x * seen.depth * length(ray));
  vec4 haze = mix(vec4(skyAt(-toEye, 2.0), background.a), vec4(fogColor.rgb, 1.0), fogColor.a);
  vec4 both = mix(haze, vec4(light, 1.0), clear);
#else
  vec4 both = vec4(light, 1.0);
#endif
  result = vec4(linearToSrgb(both.rgb / max(both.a, 1e-6)), 1.0) * both.a;
}
#endif
