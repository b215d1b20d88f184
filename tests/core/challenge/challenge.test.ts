import fc from 'fast-check';
import { deflateSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import { challengeLink, parseChallenge, recordingIn } from '../../../src/core/challenge/challenge.ts';
import { fingerprintOf } from '../../../src/core/challenge/fingerprint.ts';
import { seal, unseal } from '../../../src/core/challenge/seal.ts';
import { parseLevel } from '../../../src/core/games/levels.ts';
import { GAME_IDS, gameOf } from '../../../src/core/games/registry.ts';
import { parametersOf } from '../../../src/core/links.ts';
import { Random } from '../../../src/core/random.ts';
import { lastViewOf } from '../../../src/core/recording/playback.ts';
import { recordingOf } from '../../../src/core/recording/recording.ts';
import { generate, InputError } from '../../../src/index.ts';
import { recorded } from '../recording/runs.ts';

const ADDRESS = 'https://example.org/flowpath/';
const codeOf = (recording) => new URL(challengeLink(ADDRESS, recording)).searchParams.get('challenge');

function opened(code) {
  const challenge = parseChallenge(code);
  const { game } = challenge.recipe;
  return recordingIn(challenge, gameOf(game), generate(game, challenge.recipe));
}

describe.each(GAME_IDS)('%s', (game) => {
  const level = generate(game, { seed: 'k3x9qa', difficulty: 0.412, world: gameOf(game).worlds?.at(-1) });
  const { recording, view } = recorded(level);

  it('replays from a short link to the very view that the sender saw', () => {
    expect(challengeLink(ADDRESS, recording).length).toBeLessThan(360);
    expect(lastViewOf(gameOf(game), opened(codeOf(recording)))).toStrictEqual(view);
  });

  it('has the same fingerprint after a trip through a file', () => {
    expect(fingerprintOf(parseLevel(JSON.parse(JSON.stringify(level))))).toBe(fingerprintOf(level));
  });
});

const tuning = { dodge: { lives: 3, loops: 9 } };
const level = generate('dodge', { seed: 'ü & 😀', tuning });
const { recording } = recorded(level, level.solution, { tuning, name: '<img src=x>&"Zoë"' });
const code = codeOf(recording);

it('carries the tuning and a name, and moves the ghost at most 0.26 s early', () => {
  const { timesMs, ...rest } = opened(code);
  expect({ ...rest, timesMs: recording.timesMs }).toEqual(recording);
  const early = recording.timesMs.map((ms, at) => ms - timesMs[at]);
  expect(Math.min(...early)).toBe(0);
  expect(Math.max(...early)).toBeLessThan(260);
});

it.each(['', 'ES'])('repeats a time-out after the inputs "%s"', (inputs) => {
  const late = recorded(level, inputs, { tuning, idleSeconds: 80 });
  expect(lastViewOf(gameOf('dodge'), opened(codeOf(late.recording)))).toStrictEqual({ ...late.view, status: 'lost' });
});

it('gives no ghost in another level than the sender’s', () => {
  const other = { ...level, enemySeed: 'a later generator' };
  expect(recordingIn(parseChallenge(code), gameOf('dodge'), other)).toBeUndefined();
});

it('gives no link above 2,000 characters', () => {
  const random = new Random('long');
  for (const length of [8000, 100_000]) {
    const inputs = Array.from({ length }, () => random.pick('NESW')).join('');
    const run = { inputs, timesMs: [...inputs].map(() => 0), endMs: 0 };
    expect(challengeLink(ADDRESS, recordingOf(level, run))).toBeUndefined();
  }
  expect(() => parseChallenge('a'.repeat(1e7))).toThrow('more than 2000 characters');
});

it('says that a link was cut short, wherever it was cut', () => {
  for (let end = 0; end < code.length; end++) expect(() => parseChallenge(code.slice(0, end))).toThrow('cut short');
});

it('notices a change of any one character', () => {
  for (let at = 0; at < code.length; at++) {
    const edited = code.slice(0, at) + (code[at] === 'a' ? 'b' : 'a') + code.slice(at + 1);
    expect(() => parseChallenge(edited)).toThrow(at > 3 ? 'was changed' : /was changed|cut short/);
  }
});

it('takes a link that mail has wrapped, or that ends a sentence', () => {
  const link = `?challenge=${code.slice(0, 70)}\r\n${code.slice(70)}).`;
  expect(parseChallenge(parametersOf(link).get('challenge'))).toEqual(parseChallenge(code));
});

it('unpacks no more than its limit', () => {
  const bomb = deflateSync(new Uint8Array(1_000_000));
  const bytes = Uint8Array.from([128 + (bomb.length % 128), bomb.length >> 7, ...bomb]);
  expect(() => parseChallenge(seal(bytes))).toThrow('unpacks to more than');
});

it('replays or refuses bytes that were changed and sealed again, and never crashes', () => {
  const bytes = unseal(code);
  fc.assert(
    fc.property(fc.nat(bytes.length - 1), fc.nat(255), (at, byte) => {
      try {
        const run = recordingIn(parseChallenge(seal(bytes.with(at, byte))), gameOf('dodge'), level);
        if (run) lastViewOf(gameOf('dodge'), run);
      } catch (error) {
        expect(error).toBeInstanceOf(InputError);
      }
    }),
    { numRuns: 300 },
  );
});
