import type { Store } from '../../store/store.ts';
import { BUNDLED_SHELF, type NamedCatalogue, type Shelf } from '../../twin/run-input.ts';
import { recordedElementsOf, runNamedBy } from './recorded-elements.ts';

/** The bundled catalogues, the uploaded ones, and the elements of every run. */
export function shelfOf(store: Store): Shelf {
  return {
    find: (name) => BUNDLED_SHELF.find(name) ?? uploaded(name, store) ?? recorded(name, store),
    names: () => [...BUNDLED_SHELF.names(), ...store.catalogues.all().map(({ name }) => name)],
  };
}

function uploaded(name: string, { catalogues }: Store): NamedCatalogue | null {
  const upload = catalogues.find(name);
  const bytes = catalogues.bytesOf(name);
  if (!upload || !bytes) return null;
  const { acceptBadChecksums } = upload.survey;
  return { file: { name: upload.name, bytes }, acceptBadChecksums };
}

function recorded(name: string, store: Store): NamedCatalogue | null {
  const runId = runNamedBy(name);
  if (runId === null || store.statusOf(runId) === null) return null;

  const elements = recordedElementsOf(runId, store.input(runId));
  if (elements?.name !== name) return null;
  return { file: { name, bytes: Buffer.from(elements.text) }, acceptBadChecksums: false };
}
