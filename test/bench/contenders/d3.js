import { forceCollide, forceSimulation, forceX, forceY } from "d3-force";
import { select } from "d3-selection";
import { cruise } from "./cruise.js";
import { keepInside } from "./keep-inside.js";

const PULL = 0.012;

window.mountContender = (box, { scene, mode = "gather" }) => {
  const { width, height, gap, selectedScale } = scene;
  const nodes = scene.bubbles.map((bubble) => ({ ...bubble, scale: 1, selected: false }));
  const radiusOf = (node) => node.radius * (node.selected ? selectedScale : 1);
  const spacingOf = (node) => radiusOf(node) + gap / 2;

  const groups = select(box)
    .append("svg")
    .attr("width", width)
    .attr("height", height)
    .attr("font-family", "sans-serif")
    .attr("font-weight", 600)
    .attr("text-anchor", "middle")
    // Without this, Chromium lays the text out again whenever a transform changes.
    .attr("text-rendering", "geometricPrecision")
    .selectAll("g")
    .data(nodes)
    .join("g");
  groups
    .append("circle")
    .attr("r", (node) => node.radius)
    .attr("fill", (node) => node.color);
  groups
    .append("text")
    .attr("dy", "0.35em")
    .attr("fill", "#fff")
    .attr("font-size", (node) => node.radius * 0.5)
    .text((node) => node.label);

  function draw() {
    for (const node of nodes) if (node.selected) node.scale += (selectedScale - node.scale) * 0.2;
    groups.attr("transform", ({ x, y, scale }) => `translate(${x},${y})${scale === 1 ? "" : `scale(${scale})`}`);
  }

  const collide = forceCollide(spacingOf).iterations(2);
  const simulation = forceSimulation(nodes)
    .force("x", forceX(width / 2).strength(PULL))
    .force("y", forceY(height / 2).strength(PULL * (width / height) ** 2))
    .force("collide", collide)
    .force("inside", keepInside(scene, spacingOf))
    .on("tick", draw);

  let steps = 0;
  function steer() {
    steps++;
    for (const node of nodes) {
      const { x, y } = mode === "fall" ? { x: 0, y: 5 } : cruise(mode, node.index, steps);
      node.vx += x * simulation.velocityDecay();
      node.vy += y * simulation.velocityDecay();
      if (mode === "rise" && node.y < node.radius + gap) node.y = height - node.radius;
    }
  }
  if (mode !== "gather") simulation.force("y", null).force("x", steer).alphaDecay(0);

  groups.on("click", (_, node) => {
    node.selected = !node.selected;
    node.scale = 1;
    collide.radius(spacingOf);
    simulation.alpha(0.3).restart();
  });

  return () => nodes.map((node) => ({ x: node.x, y: node.y, radius: radiusOf(node), selected: node.selected }));
};
