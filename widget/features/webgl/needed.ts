import type { Need } from "../../core/registry.ts";

export const webgl: Need = ({ attributes }) => attributes.renderer !== "css";
