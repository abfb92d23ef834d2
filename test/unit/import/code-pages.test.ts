import { expect, test } from "vitest";
import { decodeAs } from "../../../lists/read/code-pages.ts";
import { fromCsv } from "./run-import.ts";

/** Node can decode every code page, and encode none. */
function encode(text, codePage) {
  const bytesOf = new Map();
  const learn = (...bytes) => {
    const character = decodeAs(Uint8Array.from(bytes), codePage);
    if (!bytesOf.has(character)) bytesOf.set(character, bytes);
  };
  for (let byte = 0; byte < 256; byte++) learn(byte);
  if (/euc|gbk|big5/.test(codePage)) for (let pair = 0xa140; pair < 0xff00; pair++) learn(pair >> 8, pair & 255);
  return Buffer.from([...text].flatMap((character) => bytesOf.get(character)));
}

test.each([
  ["windows-1252", "Crème,Tea,Mère"],
  ["windows-1252", "Gäste,Köln,Lübeck,München,Düsseldorf,Straße,Nürnberg,Würzburg"],
  ["windows-1250", "Plzeň,České Budějovice,Ústí nad Labem,Přerov,Děčín,Třebíč,Prostějov,Havířov,Příbram"],
  ["iso-8859-2", "Dąbrowa,Śląsk,Łódź,Gdańsk,Elbląg,Poznań"],
  ["windows-1251", "яблоко,груша,слива"],
  ["koi8-r", "Германия,Франция,Испания,Португалия,Россия,Польша"],
  ["windows-1253", "Αθήνα,Θεσσαλονίκη,Πάτρα,Ηράκλειο"],
  ["windows-1254", "Birleşik Krallık,Hırvatistan,Mısır,Kıbrıs,Güney Afrika,İsviçre,Bulgaristan,Yunanistan"],
  ["windows-1255", "ירושלים,תל אביב,חיפה,באר שבע,אילת,נתניה,אשדוד,רחובות"],
  ["windows-1256", "القاهرة,الرياض,دبي,بيروت"],
  ["windows-874", "กรุงเทพ,เชียงใหม่,ภูเก็ต"],
  ["euc-jp", "ロック,ジャズ,ポップス,クラシック"],
  ["euc-kr", "서울,부산,인천,대구,대전,광주,울산,수원"],
  ["gbk", "北京,上海,广州,深圳,成都,杭州,武汉,西安"],
  ["big5", "台北,高雄,台中,台南,新竹,基隆,嘉義,花蓮"],
])("a short list in %s is read, and the user can overrule that: %s", async (codePage, list) => {
  const labels = list.split(",");
  const bytes = encode(["Name", ...labels].join("\r\n"), codePage);
  expect(await fromCsv(bytes)).toMatchObject({ labels, open: ["Encoding"] });
  expect(await fromCsv(bytes, { codePage })).toMatchObject({ labels, open: [] });
  expect((await fromCsv(bytes, { codePage: "macintosh" })).labels).not.toEqual(labels);
});

test("UTF-8 with a stray Western byte keeps both", async () => {
  const bytes = Buffer.concat([Buffer.from("Name\n寿司と天ぷら\nМосква\n"), Buffer.from("Café", "latin1")]);
  expect((await fromCsv(bytes)).labels).toEqual(["寿司と天ぷら", "Москва", "Café"]);
});
