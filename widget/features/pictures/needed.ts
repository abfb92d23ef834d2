import type { Need } from "../../core/registry.ts";

export const pictures: Need = ({ itemKeys }) => itemKeys.has("image") || itemKeys.has("icon");
