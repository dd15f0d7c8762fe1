// How gateways and addressed keys are written.
import type { Address } from './run-result.ts';

/** @param number Counts from 1. */
export function gatewayAddress(subChord: string, number: number): Address {
  return `${subChord}#${number}`;
}

export function parseGateway(address: string): { subChord: string; number: number } | null {
  const parts = /^(?<subChord>.+)#(?<number>[1-9]\d*)$/s.exec(address)?.groups;
  return parts ? { subChord: parts.subChord, number: Number(parts.number) } : null;
}

export function addressedKey(home: string, name: string): string {
  return `${home}/${name}`;
}

/** The sub-chord that a key such as `Cairo/valve` names; null for a key that names none. */
export function homeNamedBy(key: string): string | null {
  const slash = key.lastIndexOf('/');
  return slash < 0 ? null : key.slice(0, slash);
}
