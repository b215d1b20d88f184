import { readFileSync } from 'node:fs';
import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import { challengeLink, parseChallenge } from '../../src/core/challenge/challenge.ts';
import { fingerprintOf } from '../../src/core/challenge/fingerprint.ts';
import { recordingOf } from '../../src/core/recording/recording.ts';
import { openApp, SITE } from './headless.ts';

// The second release made these: one for each world, two under changed physics, and one under the paper's preset.
const LINKS = readFileSync('tests/fixtures/platformer-challenges-version-1.txt', 'utf8').trim().split('\n');

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

it.each(LINKS.map((link, at) => [at, link]))(
  'released Platformer link %i keeps its level and its ghost',
  async (_, link) => {
    const { app, state } = await openApp(link);
    const { level, recipe } = app.round.value;
    const { fingerprint } = parseChallenge(link.split('=')[1]);
    expect(fingerprintOf(level)).toBe(fingerprint);
    expect(state().rival).not.toBeNull();

    const answer = await openApp(
      challengeLink(SITE, recordingOf(level, { inputs: level.solution }, { tuning: recipe.tuning })),
    );
    expect(fingerprintOf(answer.app.round.value.level)).toBe(fingerprint);
  },
);
