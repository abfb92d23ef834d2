import fc from "fast-check";
import { expect, test } from "vitest";
import { fold } from "../../../widget/core/model/fold.ts";
import { modelOf } from "./model.ts";

function searching(items, query) {
  const { choices, remove } = modelOf({ items, interaction: { search: true, removable: true } });
  choices.narrowTo(fold(query));
  return Object.assign(choices, { remove });
}
const shownIds = (choices) => choices.shown().map(({ id }) => id);

test.each([
  ["Côte d’Ivoire", "cote d'iv"],
  ["Côte d'Ivoire", "CÔTE D´IV"],
  ["Hawaiʻi", "hawaii"],
  ["Tromsø", "tromso"],
  ["Sci-Fi", "scifi"],
  ["K-Pop", "kpop"],
  ["Hip hop", "hiphop"],
  ["Hiphop", "hip-hop"],
  ["Gießen", "giessen"],
  ["Giessen", "GIEẞEN"],
  ["Łódź", "lodz"],
  ["Diyarbakır", "DIYARBAKIR"],
  ["İzmir", "izm"],
  ["Đà Nẵng", "da nang"],
  ["Ærø", "aero"],
  ["Κόσμος", "κοσ"],
  ["Орёл", "орел"],
  ["مُحَمَّد", "محمد"],
  ["الأردن", "الاردن"],
  ["カレー", "かれ"],
  ["ｶﾚｰ", "カレー"],
  ["한국", "하"],
  ["Kunst\u00adgeschichte", "kunstg"],
  ["Hip-hop", " hip  hop "],
  ["South Korea", "korea south"],
  ["Trinidad & Tobago", "trinidad and"],
  ["Trinidad & Tobago", "trinidad und tobago"],
  ["Bosnia and Herzegovina", "bosnia & h"],
  ["R&B", "r&b"],
  ["C++ (basics)", "c++ ("],
])("%s is found by %s", (label, query) => {
  expect(shownIds(searching([label, "Other"], query))).toEqual([label]);
});

test("marks that spell a word still count", () => {
  expect(shownIds(searching(["काम", "कम"], "काम"))).toEqual(["काम"]);
  expect(shownIds(searching(["かき", "がき"], "がき"))).toEqual(["がき"]);
});

test("a search finds folded children, hides the rest, and shows the children of a match that is then chosen", () => {
  const choices = searching(
    [
      { label: "Rock", children: ["Punk", "Soft rock"] },
      { label: "Jazz", selected: true },
    ],
    "rock",
  );
  expect(shownIds(choices)).toEqual(["Rock", "Soft rock"]);
  choices.select("Rock");
  expect(shownIds(choices)).toEqual(["Rock", "Punk", "Soft rock"]);
  choices.remove("Soft rock");
  choices.narrowTo(fold("roc"));
  expect(shownIds(choices)).toEqual(["Rock"]);
  expect([...choices.selected]).toEqual(["Jazz", "Rock"]);
});

test("any label is found by any part of it, in either case", () => {
  const check = (letters, from, upper) => {
    const label = letters.join("");
    const part = letters.slice(from % letters.length).join("");
    expect(shownIds(searching([label], upper ? part.toUpperCase() : part.toLowerCase()))).toEqual([label]);
  };
  const letters = fc.array(fc.constantFrom(..."aZéİıßøŁςΣёЙ’' -.*(カ한ﬁ🎸"), { minLength: 1, maxLength: 12 });
  fc.assert(fc.property(letters, fc.nat(), fc.boolean(), check), { seed: 4, numRuns: 500 });
});
