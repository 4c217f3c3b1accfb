// Makes a texture of a picture: its colours, or for BUMP the slopes of its brightness.
#ifndef VERTEX
uniform sampler2D source;
uniform vec2 size;

out vec4 result;

float heightAt(vec2 at) {
  return luminance(textureLod(source, at, 0.0).rgb);
}

void main() {
  vec2 at = vec2(gl_FragCoord.x, size.y - gl_FragCoord.y) / size;
#ifdef BUMP
  vec3 reach = vec3(1.0 / min(size, vec2(textureSize(source, 0))), 0.0);
  vec2 rise = vec2(heightAt(at + reach.xz) - heightAt(at - reach.xz), heightAt(at - reach.zy) - heightAt(at + reach.zy));
  result = vec4(0.5 * rise / reach.xy, 0.0, 1.0);
#else
  vec4 color = textureLod(source, at, 0.0);
  result = vec4(color.rgb * color.a, color.a);
#endif
}
#endif
