import type { Author, Field, Shelf } from './shelf.ts';

/** A subject with few fields, whose values are simply kept for writing again. */
export class Register implements Author {
  readonly #shelf: Shelf;
  readonly #subject: number;
  readonly #values = new Map<Field, unknown>();

  constructor(shelf: Shelf, subject: number) {
    this.#shelf = shelf;
    this.#subject = subject;
    shelf.authors.add(this);
  }

  /** Null removes the field. */
  set(field: Field, value: unknown): void {
    if (value !== null) this.#values.set(field, value);
    else if (!this.#values.delete(field)) return;
    this.#shelf.write(this.#subject, field, value);
  }

  restate(): void {
    for (const [field, value] of this.#values) this.#shelf.write(this.#subject, field, value);
  }
}
