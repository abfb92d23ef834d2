import { CONTENDERS } from "../contenders.ts";
import { inRounds } from "../lab.ts";
import { atMost, figure, milliseconds, table, times } from "../markdown.ts";
import { measureFrames } from "../measure-run.ts";
import { configOf, sceneOf } from "../scene.ts";

const COMPARED = [30, 200, 1000];
const LARGE = [1000, 2000];
const PAINTERS = { webgl: "WebGL", css: "CSS" };

/** Every contender at the compared counts, the picker under both painters, and its default painter at the large ones. */
function casesOf(contenders) {
  const entries = contenders.flatMap((name) =>
    name === "picker"
      ? Object.entries(PAINTERS).map(([renderer, title]) => ({
          name,
          renderer,
          title: `${CONTENDERS.picker}, ${title}`,
        }))
      : { name, title: CONTENDERS[name] },
  );
  return entries.flatMap((entry) =>
    [...new Set([...COMPARED, ...(entry.renderer === "webgl" ? LARGE : [])])].map((count) => ({ ...entry, count })),
  );
}

export async function frames(lab, { contenders, runs }) {
  const cases = casesOf(contenders);
  const medianOf = await inRounds(cases, runs, ({ name, renderer, count }) => {
    const scene = sceneOf(count);
    return measureFrames(lab, name, { scene, config: configOf(scene), renderer });
  });
  const at = (count) => cases.filter((each) => each.count === count);
  const own = (count) => at(count).find(({ renderer }) => renderer === "webgl");

  const rows = at(COMPARED[0]).map(({ title }, index) => [
    title,
    ...COMPARED.map((count) => at(count)[index]).flatMap((each) => [
      figure(medianOf(each, "perFrame"), 2, " ms"),
      figure(medianOf(each, "frameRate")),
    ]),
  ]);
  const heads = COMPARED.flatMap((count) => [`${figure(count)}: time a frame`, `${figure(count)}: frames a second`]);
  const forDocs = table(["Bubbles", ...heads], rows);

  const againstPeers = COMPARED.flatMap((count) => {
    const timeOf = (each) => medianOf(each, "perFrame") || Infinity;
    const [best] = at(count)
      .filter(({ renderer }) => !renderer)
      .sort((a, b) => timeOf(a) - timeOf(b));
    if (!best || !own(count)) return [];
    const [ours, theirs] = [own(count), best].map((each) => figure(medianOf(each, "frameRate")));
    const name = `Main thread for a moving frame, ${figure(count)} bubbles, against the best peer (${best.title}), at ${ours} frames a second against ${theirs}`;
    return atMost(name, timeOf(own(count)) / medianOf(best, "perFrame"), 1, times);
  });
  const longest = LARGE.filter(own).map((count) =>
    atMost(`Longest task, ${figure(count)} bubbles`, medianOf(own(count), "longestTask"), 50, milliseconds),
  );
  return { text: `### Moving frames\n\n${forDocs}`, forDocs, targets: [...againstPeers, ...longest] };
}
