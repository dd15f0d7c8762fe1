// Who is in a run: the journal's index, which is read whole.
import type { Address } from '../../chord/ring.ts';
import { hexOf, Identities, type Identity } from '../identities.ts';
import type { Archive } from '../moment/archive.ts';
import { INDEX, INDEX_SHELF, ONLY } from './format.ts';
import type { Shelf } from './shelf.ts';

type IdentityCode = [address: Address, id: string | null, temporary: 0 | 1, label: string | null];

export interface Index {
  /** In the order of their numbers. */
  readonly addresses: readonly Address[];
  readonly identities: Identities;
}

export function writeIndex(shelf: Shelf, { addresses, identities }: Index): void {
  const codes = identities.entries().map(([address, { id, temporary, label }]): IdentityCode => {
    return [address, id === undefined ? null : hexOf(id), temporary ? 1 : 0, label ?? null];
  });
  shelf.write(ONLY, INDEX.addresses, addresses);
  if (codes.length > 0) shelf.write(ONLY, INDEX.identities, codes);
}

export function readIndex(archive: Archive): Index {
  const fields = archive.fieldsAt(INDEX_SHELF, ONLY, Infinity);
  const identities = new Identities();
  for (const code of fields.get<IdentityCode[]>(INDEX.identities) ?? []) {
    identities.set(code[0], identityOf(code));
  }
  return { addresses: fields.get<Address[]>(INDEX.addresses) ?? [], identities };
}

function identityOf([, id, temporary, label]: IdentityCode): Identity {
  return {
    temporary: temporary === 1,
    ...(id === null ? {} : { id: BigInt(`0x${id}`) }),
    ...(label === null ? {} : { label }),
  };
}
