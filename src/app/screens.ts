/** A screen that starts rounds, and gets the player back afterwards. */
export type Home = 'title' | 'workshop' | 'maker' | 'levels' | 'pack' | 'study' | 'journey' | 'recording';

export type Screen =
  Home | 'loading' | 'instructions' | 'playing' | 'paused' | 'result' | 'progress' | 'settings' | 'error';

export type Move = 'load' | 'teach' | 'play' | 'pause' | 'finish' | 'progress' | 'settings' | 'home' | 'crash';

const ALWAYS = { home: 'home', crash: 'error' } as const;
const INTO_ROUND = { teach: 'instructions', play: 'playing' } as const;

/** Where each move leads from each screen. `home` is whichever home is open. */
const MOVES: Readonly<Record<Screen, Partial<Record<Move, Screen | 'home'>>>> = {
  title: { ...ALWAYS, load: 'loading', progress: 'progress', settings: 'settings' },
  progress: { ...ALWAYS, load: 'loading' },
  settings: { ...ALWAYS, ...INTO_ROUND, pause: 'paused' },
  workshop: { ...ALWAYS, ...INTO_ROUND },
  maker: { ...ALWAYS, ...INTO_ROUND },
  levels: { ...ALWAYS, ...INTO_ROUND },
  pack: { ...ALWAYS, ...INTO_ROUND, load: 'loading' },
  study: { ...ALWAYS, ...INTO_ROUND },
  journey: { ...ALWAYS, ...INTO_ROUND },
  recording: { ...ALWAYS, ...INTO_ROUND },
  loading: { ...ALWAYS, ...INTO_ROUND },
  instructions: { ...ALWAYS, ...INTO_ROUND, pause: 'paused' },
  playing: { ...ALWAYS, ...INTO_ROUND, pause: 'paused', finish: 'result' },
  paused: { ...ALWAYS, ...INTO_ROUND, settings: 'settings' },
  result: { ...ALWAYS, ...INTO_ROUND },
  error: {},
};

/** A move that a screen does not have leaves it as it is. */
export function screenAfter(screen: Screen, move: Move, home: Home): Screen {
  const next = MOVES[screen][move] ?? screen;
  return next === 'home' ? home : next;
}

/** Where the browser's Back button leads. A study is opened by its link alone, so no screen lies behind it. */
export function screenBehind(screen: Screen, home: Home, inRound: boolean): Screen | undefined {
  if (screen === 'title' || screen === 'study' || screen === 'error') return undefined;
  if (screen === home) return 'title';
  return screen === 'playing' || (screen === 'settings' && inRound) ? 'paused' : home;
}
