// Half a heart is a slanted bar with a round end.
vec2 bar = vec2(abs(spot.x) - spot.y + 0.12, abs(spot.x) + spot.y - 0.12) * 0.707;
if (vBadge.z < 0.0) glyph = length(vec2(max(bar.x - 0.36, 0.0), bar.y)) - 0.36;
