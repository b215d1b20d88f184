import type { ReadonlySignal } from '@preact/signals';
import { type LinkParameters, mendLink, parametersOf, writeLink } from '../core/links.ts';
import type { PartialTuning } from '../core/tuning/tuning.ts';
import type { AddressBar, LevelRecipe } from './ports.ts';

const textOf = (tuning: PartialTuning = {}): string | undefined =>
  Object.keys(tuning).length > 0 ? JSON.stringify(tuning) : undefined;

/** The page's own address, and links to this site. */
export class Address {
  constructor(
    private readonly bar: AddressBar,
    private readonly tuning: ReadonlySignal<PartialTuning>,
    private readonly overlayOpen: ReadonlySignal<boolean>,
  ) {}

  /** Without what a chat may have added. */
  get url(): URL {
    return new URL(mendLink(this.bar.read()));
  }

  /** Those of the query and of the fragment. */
  get parameters(): URLSearchParams {
    return parametersOf(this.bar.read());
  }

  /** What is long goes in the fragment, where no server's limit on length applies. */
  link(parameters: LinkParameters = {}, tuning?: PartialTuning, fragment: LinkParameters = {}): string {
    const { url } = this;
    url.search = url.hash = '';
    return writeLink(url.href, parameters, { ...fragment, tuning: textOf(tuning) });
  }

  /** A tuning that made this level alone, such as a stop's twist, makes only this level for the friend too. */
  linkToLevel({ game, seed, difficulty, world, by, tuning }: LevelRecipe): string {
    const parameters = { game, seed, difficulty, world, by };
    const isInForce = textOf(tuning) === textOf(this.tuning.peek());
    return isInForce ? this.link(parameters, tuning) : this.link(parameters, {}, { twist: textOf(tuning) });
  }

  /** Keeps the address such that a reload carries on from here. */
  show(parameters: LinkParameters = {}): void {
    this.bar.replace(this.link({ ...parameters, debug: this.overlayOpen.peek() ? 1 : undefined }, this.tuning.peek()));
  }
}
