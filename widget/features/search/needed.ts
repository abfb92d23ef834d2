import type { Need } from "../../core/registry.ts";

export const search: Need = ({ interaction }) => interaction.search || interaction.add;
