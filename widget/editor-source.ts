// For the editor, so that it reads a live list just as a visitor's browser will. Not part of the package.
export { isColor } from "./core/look/page-colors.ts";
export { findColumns, headingsOf, ROLES, type Role } from "./features/source/columns.ts";
export { fetchList } from "./features/source/fetch-list.ts";
export { itemsFrom } from "./features/source/items.ts";
export { type Row, readRows } from "./features/source/rows.ts";
