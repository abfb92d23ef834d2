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
