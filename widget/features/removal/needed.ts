import type { Need } from "../../core/registry.ts";

export const removal: Need = ({ interaction }) => interaction.removable;
