// A reference says that one node provides one object. All those of an object lie at its place.
import { type Id, SHA1_SPACE } from '../../../chord/identifiers.ts';
import type { Key } from '../../../chord/messages.ts';
import type { Address } from '../../../chord/ring.ts';
import { addressedKey } from '../../names.ts';

const REFERENCE = /^(?<object>.+\/object-\d+)@[\d.]+$/s;

/** Such as `Town/object-7`, by which it can be looked up from anywhere. */
export function objectName(subChord: string, number: number): string {
  return addressedKey(subChord, `object-${number}`);
}

/** Such as `Town/object-7@3.2`, for the node `Town#3.2`. */
export function referenceKey(object: Key, provider: Address): Key {
  return { id: object.id, name: `${object.name}@${provider.slice(provider.lastIndexOf('#') + 1)}` };
}

export function placeOfKey(name: string): Id {
  return SHA1_SPACE.hash(REFERENCE.exec(name)?.groups?.object ?? name);
}

export function isReferenceTo(object: string, name: string): boolean {
  return name.startsWith(`${object}@`);
}
