// The server's catalogues, and the upload that is under way. Both outlast the form.
import { batch, signal } from '@preact/signals';
import type { CatalogueView } from '../../../server/api/routes/planning/catalogue-view.ts';
import { messageOf } from '../../../server/common/errors.ts';
import { DAY_MS, HOUR_MS } from '../../../server/common/time.ts';
import { apiUrl, callApi } from '../../state/api.ts';
import { Remote } from '../../state/remote.ts';
import { dateAndClockOf } from '../../state/time-text.ts';
import type { Draft } from './draft.ts';
import { editDraft } from './plan-state.ts';

export interface Upload {
  readonly file: File;
  readonly name: string;
  readonly acceptBadChecksums: boolean;
}

export const catalogues = new Remote<{ catalogues: readonly CatalogueView[] }>();
/** Null once it has succeeded. It has no error while it is under way. */
export const upload = signal<(Upload & { readonly error: string | null }) | null>(null);

export function refreshCatalogues(): void {
  catalogues.ask(apiUrl('/catalogues'));
  catalogues.askAgain();
}

export function cataloguePath(name: string): string {
  return `/catalogues/${encodeURIComponent(name)}`;
}

export function findCatalogue(
  all: readonly CatalogueView[],
  wanted: string | null,
): CatalogueView | undefined {
  const folded = wanted?.toLowerCase();
  return all.find(({ name, fileName }) =>
    [name, fileName].some((it) => it.toLowerCase() === folded),
  );
}

/** Null goes back to the source's satellites, or to the default. */
export function chooseCatalogue(catalogue: string | null): void {
  editDraft({ hasSatellites: true, catalogue, choice: undefined, givenChoice: null });
}

/** The hour at which a catalogue's elements are at their best. */
export function startToSuit(medianEpoch: string): string {
  const hourMs = Math.round(Date.parse(medianEpoch) / HOUR_MS) * HOUR_MS;
  return dateAndClockOf(hourMs).replace(/:00$/, '');
}

/** How far a run's farther end is from a catalogue's elements. */
export function daysFromElements(medianEpoch: string, startMs: number, durationMs: number): number {
  const epochMs = Date.parse(medianEpoch);
  return Math.max(startMs + durationMs - epochMs, epochMs - startMs) / DAY_MS;
}

/** Fills in what the user has left to the form. */
export function withDefaults(draft: Draft, all: readonly CatalogueView[]): Draft {
  const [largest] = all
    .filter(({ kind }) => kind === 'bundled')
    .sort((a, b) => b.satelliteCount - a.satelliteCount);
  const isOpen = draft.catalogue === null && draft.givenConstellation === null;
  const chosen = isOpen ? largest : findCatalogue(all, draft.catalogue);
  if (!chosen) return draft;

  return {
    ...draft,
    catalogue: chosen.name,
    start: draft.start ?? startToSuit(chosen.medianEpoch),
  };
}

export async function sendUpload(wanted: Upload): Promise<void> {
  const { file, name, acceptBadChecksums } = wanted;
  upload.value = { ...wanted, error: null };

  try {
    const url = apiUrl('/catalogues', { name, acceptBadChecksums: String(acceptBadChecksums) });
    const headers = { 'Content-Type': 'application/octet-stream' };
    const added = await callApi<CatalogueView>(url, { method: 'POST', headers, body: file });
    batch(() => {
      catalogues.answer.value = { catalogues: [...allBut(added.name), added] };
      chooseCatalogue(added.name);
      upload.value = null;
    });
  } catch (error) {
    upload.value = { ...wanted, error: messageOf(error) };
    refreshCatalogues();
  }
}

export async function deleteUpload(name: string): Promise<void> {
  await callApi(apiUrl(cataloguePath(name)), { method: 'DELETE' });
  batch(() => {
    catalogues.answer.value = { catalogues: allBut(name) };
    chooseCatalogue(null);
  });
}

function allBut(unwanted: string): CatalogueView[] {
  return catalogues.answer.value?.catalogues.filter(({ name }) => name !== unwanted) ?? [];
}
