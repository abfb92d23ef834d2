import Matter from "matter-js";
import { cruise } from "./cruise.js";

const { Bodies, Body, Composite, Engine, Query, Sleeping } = Matter;
const STEP = 1000 / 60;
const PULL = 2e-6;
// A crowd under a steady pull never sleeps, so the pull fades out over this many steps.
const COOLING_STEPS = 180;

function wallsAround({ width, height }) {
  const wall = (x, y, across, down) => Bodies.rectangle(x, y, across, down, { isStatic: true });
  return [
    wall(width / 2, -50, width * 2, 100),
    wall(width / 2, height + 50, width * 2, 100),
    wall(-50, height / 2, 100, height * 2),
    wall(width + 50, height / 2, 100, height * 2),
  ];
}

function paint(context, { width, height }, bubbles) {
  context.clearRect(0, 0, width, height);
  for (const { body, radius, color } of bubbles) {
    context.fillStyle = color;
    context.beginPath();
    context.arc(body.position.x, body.position.y, radius, 0, 2 * Math.PI);
    context.fill();
  }
  context.fillStyle = "#fff";
  let lastRadius = 0;
  for (const { body, radius, label } of bubbles) {
    if (radius !== lastRadius) context.font = `600 ${radius * 0.5}px sans-serif`;
    lastRadius = radius;
    context.fillText(label, body.position.x, body.position.y);
  }
}

window.mountContender = (box, { scene, mode = "gather" }) => {
  const isEndless = mode === "float" || mode === "rise";
  const { width, height, gap, selectedScale } = scene;
  const canvas = box.appendChild(Object.assign(document.createElement("canvas"), { width, height }));
  const context = Object.assign(canvas.getContext("2d"), { textAlign: "center", textBaseline: "middle" });
  const engine = Engine.create({ enableSleeping: !isEndless, gravity: { scale: mode === "fall" ? 0.002 : 0 } });
  const options = { friction: 0, frictionAir: 0.06, restitution: 0.2, inertia: Infinity, sleepThreshold: 30 };
  const bubbles = scene.bubbles
    .map(({ x, y, radius, label, color }) => {
      const body = Bodies.circle(x, y, radius + gap / 2, options);
      return { body, radius, goal: radius, label, color, selected: false };
    })
    // In order of size, so that painting changes the font only a few times.
    .sort((a, b) => a.radius - b.radius);
  Composite.add(engine.world, [...bubbles.map(({ body }) => body), ...wallsAround(scene)]);

  let steps = 0;
  let isRunning = true;

  function grow(bubble) {
    const radius = bubble.radius + Math.max(-1, Math.min(1, bubble.goal - bubble.radius));
    const factor = (radius + gap / 2) / (bubble.radius + gap / 2);
    Body.scale(bubble.body, factor, factor);
    Body.setInertia(bubble.body, Infinity);
    bubble.radius = radius;
  }

  function steer({ body, radius }, index) {
    const { x, y } = cruise(mode, index, steps);
    body.force.x = (x * options.frictionAir * body.mass) / STEP ** 2;
    body.force.y = (y * options.frictionAir * body.mass) / STEP ** 2;
    if (mode === "rise" && body.position.y < radius + gap)
      Body.setPosition(body, { x: body.position.x, y: height - radius });
  }

  function frame() {
    const pull = PULL * Math.max(0, 1 - steps++ / COOLING_STEPS);
    if (isEndless) bubbles.forEach(steer);
    for (const bubble of mode === "gather" ? bubbles : []) {
      const { force, mass, position } = bubble.body;
      force.x = (width / 2 - position.x) * pull * mass;
      force.y = (height / 2 - position.y) * pull * mass * (width / height) ** 2;
      if (bubble.radius !== bubble.goal) grow(bubble);
    }
    Engine.update(engine, STEP);
    paint(context, scene, bubbles);
    isRunning = bubbles.some(({ body }) => !body.isSleeping);
    if (isRunning) requestAnimationFrame(frame);
  }

  canvas.addEventListener("click", ({ offsetX: x, offsetY: y }) => {
    const bubble = bubbles.find(({ body }) => Query.point([body], { x, y }).length > 0);
    if (!bubble) return;
    bubble.selected = !bubble.selected;
    bubble.goal *= bubble.selected ? selectedScale : 1 / selectedScale;
    for (const { body } of bubbles) Sleeping.set(body, false);
    steps = COOLING_STEPS / 2;
    if (!isRunning) requestAnimationFrame(frame);
    isRunning = true;
  });

  requestAnimationFrame(frame);
  return () => bubbles.map(({ body, radius, selected }) => ({ ...body.position, radius, selected }));
};
