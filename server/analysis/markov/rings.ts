// The three ways to name a ring: by its ids, by its size, or as part of a recorded run.
import { type Id, IdSpace, SHA1_SPACE } from '../../chord/identifiers.ts';
import { InputError } from '../../common/errors.ts';
import { quote } from '../../common/schema-problem.ts';
import type { Identities } from '../../twin/identities.ts';
import type { RingLink } from '../../twin/run-result.ts';
import { LIMITS } from './limits.ts';

const ID_TEXT = /^(\d{1,60}|0x[0-9a-f]{1,60})$/i;

interface NamedNode {
  readonly node: string;
  readonly id: Id;
}

export interface NamedRing {
  readonly bits: number;
  /** In rising order of id, and at least one. */
  readonly nodes: readonly NamedNode[];
}

function ringOf(nodes: readonly NamedNode[], bits: number, place: string): NamedRing {
  if (nodes.length > LIMITS.nodes) {
    throw new InputError(`${place}: ${nodes.length} nodes are more than ${LIMITS.nodes}`);
  }
  return { bits, nodes: nodes.toSorted((first, second) => (first.id < second.id ? -1 : 1)) };
}

/** @param place The option or parameter that the text came from. */
export function ringOfIds(text: string, bits: number, place: string): NamedRing {
  const ids = new Set<Id>();
  for (const word of text.split(',').map((each) => each.trim())) {
    if (!ID_TEXT.test(word)) {
      const expected = 'give whole numbers between commas, such as 0,1,3 or 0x2a';
      throw new InputError(`${place}: ${quote(word)} is not an id; ${expected}`);
    }
    const id = BigInt(word);
    if (id >> BigInt(bits) > 0n) {
      throw new InputError(`${place}: ${word} does not fit into ${bits} bits`);
    }
    if (ids.has(id)) throw new InputError(`${place}: ${word} is given twice`);
    ids.add(id);
  }
  return ringOf(
    Array.from(ids, (id) => ({ node: String(id), id })),
    bits,
    place,
  );
}

/** Different ids, in the order drawn. There must be room for them. */
export function drawIds(count: number, space: IdSpace, seed: number | string): Id[] {
  const ids = new Set<Id>();
  for (let draw = 0; ids.size < count; draw++) ids.add(space.hash(`${seed} ${draw}`));
  return [...ids];
}

export function drawnRing(count: number, bits: number, seed: number, place: string): NamedRing {
  if (count > 2 ** bits) {
    throw new InputError(`${place}: ${bits} bits have room for ${2 ** bits} nodes, not ${count}`);
  }
  const ids = drawIds(count, new IdSpace(bits), seed);
  return ringOf(
    ids.map((id, index) => ({ node: `node-${index + 1}`, id })),
    bits,
    place,
  );
}

interface RecordedRings {
  readonly identities: Identities;
  ringLinksAt(timeMs: number): RingLink[];
}

/** Whoever is on it at that time. @param subChord Null for the main chord. */
export function recordedRing(
  recording: RecordedRings,
  { subChord, timeMs }: { readonly subChord: string | null; readonly timeMs: number },
  place: string,
): NamedRing {
  const nodes = recording
    .ringLinksAt(timeMs)
    .filter((link) => link.subChord === subChord)
    .map(({ node }) => ({ node, id: recording.identities.idOf(node) }));

  if (nodes.length > 0) return ringOf(nodes, SHA1_SPACE.bits, place);
  throw new InputError(
    subChord === null
      ? `${place}: no satellite is on the main chord at that time; name a sub-chord`
      : `${place}: no node is on the ring of ${quote(subChord)} at that time`,
  );
}
