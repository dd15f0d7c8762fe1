import { useComputed } from '@preact/signals';
import { Fragment, type VNode } from 'preact';
import type { SubChordDescription } from '../../../server/api/stream/protocol.ts';
import { isGatewayDown } from '../../state/gateways.ts';
import { useWorkspace } from '../../state/workspace.ts';
import { SubChordLink } from '../parts/links.tsx';
import { countOf, SYSTEM_NAMES } from '../words.ts';

const EXPLANATIONS: Readonly<Record<SubChordDescription['system'], string | null>> = {
  wired: null,
  hybrid: 'Nodes come and go. Static ones hold the keys, and temporary ones only route.',
  lora: 'Sensor nodes on a LoRa radio, each placed on the ring by its MAC address.',
  mobile: 'Moving nodes on a multi-hop radio. One that takes a new ID gets a new address.',
};

function Uplink({ subChord }: { subChord: string }): VNode | null {
  const { run, timeMs, subChordRings } = useWorkspace().player;
  const uplink = useComputed(() => run.uplinkAt(subChord, timeMs.value));
  const isDown = useComputed(
    () => uplink.value !== null && isGatewayDown(subChordRings.value, subChord, uplink.value),
  );
  if (uplink.value === null || !run.hasSatellites) return null;

  const notes = [run.gatewayOf(uplink.value)?.node?.label, isDown.value && 'off the ring'];
  return (
    <>
      <dt title="The only gateway with a link to the sky">Uplink gateway</dt>
      <dd>{[uplink.value, ...notes].filter(Boolean).join(' · ')}</dd>
    </>
  );
}

/** What sets a sub-chord apart from a wired ring on its own. */
export function SystemFacts({ site }: { site: SubChordDescription }): VNode | null {
  const { subChords } = useWorkspace().player.run.description;
  const { name, system, uplinks } = site;
  const sharings = subChords.flatMap((owner) =>
    owner.sharesWith
      .filter(({ subChord }) => owner === site || subChord === name)
      .map(({ subChord, gateways }) => ({
        key: JSON.stringify([owner.name, subChord]),
        words: `${countOf(gateways, 'gateway')} shared ${owner === site ? 'with' : 'by'}`,
        partner: owner === site ? subChord : owner.name,
      })),
  );
  if (system === 'wired' && uplinks.length + sharings.length === 0) return null;

  return (
    <div class="group">
      <dl class="facts">
        <dt>System</dt>
        <dd>{SYSTEM_NAMES[system]}</dd>
        <Uplink subChord={name} />
        {sharings.map(({ key, words, partner }) => (
          <Fragment key={key}>
            <dt>{words}</dt>
            <dd>
              <SubChordLink subChord={partner} />
            </dd>
          </Fragment>
        ))}
      </dl>
      {EXPLANATIONS[system] && <p class="explains">{EXPLANATIONS[system]}</p>}
    </div>
  );
}
