import type { ButtonHTMLAttributes, VNode } from 'preact';

/** Strokes in a square of 24. */
const ICONS = {
  back: 'M14 5l-7 7 7 7',
  undo: 'M8 5L3 10l5 5M3 10h11a5.5 5 0 0 1 0 10h-3',
  redo: 'M16 5l5 5-5 5M21 10H10a5.5 5 0 0 0 0 10h3',
  new: 'M6 3h8l5 5v13H6zM12.5 11v6m-3-3h6',
  world: 'M3 19l6-10 4 6 3-4 5 8zM17 5.5h.01',
  levels: 'M3 6h6l2 3h10v11H3z',
  share: 'M12 15V3M8 7l4-4 4 4M5 12v9h14v-9',
  keys: 'M2 6h20v12H2zM6 10h.01M10 10h.01M14 10h.01M18 10h.01M8 14h8',
  play: 'M7 4l13 8-13 8z',
  here: 'M12 22s-8-7-8-12a8 8 0 0 1 16 0c0 5-8 12-8 12zM10.5 7.5l4 2.5-4 2.5z',
  draw: 'M4 20l1-5L16 4l4 4L9 19zM13.5 6.5l4 4',
  rectangle: 'M4 6h16v12H4z',
  erase: 'M9 20l-6-6L13 4l8 8-8 8zM8 9l8 8M13 20h8',
  select: 'M4 8V4h4m8 0h4v4m0 8v4h-4m-8 0H4v-4M12 4h.01M12 20h.01M4 12h.01M20 12h.01',
  pan: 'M12 2v20M2 12h20M9 5l3-3 3 3M9 19l3 3 3-3M5 9l-3 3 3 3M19 9l3 3-3 3',
  plus: 'M12 5v14M5 12h14',
  minus: 'M5 12h14',
  all: 'M4 9V4h5m6 0h5v5m0 6v5h-5m-6 0H4v-5',
  route: 'M3 19c2-16 8-16 9-3 2-9 7-9 9 3',
  proven: 'M5 13l5 5 9-11',
  'no-route': 'M6 6l12 12M18 6L6 18',
  unknown: 'M8 8a4 4 0 1 1 5 4c-1 .5-1 1-1 3M12 20h.01',
  checking: 'M5 12h.01M12 12h.01M19 12h.01',
};

export type IconName = keyof typeof ICONS;

export function Icon({ name }: { readonly name: IconName }): VNode {
  return (
    <svg class="maker-icon" viewBox="0 0 24 24" aria-hidden="true">
      <path d={ICONS[name]} />
    </svg>
  );
}

interface Props extends ButtonHTMLAttributes<HTMLButtonElement> {
  readonly icon: IconName;
  readonly label: string;
  /** The key that does the same. */
  readonly shortcut?: string;
  /** Its label is only read out, and shown on pointing. */
  readonly isBare?: boolean;
}

export function IconButton({ icon, label, shortcut, isBare, class: kind = '', ...rest }: Props): VNode {
  const title = shortcut ? `${label} (${shortcut})` : isBare ? label : undefined;
  return (
    <button
      type="button"
      class={`maker-button ${kind}`}
      title={title}
      aria-label={isBare ? label : undefined}
      {...rest}
    >
      <Icon name={icon} />
      {!isBare && <span>{label}</span>}
    </button>
  );
}
