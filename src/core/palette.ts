/** The colours that all five places, the menus and the exports share. */
export const PALETTE = {
  ink: '#1d1b2e',
  paper: '#fbf3e4',
  hero: '#e8453c',
  goal: '#2f80ed',
  coin: '#f7b733',
  safe: '#3fb68b',
} as const;
