/** Union-find over the numbers below `count`, with union by size and path halving. */
export class DisjointSets {
  /** A member's parent, or for a root the size of its set, negated. */
  private readonly links: Int32Array;

  constructor(count: number) {
    this.links = new Int32Array(count).fill(-1);
  }

  rootOf(member: number): number {
    const { links } = this;
    let at = member;
    while (links[at] >= 0) {
      if (links[links[at]] >= 0) links[at] = links[links[at]];
      at = links[at];
    }
    return at;
  }

  /** Whether they were apart. */
  join(one: number, other: number): boolean {
    const { links } = this;
    const a = this.rootOf(one);
    const b = this.rootOf(other);
    if (a === b) return false;
    const larger = links[a] <= links[b] ? a : b;
    const smaller = a + b - larger;
    links[larger] += links[smaller];
    links[smaller] = larger;
    return true;
  }

  separateAll(): void {
    this.links.fill(-1);
  }
}
