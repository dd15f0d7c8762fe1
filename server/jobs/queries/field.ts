import type { Address } from '../../chord/ring.ts';
import { InputError } from '../../common/errors.ts';
import { quote } from '../../common/schema-problem.ts';
import { parseGateway, slotOf } from '../../twin/names.ts';
import { LANDMARK } from '../../twin/systems/mobile/positioning.ts';
import { type Position, walksOf } from '../../twin/systems/mobile/waypoints.ts';
import type { Moment } from '../moments.ts';
import { defineQuery } from '../query.ts';
import { openRecording } from '../recorded-history.ts';

interface Question extends Moment {
  readonly subChord: string;
}

interface FieldNode extends Position {
  readonly address: Address;
  readonly chordId: string;
  readonly successor: Address;
  readonly landmark: boolean;
}

export default defineQuery(import.meta.url, ({ runId, timeMs, subChord }: Question, store) => {
  const recording = openRecording(store, runId);
  const { scenario, identities } = recording;
  const settings = scenario.subChords.find(({ name }) => name === subChord);
  if (!settings?.mobile) throw new InputError(`subChord: ${quote(subChord)} is not mobile`);

  const walks = walksOf(settings.mobile, settings, scenario);
  const links = recording.ringLinksAt(timeMs).filter((link) => link.subChord === subChord);
  const nodes = links.flatMap(({ node, successor }): FieldNode[] => {
    if (successor === null || !parseGateway(node)) return [];
    const position = walks[slotOf(node)].positionAt(timeMs);
    const landmark = identities.labelOf(node) === LANDMARK;
    return [
      { address: node, chordId: identities.chordIdOf(node), successor, landmark, ...position },
    ];
  });

  const { sideM, rangeM } = settings.mobile;
  return { sideM, rangeM, nodes: nodes.sort((a, b) => (a.chordId < b.chordId ? -1 : 1)) };
});
