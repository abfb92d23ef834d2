import type { Need } from "../../core/registry.ts";

export const display: Need = ({ interaction }) => !interaction.choose;
