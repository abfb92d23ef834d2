// One instance per bubble. Lengths are device pixels from the top left.
precision highp float;

uniform vec2 viewport;
uniform float ratio;
uniform vec4 finish;

attribute vec2 corner;
attribute vec4 place; // x, y, radius, opacity
attribute vec4 color0, color1, color2, color3; // premultiplied
attribute vec4 shape; // gradient direction (none for radial), border width, label scale
attribute vec4 squish; // a symmetric matrix, the picture's saturation
attribute vec4 labelTile; // x, y, width, height
attribute vec4 stops;
attribute vec4 border; // premultiplied
// The next three are described in core/paint/marks.ts.
attribute vec4 inks; // ink, ground and line as one number each, ring
attribute vec4 marks; // inset, drop, hold (plus 2 with the focus), scrim
attribute vec4 badge; // x, y, radius (negative for a heart), words
attribute vec4 imageTile; // x, y, size, fade

// Phones allow 15.
varying vec4 vPlace, vColor0, vColor1, vColor2, vColor3, vStops, vShape, vBorder, vInk, vGround, vLine, vMarks, vBadge, vLabel, vImage;

vec3 unpack(float color) {
  return mod(floor(color / vec3(65536, 256, 1)), 256.0) / 255.0;
}

void main() {
  // The quad reaches past the circle for its soft edge, and for the focus ring, the badge and the shadow.
  vec2 offset = corner * (place.z + 1.0 + sign(marks.z + abs(badge.z) + finish.x) * 8.0 * ratio);
  gl_Position = vec4(((place.xy + mat2(squish.xyyz) * offset) / viewport * 2.0 - 1.0) * vec2(1, -1), 0, 1);
  vPlace = vec4(offset, place.zw);
  vColor0 = color0;
  vColor1 = color1;
  vColor2 = color2;
  vColor3 = color3;
  vStops = stops;
  vShape = shape;
  vBorder = border;
  vInk = vec4(unpack(inks.x), squish.w);
  vGround = vec4(unpack(inks.y), 1);
  vLine = vec4(unpack(inks.z), 1) * inks.w;
  vMarks = marks;
  vBadge = badge;
  vLabel = labelTile;
  vImage = imageTile;
}
