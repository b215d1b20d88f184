import { signal } from '@preact/signals';

/** More would cover a phone's screen. */
const MOST_UNDOS = 3;

export interface UndoOffer {
  readonly message: string;
  undo(): void;
}

/** What the player must be told, until they dismiss it. */
export class Notices {
  readonly messages = signal<readonly string[]>([]);
  readonly undos = signal<readonly UndoOffer[]>([]);

  add(message: string): void {
    if (!this.messages.peek().includes(message)) this.messages.value = [...this.messages.peek(), message];
  }

  dismiss(message: string): void {
    this.messages.value = this.messages.value.filter((other) => other !== message);
  }

  /** Call after destroying something. The message names all that went. The offer stands until a round is played. */
  offerUndo(message: string, undo: () => void): void {
    this.undos.value = [...this.undos.peek(), { message, undo }].slice(-MOST_UNDOS);
  }

  withdraw(offer: UndoOffer): void {
    this.undos.value = this.undos.peek().filter((other) => other !== offer);
  }
}
