import { expect, test } from "vitest";
import { fromCsv } from "./run-import.ts";

const DRINKS = ["Tea", "Coffee", "Orange juice"];
const PEOPLE = ["Ada", "Bo", "Cy", "Dee", "Eli", "Flo"].flatMap((name) =>
  [..."KLMNOPRSTW"].map((last) => `${name} ${last}ay`),
);
const sheetOf = (header, rowOf) =>
  [header, ...PEOPLE.map((name, at) => rowOf(DRINKS[at % 3], 1001 + at, name))].join("\n");

test.each([
  ["RespondentID,What is your drink?", (drink, id) => `${id},${drink}`],
  ["Response ID,Age,Drink", (drink, id) => `R_${id}x,${20 + (id % 41)},${drink}`],
  ["Id,Drink", (drink, id) => `${id},${drink}`],
  ["Name,What do you drink?", (drink, _id, name) => `${name},${drink}`],
  ["What is your drink?", (drink) => drink],
])("a sheet of answers without times is offered for counting: %s", async (header, rowOf) => {
  const csv = sheetOf(header, rowOf);
  expect((await fromCsv(csv)).holdsAnswers).toBe(true);
  const { voters, lines } = await fromCsv(csv, { mode: "count" });
  expect([voters, lines.map(({ text, amount }) => `${text} ${amount}`)]).toEqual([
    60,
    DRINKS.map((drink) => expect.stringMatching(`^${drink} 20`)),
  ]);
});

test.each([
  ["Name,Category", (drink, _id, name) => `${name},${drink}`],
  ["Id,Name,In stock?", (_drink, id, name) => `${id},${name},${id % 2 ? "yes" : "no"}`],
  ["Product,Year,Sales", (drink, id) => `${drink},${id + 900},${id * 7}`],
])("a list is not: %s", async (header, rowOf) => {
  expect((await fromCsv(sheetOf(header, rowOf))).holdsAnswers).toBe(false);
});

test.each([
  ["Total Fat", "skip"],
  ["Fat (g) total", "skip"],
  ["Number of eggs", "skip"],
  ["Total", "area"],
  ["Total sales", "area"],
  ["Vote count", "area"],
])("beside other numbers, %s is used as: %s", async (heading, role) => {
  const rows = ["Breakfast,Muffin,300,13", "Breakfast,Pancakes,350,9", "Salads,Caesar,190,5", "Salads,Greek,220,16"];
  const { roles } = await fromCsv([`Category,Item,Calories,${heading}`, ...rows].join("\n"));
  expect(roles).toEqual(["group", "label", "skip", role]);
});

test.each([
  ["Chinese", "Chinese (Traditional)", "zh zh-Hant"],
  ["Simplified Chinese", "Traditional Chinese", "zh-Hans zh-Hant"],
  ["简体中文", "繁體中文", "zh-Hans zh-Hant"],
  ["Portuguese", "Portuguese (Brazil)", "pt pt-BR"],
  ["Spanish (Latin America)", "French - Canada", "es-419 fr-CA"],
])("%s and %s are both translations", async (first, second, tags) => {
  const { columns, config } = await fromCsv(
    `English,${first},${second}\nMusic,音乐,音樂\nFilm,电影,電影\nTravel,旅游,旅遊`,
  );
  expect(columns.map(({ role, language }) => language ?? role).join(" ")).toBe(`label ${tags}`);
  expect(Object.keys(config.translations).join(" ")).toBe(tags);
});
