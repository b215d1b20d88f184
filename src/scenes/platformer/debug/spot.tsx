import type { ComponentChildren, VNode } from 'preact';

/** The node that is pointed at, which the three maps share. */
export interface Pointing {
  readonly lit: number | undefined;
  light(node: number | undefined): void;
}

/** A node's place in one map. Pointing at it, or focusing a `focusable` one, lights the node in all three. */
export function Spot(props: Pointing & { node: number; focusable?: boolean; children: ComponentChildren }): VNode {
  const { node, lit, light, focusable, children } = props;
  const [on, off] = [() => light(node), () => light(undefined)];
  const byKeys = focusable && { tabindex: 0, 'aria-label': `Node ${node}`, onFocus: on, onBlur: off };
  return (
    <g
      class={lit === node ? 'spot lit' : 'spot'}
      data-node={node}
      onPointerEnter={on}
      // A finger leaves as soon as it lifts, so what it touched stays lit.
      onPointerLeave={({ pointerType }) => pointerType !== 'touch' && off()}
      {...byKeys}
    >
      {children}
    </g>
  );
}
