// All colours are premultiplied, so edges have no dark fringe. The marks match widget/paint/faces.css.
// The painter declares `const bool DECORATED`. Without it, a bubble is two colours and a label, at a quarter of the cost.
precision highp float;

uniform sampler2D labels, images;
uniform vec2 labelsSize, imagesSize;
uniform float ratio;
uniform vec4 focusColor, finish; // see widget/look/finish.ts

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
  if (vImage.w > 0.0) {
    vec2 texel = vImage.xy + 1.0 + clamp(point / radius * 0.5 + 0.5, 0.0, 1.0) * (vImage.z - 2.0);
    vec4 photo = texture2D(images, texel / imagesSize);
    photo.rgb = mix(vec3(dot(photo.rgb, vec3(0.213, 0.715, 0.072))), photo.rgb, vInk.a);
    vec2 words = vLabel.zw * vShape.w * 0.5;
    vec2 plate = words + size * vec2(0.02, -0.015);
    float corner = min(plate.y, size * 0.11);
    float covered = vMarks.y > 0.0
      ? smoothstep(-0.18, 0.04, (point.y - vMarks.y + words.y) / size)
      : inside(length(max(abs(point) - plate + corner, 0.0)) - corner);
    color = over(vGround * vMarks.w * covered, over(photo * vImage.w, color));
  }
  if (finish.x > 0.0) {
    // The light comes from the top left.
    vec2 lit = mat2(0.866, 0.5, -0.5, 0.866) * point;
    color = over(vec4(finish.z * 0.4 * max(1.0 - length(lit / radius + vec2(0, 0.7)) / 0.9, 0.0)), color);
    vec3 deep = vColor3.rgb * vColor3.rgb;
    color = over(vec4(deep * deep * 0.7, 1) * finish.y * shade(lit + vec2(0, size * 0.07), radius, size * 0.18), color);
    color = over(vec4(finish.w * shade(point, radius, size * 0.1)), color);
    color = over(vec4(finish.w * inside(-edge - 1.5 * ratio)), color);
    // The highlight is a crescent along the rim, clear of the label and of a face.
    float crescent = inside(max(edge + radius * 0.1, radius * 0.9 - length(lit - vec2(0, size * 0.04))));
    color = over(vec4(finish.z * crescent * max(-lit.y / radius - 0.63, 0.0) / 0.27), color);
  }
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
    color.a += finish.x * inside(-edge) * (1.0 - shade(point - vec2(0, 2.0 * ratio), radius, 6.0 * ratio));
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
      float tick = min(toSegment(spot, vec2(-0.42, 0.03), vec2(-0.12, 0.33)), toSegment(spot, vec2(-0.12, 0.33), vec2(0.43, -0.28)));
      // Half a heart is a slanted bar with a round end.
      vec2 bar = vec2(abs(spot.x) - spot.y + 0.12, abs(spot.x) + spot.y - 0.12) * 0.707;
      float glyph = vBadge.z < 0.0 ? length(vec2(max(bar.x - 0.36, 0.0), bar.y)) - 0.36 : tick - 0.13;
      // A margin in the bubble's colour sets the badge off from the page.
      vec4 mark = mix(vGround, ink, inside(max(length(spot) - 1.0, -glyph) * badge));
      color = over(mark * inside((length(spot) - 1.2) * badge) * min(badge, 1.0), color);
    }

    // A long press sweeps clockwise from the top.
    float hold = mod(vMarks.z + 1e-4, 2.0);
    if (hold > 1e-3) {
      float turn = 0.5 - atan(point.x, point.y) / 6.2832;
      color = over(ink * step(turn, hold) * inside(rim) * mix(0.25, 1.0, inside(-rim - 5.0 * ratio)), color);
    }
    color = over(color * vPlace.w, focusColor * step(1.5, vMarks.z) * inside(abs(rim - 3.0 * ratio) - 1.25 * ratio));
  } else color *= vPlace.w;
  gl_FragColor = color;
}
