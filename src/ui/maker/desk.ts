import { batch, computed, signal } from '@preact/signals';
import { createContext } from 'preact';
import { useContext } from 'preact/hooks';
import type { Maker } from '../../app/maker/maker.ts';
import { boundsOf } from '../../core/games/platformer/maker/draft.ts';
import { handlesOf } from '../../core/games/platformer/maker/handles.ts';
import type { Clip } from '../../core/games/platformer/maker/selection.ts';
import { isPiece, itemOf, type Thing } from '../../core/games/platformer/maker/things.ts';
import type { Format3Level } from '../../core/games/platformer/stored/level.ts';
import type { Box, Point } from '../../core/numbers.ts';
import { ITEMS, type Item } from './items.ts';
import { View } from './view.ts';

export type Tool = 'draw' | 'rectangle' | 'erase' | 'select' | 'pan';

/** A part that was just pasted or moved, and the level under it. Dragging it on harms nothing that it has passed over. */
export interface Floating {
  readonly rest: Format3Level;
  readonly clip: Clip;
  /** It floats only for as long as this is the level. */
  readonly level: Format3Level;
}

/** What the author has in hand, none of which is part of the level: the tool, the selection and the view. */
export class Desk {
  readonly tool = signal<Tool>('draw');
  readonly item = signal<Item>(ITEMS[0]);
  /** At most one of these two is selected. */
  readonly thing = signal<Thing | undefined>(undefined);
  readonly box = signal<Box | undefined>(undefined);
  readonly clipboard = signal<Clip | undefined>(undefined);
  floating?: Floating;
  /** Where the mouse, the last touch or the keys' cursor is, in tiles. */
  readonly pointer = signal<Point | undefined>(undefined);
  /** The next press says where to play from. */
  readonly isChoosingStart = signal(false);
  /** Which of the five difficulties a filling is asked to have. */
  readonly fillStep = signal(1);
  readonly showsRoute = signal(true);
  readonly panel = signal<'new' | 'world' | 'keys' | 'share' | undefined>(undefined);
  /** The piece of art that stands for each piece, once the looks have loaded. */
  readonly pictures = signal<Partial<Record<string, string>>>({});
  readonly view = new View(() => boundsOf(this.maker.level.value));

  readonly selected = computed(() => this.thing.value && itemOf(this.maker.shown.value, this.thing.value));
  readonly handles = computed(() => {
    const item = this.selected.value;
    return item && isPiece(item) ? handlesOf(this.maker.shown.value, item) : [];
  });

  constructor(readonly maker: Maker) {}

  select(what?: Thing | Box): void {
    batch(() => {
      this.thing.value = what && 'list' in what ? what : undefined;
      this.box.value = what && 'width' in what ? what : undefined;
    });
  }

  take(tool: Tool): void {
    this.tool.value = tool;
    this.isChoosingStart.value = false;
    if (tool === 'rectangle' && !('tile' in this.item.peek())) this.item.value = ITEMS[0];
    if (tool !== 'select' && tool !== 'pan') this.select();
  }

  choose(item: Item): void {
    this.item.value = item;
    this.take(this.tool.peek() === 'rectangle' && 'tile' in item ? 'rectangle' : 'draw');
  }

  /** Undo or redo. */
  go(by: 1 | -1): void {
    batch(() => {
      this.select();
      this.maker.history.go(by);
    });
  }

  pictureOf(item: Item): string | undefined {
    return item.picture ?? ('what' in item ? this.pictures.value[item.what] : undefined);
  }
}

export const DeskContext = createContext<Desk | undefined>(undefined);

export function useDesk(): Desk {
  return useContext(DeskContext) as Desk;
}
