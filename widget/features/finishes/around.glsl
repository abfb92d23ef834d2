color.a += finish.x * inside(-edge) * (1.0 - shade(point - vec2(0, 2.0 * ratio), radius, 6.0 * ratio));
