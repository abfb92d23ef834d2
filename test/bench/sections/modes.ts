import { CONTENDERS } from "../contenders.ts";
import { inRounds, memoryOf, startContender } from "../lab.ts";
import { atMost, figure, megabytes, table, times } from "../markdown.ts";
import { measureFrames } from "../measure-run.ts";
import { configOf, sceneOf } from "../scene.ts";
import { startTrace, stopTrace, threadTime } from "../tasks.ts";

const MODES = ["float", "rise", "fall"];
const COUNTS = [30, 200];
const ENTRIES = [
  { name: "picker", renderer: "webgl", title: `${CONTENDERS.picker}, WebGL` },
  { name: "picker", renderer: "css", title: `${CONTENDERS.picker}, CSS` },
  { name: "matter", title: CONTENDERS.matter },
  { name: "d3", title: CONTENDERS.d3 },
];
/** Milliseconds for the entrance and for WebGL's start, and then those that are measured. */
const WARM_UP = 4000;
const WINDOW = 2500;
const SMALL_BOX = { width: 600, height: 400 };
// Compiled code goes on growing a little after the warm-up, so the heap is never exactly level.
const HEAP_ALLOWANCE = 100_000;

function givenFor(mode, scene, renderer) {
  const config = { ...configOf(scene), physics: { mode } };
  if (mode === "fall") config.layout.entrance = "top";
  return { scene, config, renderer, mode };
}

function measureEndless(lab, name, given) {
  return lab.withPage({ given }, async (page) => {
    await startContender(page, name);
    await page.evaluate((time) => probe.sleep(time), WARM_UP);
    await startTrace(page);
    const frames = await page.evaluate(async (time) => {
      const { startTime: started } = performance.getEntriesByName("bench-start")[0];
      const from = performance.mark("bench-start").startTime - started;
      await probe.sleep(time);
      probe.bubbles();
      return probe.frameTimes().flatMap((each) => (each < from ? [] : each - from));
    }, WINDOW);
    const { tasks } = await stopTrace(page);
    if (frames.length < 2) throw new Error(`In ${given.mode}, ${name} stopped moving.`);
    return {
      perFrame: threadTime(tasks, frames[0], frames.at(-1)) / (frames.length - 1),
      frameRate: (1000 * (frames.length - 1)) / (frames.at(-1) - frames[0]),
    };
  });
}

/** Runs in the page. It turns the frames by hand, ten to a simulated second. */
async function floatFor(minutes) {
  if (!window.clock) {
    window.clock = { time: performance.now() };
    performance.now = () => clock.time;
    await new Promise((resolve) => {
      window.requestAnimationFrame = (callback) => {
        clock.next = callback;
        resolve();
        return 1;
      };
    });
  }
  for (let frame = 0; frame < minutes * 600; frame++) {
    const { next } = clock;
    clock.next = undefined;
    clock.time += 100;
    next(clock.time);
    if (frame % 20 === 0) await probe.passFrame();
  }
}

async function memoryTargets(lab) {
  const given = givenFor("float", sceneOf(30, SMALL_BOX));
  const [before, after] = await lab.withPage({ given, viewport: SMALL_BOX }, async (page) => {
    await startContender(page, "picker");
    const samples = [];
    for (const minutes of [5, 10]) {
      await page.evaluate(floatFor, minutes);
      samples.push({ ...(await memoryOf(page)), ...(await page.evaluate(() => probe.graphics())) });
    }
    return samples;
  });
  const growth = (...keys) => keys.reduce((sum, key) => sum + after[key] - before[key], 0);
  const name = "ten simulated minutes of floating";
  return [
    atMost(`Growth of heap and textures over ${name}`, growth("heap", "bytes"), HEAP_ALLOWANCE, (n) => megabytes(n, 2)),
    atMost(`Nodes and listeners gained over ${name}`, growth("nodes", "listeners"), 0, figure),
  ];
}

export async function modes(lab, { contenders, runs }) {
  const entries = ENTRIES.filter(({ name }) => contenders.includes(name));
  const rows = MODES.flatMap((mode) => entries.map((entry) => COUNTS.map((count) => ({ ...entry, mode, count }))));
  const cases = rows.flat();
  const medianOf = await inRounds(cases, runs, ({ name, renderer, mode, count }) =>
    (mode === "fall" ? measureFrames : measureEndless)(lab, name, givenFor(mode, sceneOf(count), renderer)),
  );
  const timeOf = (each) => medianOf(each, "perFrame");

  const forDocs = table(
    ["Mode", "Bubbles", ...COUNTS.flatMap((count) => [`${count}: time a frame`, `${count}: frames a second`])],
    rows.map((row) => [
      `\`${row[0].mode}\``,
      row[0].title,
      ...row.flatMap((each) => [figure(timeOf(each), 2, " ms"), figure(medianOf(each, "frameRate"))]),
    ]),
  );
  const againstPeers = cases
    .filter(({ renderer }) => renderer === "webgl")
    .flatMap((own) => {
      const [best] = cases
        .filter(({ renderer, mode, count }) => !renderer && mode === own.mode && count === own.count)
        .sort((a, b) => timeOf(a) - timeOf(b));
      if (!best) return [];
      const name = `Main thread for a frame of \`${own.mode}\`, ${own.count} bubbles, against the best peer (${best.title})`;
      return atMost(name, timeOf(own) / timeOf(best), 1, times);
    });
  return { text: `### The modes\n\n${forDocs}`, forDocs, targets: [...againstPeers, ...(await memoryTargets(lab))] };
}
