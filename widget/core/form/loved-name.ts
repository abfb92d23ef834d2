/** The name for loved choices. The suffix goes before any bracket, so that `topics[]` stays a list for PHP. */
export const lovedName = (name: string): string => name.replace(/\[|$/, "-loved$&");
