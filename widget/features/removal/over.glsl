// A long press sweeps clockwise from the top.
float hold = mod(vMarks.z + 1e-4, 2.0);
if (hold > 1e-3) {
  float turn = 0.5 - atan(point.x, point.y) / 6.2832;
  color = over(ink * step(turn, hold) * inside(rim) * mix(0.25, 1.0, inside(-rim - 5.0 * ratio)), color);
}
