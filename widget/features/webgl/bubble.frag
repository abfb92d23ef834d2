// All colours are premultiplied, so edges have no dark fringe. The marks match core/paint/faces.css.
// The painter declares `const bool DECORATED`. Without it, a bubble is two colours and a label, at a quarter of the cost.
// Where a line is `@name;`, it puts the `shader` pieces of that name which the picker's features have.
precision highp float;

uniform sampler2D labels, images;
uniform vec2 labelsSize, imagesSize;
uniform float ratio;
uniform vec4 focusColor, finish; // see features/finishes/finish.ts

varying vec4 vPlace, vColor0, vColor1, vColor2, vColor3, vStops, vShape, vBorder, vInk, vGround, vLine, vMarks, vBadge, vLabel, vImage;

// Coverage of a shape at this signed distance from its edge.
float inside(float edge) {
  return smoothstep(-0.6, 0.6, -edge);
}

vec4 over(vec4 top, vec4 bottom) {
  return top + bottom * (1.0 - top.a);
}

float toSegment(vec2 point, vec2 from, vec2 to) {
  vec2 along = to - from;
  return length(point - from - along * clamp(dot(point - from, along) / dot(along, along), 0.0, 1.0));
}

// As an inset `box-shadow` in a circle.
float shade(vec2 point, float radius, float blur) {
  return smoothstep(-blur, blur, length(point) - radius);
}

// All that lies under the label: fill, picture, scrim or plate, finish and border.
vec4 body(vec2 point, float radius, float edge, float along) {
  vec3 passed = clamp((along - vStops.xyz) / max(vStops.yzw - vStops.xyz, 1e-4), 0.0, 1.0);
  vec4 color = mix(mix(mix(vColor0, vColor1, passed.x), vColor2, passed.y), vColor3, passed.z);
  float size = vPlace.z * 2.0;
  @body;
  return vShape.z > 0.0 ? over(vBorder * inside(-edge - vShape.z), color) : color;
}

void main() {
  vec2 point = vPlace.xy;
  float reach = length(point);
  float rim = reach - vPlace.z;
  // A chosen bubble draws back from its ring.
  float radius = DECORATED ? vPlace.z - vMarks.x : vPlace.z;
  float edge = reach - radius;

  float along = (vShape.xy == vec2(0) ? reach : dot(point, vShape.xy) + radius * 0.5) / radius;
  vec4 color = DECORATED ? body(point, radius, edge, along) : mix(vColor0, vColor1, clamp(along, 0.0, 1.0));
  color *= inside(edge);
  if (DECORATED) {
    @around;
    color = over(vLine * inside(rim) * inside(-rim - max(1.75 * ratio, vMarks.x * 0.5)), color);
  }

  vec2 texel = (DECORATED ? point - vec2(0, vMarks.y) : point) / vShape.w + vLabel.zw * 0.5;
  if (min(min(texel.x, texel.y), min(vLabel.z - texel.x, vLabel.w - texel.y)) > 0.5) {
    color = over(texture2D(labels, (vLabel.xy + texel) / labelsSize) * (DECORATED ? vBadge.w : 1.0), color);
  }

  if (DECORATED) {
    vec4 ink = vec4(vInk.rgb, 1);
    float badge = abs(vBadge.z);
    vec2 spot = (point - vBadge.xy) / max(badge, 0.01);
    if (length(spot) < 1.5) {
      float glyph = min(toSegment(spot, vec2(-0.42, 0.03), vec2(-0.12, 0.33)), toSegment(spot, vec2(-0.12, 0.33), vec2(0.43, -0.28))) - 0.13;
      @glyph;
      // A margin in the bubble's colour sets the badge off from the page.
      vec4 mark = mix(vGround, ink, inside(max(length(spot) - 1.0, -glyph) * badge));
      color = over(mark * inside((length(spot) - 1.2) * badge) * min(badge, 1.0), color);
    }

    @over;
    color = over(color * vPlace.w, focusColor * step(1.5, vMarks.z) * inside(abs(rim - 3.0 * ratio) - 1.25 * ratio));
  } else color *= vPlace.w;
  gl_FragColor = color;
}
