import { strToU8, zipSync } from "fflate";

export const odsCell = (text, times = 1) =>
  `<table:table-cell table:number-columns-repeated="${times}"><text:p>${text}</text:p></table:table-cell>`;

export const odsRow = (cells, times = 1) =>
  `<table:table-row table:number-rows-repeated="${times}">${cells}</table:table-row>`;

/** An ODS file. Each sheet is the XML of its rows. */
export function odsOf(sheets) {
  const tables = sheets.map((rows, at) => `<table:table table:name="Sheet${at + 1}">${rows}</table:table>`);
  const xml = `<office:document><office:spreadsheet>${tables.join("")}</office:spreadsheet></office:document>`;
  return zipSync({ "content.xml": strToU8(xml) });
}
