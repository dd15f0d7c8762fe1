// How gateways and addressed keys are written.
import type { Address } from './run-result.ts';

const GATEWAY = /^(?<subChord>.+)#(?<number>[1-9]\d*)(?:\.(?<life>[2-9]|[1-9]\d+))?$/s;

/** Both numbers count from 1. */
export interface GatewayName {
  readonly subChord: string;
  readonly number: number;
  /** One that is replaced, or takes a new id, is a new node: Cairo#3 becomes Cairo#3.2. */
  readonly life: number;
}

export function gatewayAddress(subChord: string, number: number, life = 1): Address {
  return life === 1 ? `${subChord}#${number}` : `${subChord}#${number}.${life}`;
}

/** So many of a sub-chord's gateways, as they are at the start. */
export function gatewayAddresses(subChord: string, count: number, first = 1): Address[] {
  return Array.from({ length: count }, (_, index) => gatewayAddress(subChord, first + index));
}

export function parseGateway(address: string): GatewayName | null {
  const parts = GATEWAY.exec(address)?.groups;
  if (!parts) return null;
  return { subChord: parts.subChord, number: Number(parts.number), life: Number(parts.life ?? 1) };
}

/** A gateway's index in its sub-chord, which is the same in all its lives. */
export function slotOf(gateway: Address): number {
  return Number.parseInt(gateway.slice(gateway.lastIndexOf('#') + 1), 10) - 1;
}

export function addressedKey(home: string, name: string): string {
  return `${home}/${name}`;
}

/** The sub-chord that a key such as `Cairo/valve` names; null for a key that names none. */
export function homeNamedBy(key: string): string | null {
  const slash = key.lastIndexOf('/');
  return slash < 0 ? null : key.slice(0, slash);
}
