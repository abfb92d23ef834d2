// Stands in for planck's settings: those that circles need, with their published values. A metre is one unit.
export const Settings = {
  aabbExtension: 0.1,
  linearSlop: 0.005,
  velocityThreshold: 1,
  maxLinearCorrection: 0.2,
  maxTranslation: 2,
  maxTranslationSquared: 4,
  baumgarte: 0.2,
};

export { Settings as SettingsInternal };
