// Turns the finished picture into 8 bits. toPicture takes a place here to one in its pixels.

vec4 shown(vec2 place) {
  vec4 color = texelFetch(picture, clamp(ivec2(place), ivec2(0), textureSize(picture, 0) - 1), 0);
  color = clamp(mix(color, vec4(0.0), isnan(color)), 0.0, 1.0);
  return isOverBlack ? vec4(color.rgb * color.a, 1.0) : color;
}

// Interpolates after the blend with black, so that hidden colours stay hidden.
vec4 interpolated(vec2 place) {
  vec2 corner = floor(place - 0.5) + 0.5;
  vec2 part = place - corner;
  return mix(mix(shown(corner), shown(corner + vec2(1.0, 0.0)), part.x),
             mix(shown(corner + vec2(0.0, 1.0)), shown(corner + 1.0), part.x), part.y);
}

vec4 effect(vec4 pixel, vec2 uv) {
  vec2 place = toPicture * vec3(gl_FragCoord.xy, 1.0);
  return floor((isScaled ? interpolated(place) : shown(place)) * 255.0 + 0.5) / 255.0;
}
