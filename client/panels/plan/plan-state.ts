// What the Plan view remembers while it is closed, and from one run to the next.
import { batch, signal } from '@preact/signals';
import type { WrittenScenario } from '../../../server/api/routes/planning/template.ts';
import { type Draft, draftOf, EMPTY_DRAFT } from './draft.ts';

export type Page = 'runs' | 'bundled' | 'new';

export const page = signal<Page>('runs');
export const draft = signal<Draft>(EMPTY_DRAFT);
/** The draft that the present one replaced, so that a slip loses nothing. */
export const earlierDraft = signal<Draft | null>(null);

export function editDraft(changes: Partial<Draft>): void {
  draft.value = { ...draft.value, ...changes };
}

export function replaceDraft(next: Draft): void {
  batch(() => {
    earlierDraft.value = draft.value === EMPTY_DRAFT ? null : draft.value;
    draft.value = next;
    page.value = 'new';
  });
}

export function startFrom(scenario: WrittenScenario): void {
  replaceDraft(draftOf(scenario));
}
