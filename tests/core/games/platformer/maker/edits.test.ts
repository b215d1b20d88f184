import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { check } from '../../../../../src/core/check.ts';
import { generate } from '../../../../../src/core/games/levels.ts';
import { adjustmentsOf } from '../../../../../src/core/games/platformer/maker/adjust.ts';
import { boundsOf, draftOf, emptyLevel } from '../../../../../src/core/games/platformer/maker/draft.ts';
import { handlesOf } from '../../../../../src/core/games/platformer/maker/handles.ts';
import { eraseTiles, paint } from '../../../../../src/core/games/platformer/maker/paint.ts';
import { moveThing, place } from '../../../../../src/core/games/platformer/maker/place.ts';
import { EDGES, grow } from '../../../../../src/core/games/platformer/maker/resize.ts';
import { clear, copy, lift, paste, within } from '../../../../../src/core/games/platformer/maker/selection.ts';
import { centreOf, thingAt, thingsOf, withThing } from '../../../../../src/core/games/platformer/maker/things.ts';
import { PIECE_KINDS } from '../../../../../src/core/games/platformer/pieces/registry.ts';
import { PlatformerRound } from '../../../../../src/core/games/platformer/round.ts';
import { WORLD_NAMES } from '../../../../../src/core/games/platformer/stored/level.ts';
import { PLATFORMER_LEVEL } from '../../../../../src/core/games/platformer/stored/schema.ts';
import { TILE } from '../../../../../src/core/games/platformer/tiles.ts';
import { tilesIn } from '../../../../../src/core/numbers.ts';

const EMPTY = emptyLevel('test');
const FLOOR = EMPTY.start.y + 1;
const DRAFTS = WORLD_NAMES.map((world) => draftOf(generate('platformer', { seed: 'maker', difficulty: 0.6, world })));

const rock = (level, x, y, width, height) => paint(level, tilesIn({ x, y, width, height }), TILE.rock);
const dig = (level, x, y, width, height) => eraseTiles(level, tilesIn({ x, y, width, height }));
const inOrder = (items) => items.map((item) => JSON.stringify(item)).sort();
const contents = ({ tiles, start, goal, pieces, coins, checkpoints }) => [
  [tiles, start, goal],
  [pieces, coins, checkpoints].map(inOrder),
];

const tile = fc.record({ x: fc.integer({ min: -3, max: 50 }), y: fc.integer({ min: -3, max: 30 }) });
const box = fc
  .tuple(tile, fc.integer({ min: 1, max: 25 }), fc.integer({ min: 1, max: 20 }))
  .map(([corner, width, height]) => ({ ...corner, width, height }));
const pick = (list, at) => list[at % list.length];
const onPiece = (at, change) => (level) =>
  level.pieces.length === 0
    ? level
    : withThing(level, { list: 'pieces', index: at % level.pieces.length }, change(level, pick(level.pieces, at)));
const edit = fc.oneof(
  fc.tuple(box, fc.constantFrom(...Object.values(TILE))).map(
    ([b, sign]) =>
      (l) =>
        paint(l, tilesIn(b), sign),
  ),
  box.map((b) => (l) => eraseTiles(l, tilesIn(b))),
  box.map((b) => (l) => clear(l, b)),
  {
    weight: 6,
    arbitrary: fc.tuple(fc.constantFrom(...PIECE_KINDS, 'start', 'goal', 'coin', 'checkpoint'), tile).map(
      ([what, at]) =>
        (l) =>
          place(l, what, at)?.level,
    ),
  },
  fc.tuple(fc.nat(), tile).map(
    ([at, to]) =>
      (l) =>
        moveThing(l, pick(thingsOf(l), at), to)?.level,
  ),
  fc.tuple(box, tile).map(
    ([b, to]) =>
      (l) =>
        within(l, b) && paste(l, copy(l, within(l, b)), to),
  ),
  fc.tuple(fc.constantFrom(...EDGES), fc.integer({ min: -20, max: 10 })).map(
    ([edge, by]) =>
      (l) =>
        grow(l, edge, by),
  ),
  fc
    .tuple(fc.nat(), fc.nat(), tile)
    .map(([at, which, to]) => onPiece(at, (l, piece) => pick(handlesOf(l, piece), which)?.to(to) ?? piece)),
  fc
    .tuple(fc.nat(), fc.nat())
    .map(([at, which]) =>
      onPiece(at, (l, piece) => pick(Object.values(adjustmentsOf(piece, l.rules)), which) ?? piece),
    ),
);

describe('the maker’s edits', () => {
  it('give a level that can be stored and played, whatever their order, and leave the old one alone', () => {
    fc.assert(
      fc.property(
        fc.constantFrom(EMPTY, EMPTY, EMPTY, ...DRAFTS),
        fc.array(edit, { minLength: 12 }),
        (first, edits) => {
          const before = JSON.stringify(first);
          const level = edits.reduce((each, change) => change(each) ?? each, first);
          expect(check(PLATFORMER_LEVEL, level, 'level')).toEqual(level);
          const round = new PlatformerRound(level);
          for (const input of 'RRrrrrRRRR') round.step(input);
          expect(JSON.stringify(round.view())).not.toMatch(/"[xy]":null/);
          expect(JSON.stringify(first)).toBe(before);
        },
      ),
      { numRuns: 200 },
    );
  });

  it.each(PIECE_KINDS)('place a %s, which is then found where it shows', (kind) => {
    const { level, thing } = place(rock(EMPTY, 30, 5, 2, 10), kind, { x: kind === 'wall' ? 29 : 15, y: 10 });
    expect(check(PLATFORMER_LEVEL, level, 'level').pieces).toMatchObject([{ kind }]);
    expect(thingAt(level, centreOf(level.pieces[0]))).toEqual(thing);
  });

  it('take a generated level’s origin away, and keep its pieces and its hero', () => {
    const hero = { tile: 32, width: 24, height: 44, gravity: 1000, run: 200, jump: 480 };
    expect(draftOf({ ...EMPTY, hero }).hero).toEqual(hero);
    for (const draft of DRAFTS) {
      expect(JSON.stringify(draft)).not.toMatch(/"(areas?|zones?|oneRow|derivation)"/);
      expect(draft.pieces.length).toBeGreaterThan(3);
      for (const { x, y } of draft.checkpoints) expect(draft.tiles[y + 1][x]).toMatch(/[#=X]/);
    }
  });

  it('change nothing by pasting a part where it was, or by growing and cutting back', () => {
    fc.assert(
      fc.property(fc.constantFrom(...DRAFTS), box, fc.constantFrom(...EDGES), (level, wanted, edge) => {
        const part = within(level, wanted) ?? boundsOf(level);
        expect(contents(paste(level, copy(level, part), part))).toEqual(contents(level));
        expect(contents(grow(grow(level, edge, 7), edge, -7))).toEqual(contents(level));
      }),
      { numRuns: 40 },
    );
  });

  it('move a part with all that stands in it', () => {
    const { rest, clip } = lift(place(EMPTY, 'thorn', { x: 6, y: 3 }).level, {
      x: 2,
      y: FLOOR - 2,
      width: 6,
      height: 3,
    });
    const moved = paste(rest, clip, { x: 10, y: 4 });
    expect([moved.start, moved.pieces]).toMatchObject([{ x: 11, y: 5 }, [{ x: 14.5, y: 6 }]]);
    expect([moved.tiles[6].slice(9, 17), moved.tiles[FLOOR].slice(1, 9)]).toEqual(['.######.', '#......#']);
  });

  it('keep what stands on the ground there, as the ground changes', () => {
    const { level } = place(EMPTY, 'walker', { x: 20, y: 3 });
    expect(level.pieces).toMatchObject([{ x: 20.5, y: FLOOR, reach: 2.5 }]);
    expect(rock(level, 0, FLOOR - 2, 36, 2)).toMatchObject({ start: { y: FLOOR - 3 }, pieces: [{ y: FLOOR - 2 }] });
    expect(dig(level, 0, FLOOR, 36, 1)).toMatchObject({ goal: { y: FLOOR }, pieces: [{ y: FLOOR + 1 }] });
    expect(rock(level, 22, FLOOR - 1, 1, 1).pieces).toMatchObject([{ x: 19.75, reach: 1.75 }]);
    expect(place(dig(EMPTY, 10, 0, 3, 20), 'walker', { x: 11, y: 3 })).toBeUndefined();
  });

  it('keep a walker’s speed when its patrol is dragged, and begin a track that is drawn leftward at its right', () => {
    const speedOf = ({ reach, period }) => reach / (period / 2 - EMPTY.rules.warningTicks);
    const [walker] = place(EMPTY, 'walker', { x: 20, y: 3 }).level.pieces;
    const longer = handlesOf(EMPTY, walker)[1].to({ x: 30, y: 0 });
    expect([longer.x - longer.reach, longer.x + longer.reach]).toEqual([18, 30.5]);
    expect(speedOf(longer)).toBeCloseTo(speedOf(walker), 3);

    const [ferry] = place(EMPTY, 'moving', { x: 20, y: 8 }).level.pieces;
    const pieces = [handlesOf(EMPTY, ferry)[0].to({ x: 12, y: 5 })];
    expect(pieces).toMatchObject([{ x: 11, y: 5, dx: 8, dy: 3 }]);
    expect(new PlatformerRound({ ...EMPTY, pieces }).view().platforms[0].box).toMatchObject({ x: ferry.x, y: ferry.y });
  });

  it('erase to the back wall indoors, and to the sky outside', () => {
    const indoors = paint(EMPTY, tilesIn({ x: 0, y: 0, width: 10, height: 20 }), TILE.backdrop);
    expect(dig(indoors, 8, FLOOR, 4, 1).tiles[FLOOR].slice(7, 13)).toBe('#::..#');
  });
});
