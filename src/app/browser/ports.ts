import type { GameRules } from '../../core/games/game.ts';
import type { Ports } from '../ports.ts';
import { takeUpdate } from '../updates.ts';
import { replaceAddress } from './history.ts';
import { startLevelWorker } from './level-worker.ts';

/** The page loads only the rules of the game being played, and never its generator. */
const RULES = import.meta.glob<GameRules>('../../core/games/*/game-rules.ts', { import: 'rules' });

/** The ports that need nothing but the browser. */
export const BROWSER_PORTS: Omit<Ports, 'games' | 'renderer'> = {
  addressBar: { read: () => location.href, replace: replaceAddress },
  storageHost: {
    storage: () => localStorage,
    onStorage: (listener) => addEventListener('storage', listener),
  },
  loadRules: (game) => RULES[`../../core/games/${game}/game-rules.ts`](),
  startLevelWorker,
  takeUpdate,
  persistStorage: () => void navigator.storage?.persist?.().catch(() => undefined),
  isHidden: () => document.hidden,
  announceRound(round) {
    // A report names nobody, so it may go to a parent of any origin.
    if (parent !== window) parent.postMessage({ type: 'flowpath:round', ...round }, '*');
  },
};
