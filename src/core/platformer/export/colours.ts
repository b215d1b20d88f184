export const GROUND = {
  rock: '#8a6552',
  shade: '#6b4c44',
  backdrop: '#b9a091',
  wood: '#d9994f',
} as const;

/** The top and the bottom of the sky, from morning to dusk as the rating rises. */
export const SKIES = [
  ['#9fd8f5', '#f2f8ec'],
  ['#86c3f0', '#e3f3fb'],
  ['#8fb0e6', '#fde9c8'],
  ['#9189cf', '#fbcfa8'],
] as const;
