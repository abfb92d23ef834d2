import type { Need } from "../../core/registry.ts";

export const throwing: Need = ({ interaction }) => interaction.throw;
