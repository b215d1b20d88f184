import type { VNode } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import { describeNoRoute } from '../../core/design/wording.ts';
import { zipOfMap } from '../../core/formats/export.ts';
import type { NoRoute } from '../../core/games/design.ts';
import type { Level } from '../../core/games/level.ts';
import { gameOf } from '../../core/games/registry.ts';
import { PALETTE } from '../../core/palette.ts';
import { download } from '../../storage/files.ts';
import { FileButton } from '../file-button.tsx';
import { Action, Choice } from './controls.tsx';
import { Cross, DiagramPicture } from './diagram.tsx';
import { Legend } from './legend.tsx';
import { attempt } from './message.ts';
import { useWorkbench } from './workbench.ts';

const REACHED = '#fbd98a';

function downloadMap(level: Level): string {
  download(`${level.game}-map.zip`, zipOfMap(level.game, gameOf(level.game).exporters.tiled(level)), 'application/zip');
  return `Unpack ${level.game}-map.zip, and open ${level.game}.tmj in Tiled.`;
}

function SearchPicture({ noRoute: { diagram, reached, at } }: { readonly noRoute: NoRoute }): VNode {
  const stop = useRef<SVGCircleElement>(null);
  useEffect(() => stop.current?.scrollIntoView({ block: 'nearest', inline: 'center' }), [at]);
  const squares = reached.map(({ x, y }) => `M${x} ${y}h0.01`).join('');
  const under = <path d={squares} stroke={REACHED} stroke-width={diagram.spot} stroke-linecap="square" />;
  return (
    <>
      <DiagramPicture diagram={diagram} label="How far the search got" under={under}>
        <circle
          ref={stop}
          cx={at.x}
          cy={at.y}
          r={1.2 * diagram.spot}
          fill="none"
          stroke={PALETTE.hero}
          stroke-width={0.3 * diagram.spot}
        />
        <Cross at={at} size={0.35 * diagram.spot} />
      </DiagramPicture>
      <Legend
        entries={[
          ['circle', PALETTE.safe, 'start'],
          ['circle', PALETTE.goal, 'goal'],
          ['circle', REACHED, 'reached'],
          ['ring', PALETTE.hero, 'stopped here'],
        ]}
      />
    </>
  );
}

/** For what the file's characters or classes mean, where that was not understood. */
function LegendField(): VNode {
  const { mapImport } = useWorkbench();
  const readAgain = (): Promise<void> =>
    mapImport.open(mapImport.files.value, mapImport.last.value?.proof.among?.index);
  return (
    <div class="overlay-row">
      <input
        type="text"
        class="overlay-grow"
        aria-label="Legend"
        placeholder="A legend, such as slime=walker, Q=rock"
        value={mapImport.legend.value}
        onInput={({ currentTarget }) => {
          mapImport.legend.value = currentTarget.value;
        }}
        onKeyDown={({ key, isComposing }) => key === 'Enter' && !isComposing && attempt(readAgain)}
      />
      <Action label="Read again" run={readAgain} />
    </div>
  );
}

/** The way out to a map editor and back. */
export function TiledPanel(): VNode {
  const { designer, mapImport } = useWorkbench();
  const level = designer.level.value;
  const { name, proof } = mapImport.last.value ?? {};
  const isOnStage = proof && 'level' in proof && proof.level === level;
  const noRoute = proof && 'noRoute' in proof ? proof.noRoute : undefined;
  const { tiled, isDrawn } = gameOf(designer.game.value).design;
  const [files, among] = [mapImport.files.value, proof?.among];
  const comesBack = isDrawn || tiled !== undefined;
  return (
    <>
      <h3>Edit in Tiled</h3>
      <div class="overlay-row overlay-wrap">
        <Action label="Download the map" disabled={!level} run={() => level && downloadMap(level)} />
        <FileButton label="Open a map…" multiple onFile={(...files) => attempt(() => mapImport.open(files))} />
        <small>or drop one here, with its tilesets</small>
      </div>
      {!comesBack && <p>This game’s maps cannot be read back, but its level files can.</p>}
      {files.length > 0 && (!proof || proof.notes.length > 0 || mapImport.legend.value !== '') && <LegendField />}
      {among && (
        <Choice
          label="Level of the file"
          value={String(among.index)}
          options={[...among.titles.keys()].map(String)}
          nameOf={(index) => among.titles[Number(index)]}
          set={(index) => mapImport.open(files, Number(index))}
        />
      )}
      <div role="status" class="overlay-stack">
        {mapImport.proving.value && <p class="overlay-why">Proving {mapImport.proving.value}…</p>}
        {isOnStage && (
          <p class="overlay-why">
            {name} is proven, and rated {level.rating.toFixed(2)}.
          </p>
        )}
        {noRoute && (
          <p class="overlay-why overlay-warning">
            {name}: {describeNoRoute(noRoute)}
          </p>
        )}
      </div>
      {noRoute && <SearchPicture noRoute={noRoute} />}
      {(isOnStage || noRoute) && proof?.notes.map((note) => <p key={note}>{note}</p>)}
    </>
  );
}
