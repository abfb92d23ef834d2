if (vImage.w > 0.0) {
  vec2 texel = vImage.xy + 1.0 + clamp(point / radius * 0.5 + 0.5, 0.0, 1.0) * (vImage.z - 2.0);
  vec4 photo = texture2D(images, texel / imagesSize);
  photo.rgb = mix(vec3(dot(photo.rgb, vec3(0.213, 0.715, 0.072))), photo.rgb, vInk.a);
  vec2 words = vLabel.zw * vShape.w * 0.5;
  vec2 plate = words + size * vec2(0.02, -0.015);
  float corner = min(plate.y, size * 0.11);
  float covered = vMarks.y > 0.0
    ? smoothstep(-0.08, 0.045, (point.y - vMarks.y + words.y) / size)
    : inside(length(max(abs(point) - plate + corner, 0.0)) - corner);
  color = over(vGround * vMarks.w * covered, over(photo * vImage.w, color));
}
