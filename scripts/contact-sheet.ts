// Redraws a sheet of levels for each world, and one of abilities, in docs/images:
// `node scripts/run.js scripts/contact-sheet.ts [WORLD… | abilities]`.
import { writeFile } from '../src/cli/files.ts';
import { contactSheet } from '../src/core/formats/contact-sheet.ts';
import { type Markup, svg, tag } from '../src/core/formats/markup.ts';
import { ABILITY_SETTINGS } from '../src/core/games/platformer/abilities/names.ts';
import { TILE_PIXELS, toSvg } from '../src/core/games/platformer/export/svg.ts';
import { toFormat3 } from '../src/core/games/platformer/stored/convert.ts';
import { type PlatformerLevel, WORLD_NAMES } from '../src/core/games/platformer/stored/level.ts';
import { PALETTE } from '../src/core/palette.ts';
import { generate } from '../src/index.ts';

const LEVELS = 12;
/** On a page of the manual, a sheet of this width can still be read. */
const SHEET_PIXELS = 2500;
const DIFFICULTY = 0.5;
const CAPTION = { height: 96, leastWidth: 440, letterWidth: 11 };
const SHAFT_TILES = 6;

/** A dashed frame round the set piece: its areas, their tracks, and the shaft that leads to one. */
function frameOf({ setPiece, areas, arcs }: PlatformerLevel): Markup {
  const ids = setPiece?.areas ?? [];
  // A set piece of one still area is the way there: a chain of springs, a chimney or a well.
  const isBare = ids.length === 1 && areas[ids[0]].hazards.every(({ kind }) => kind !== 'moving');
  const shaftRows = arcs
    .filter(({ to, via }) => ids[0] === to && via !== undefined && isBare)
    .map(({ from }) => areas[from].floor[0]);
  const framed = ids.map((id) => ({
    ...areas[id],
    track: areas[id].hazards.find((hazard) => 'dx' in hazard) ?? { dx: 0, dy: 0 },
  }));
  const margin = shaftRows.length > 0 ? SHAFT_TILES : 1;
  const columns = framed.flatMap(({ box, track }) => [box.x - margin, box.x + box.width + track.dx + margin]);
  const grounds = [...shaftRows, ...framed.flatMap(({ floor, track }) => [...floor, floor[0] + track.dy])];
  const rows = grounds.flatMap((row) => [row - 6, row + 3]);
  const [[x, right], [y, bottom]] = [columns, rows].map((all) =>
    [Math.min(...all), Math.max(...all)].map((at) => at * TILE_PIXELS),
  );
  const line = { fill: 'none', stroke: PALETTE.hero, 'stroke-width': 3, 'stroke-dasharray': '10 7' };
  return tag('rect', { x, y, width: right - x, height: bottom - y, rx: 12, ...line });
}

function captioned(level: PlatformerLevel): string {
  const { seed, outline, motif, setPiece, tiles } = level;
  const rooms = level.areas.flatMap(({ room }) => room?.name ?? []).join(', ');
  const width = Math.max(CAPTION.leastWidth, CAPTION.letterWidth * rooms.length, tiles[0].length * TILE_PIXELS);
  const top = tiles.length * TILE_PIXELS;
  const title = `${seed}. ${toFormat3(level).abilities?.join(', ') ?? setPiece?.name}`;
  const caption = [
    tag('rect', { y: top, width, height: CAPTION.height - 16, fill: PALETTE.paper }),
    tag('text', { x: 12, y: top + 34, 'font-size': 28, 'font-weight': 'bold', fill: PALETTE.ink }, title),
    tag('text', { x: 12, y: top + 66, 'font-size': 20, fill: PALETTE.ink }, rooms || `${outline}; ${motif}`),
  ];
  const page = svg({ width, height: top + CAPTION.height, title }, caption, rooms ? [] : frameOf(level)).toString();
  return page.replace('</title>', () => `</title>${toSvg(level, { solution: rooms !== '' })}`);
}

const chosen = process.argv.slice(2);
for (const world of WORLD_NAMES.filter((name) => chosen.length === 0 || chosen.includes(name))) {
  const levels = Array.from({ length: LEVELS }, (_, at) =>
    generate('platformer', { seed: at + 1, difficulty: DIFFICULTY, world }),
  );
  writeFile(`docs/images/sheet-${world}.svg`, `${contactSheet(levels.map(captioned), SHEET_PIXELS)}\n`);
}
if (chosen.length === 0 || chosen.includes('abilities')) {
  const settings = [...ABILITY_SETTINGS.slice(1), ...ABILITY_SETTINGS.slice(1, 4)];
  const levels = settings.map((abilities, at) =>
    generate('platformer', {
      seed: at + 1,
      world: WORLD_NAMES[at % WORLD_NAMES.length],
      tuning: { platformer: { abilities } },
    }),
  );
  writeFile('docs/images/sheet-abilities.svg', `${contactSheet(levels.map(captioned), SHEET_PIXELS)}\n`);
}
