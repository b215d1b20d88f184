import type { Press } from './actions.ts';

const OWN = 'own';
/** These steer one hero, as a lone player may change between them. So does the first pad that is used. */
const OWN_DEVICES = ['keys-0', 'keys-1', 'touch'];
const WASD = 'keys-1';

/** Which device steers which hero. It outlives a round, so that all keep their heroes. */
export class Party {
  private members: string[] = [];
  private firstPad?: string;
  /** Whether the keys or the touch screen have steered the shared hero. */
  private handsOn = false;

  /** From 0, or −1 for a device that has not joined. */
  seatOf(device: string): number {
    return this.members.indexOf(this.shares(device) ? OWN : device);
  }

  /**
   * Seats the device of a press if there is room, and says whether that made a new player. WASD becomes a friend's when
   * its action key is pressed, and so does the first pad, unless it is all that has played.
   */
  join({ device, action }: Press, seats: number): boolean {
    const before = this.members.length;
    if (device.startsWith('pad')) this.firstPad ??= device;
    const splits = action === 'act' && (device === WASD || (device === this.firstPad && this.handsOn));
    const wanted = this.shares(device) ? [OWN, ...(splits ? [device] : [])] : [device];
    this.members = [...new Set([...this.members, ...wanted])].slice(0, seats);
    this.handsOn ||= OWN_DEVICES.includes(device);
    return this.members.length > before;
  }

  disband(): void {
    this.members = [];
    this.firstPad = undefined;
    this.handsOn = false;
  }

  private shares(device: string): boolean {
    return (OWN_DEVICES.includes(device) || device === this.firstPad) && !this.members.includes(device);
  }
}
