import { hash } from 'node:crypto';

/** SHA-1 as 40 hex digits: of a satellite's id in decimal, a gateway's address or a key's name. */
export function chordIdOf(name: string | number): string {
  return hash('sha1', String(name));
}
