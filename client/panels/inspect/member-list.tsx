import { useComputed } from '@preact/signals';
import type { VNode } from 'preact';
import { useMemo, useRef, useState } from 'preact/hooks';
import type { NodeView } from '../../../server/api/node-view.ts';
import type { SubChordDescription } from '../../../server/api/stream/protocol.ts';
import { formatTime } from '../../../server/common/time.ts';
import { apiUrl } from '../../state/api.ts';
import { calmRingsOf } from '../../state/gateways.ts';
import { useRemote } from '../../state/remote.ts';
import { useWorkspace } from '../../state/workspace.ts';
import { Awaited } from '../parts/awaited.tsx';
import { NodeLink } from '../parts/links.tsx';
import { Mark, type MarkKind } from '../watch/mark.tsx';
import { SYSTEM_NAMES } from '../words.ts';
import { Fold } from './fold.tsx';
import { NodeRings } from './node-rings.tsx';
import { inRingOrder, isSought, type Member } from './ring-members.ts';

const PAGE_LENGTH = 50;
/** So few are read at a glance, and a filter would only take up room. */
const MOST_UNFILTERED = 20;
const SHOWN_DIGITS = 6;

type Standing = readonly [mark: MarkKind, words: string];

interface Props {
  readonly site: SubChordDescription;
  readonly servingId: number | null;
  readonly failedGateways: readonly string[];
}

function GatewayTables({ address, subChord }: { address: string; subChord: string }): VNode {
  const { player } = useWorkspace();
  const path = `/runs/${player.run.description.id}/nodes/${encodeURIComponent(address)}`;
  const url = apiUrl(path, { at: formatTime(player.askingMs.value) });
  const remote = useRemote<NodeView>(url, address);

  return (
    <div class="gateway-tables">
      <Awaited remote={remote} what="its tables">
        {(node) => (
          <>
            {node.system !== null && node.system !== 'wired' && (
              <p class="explains">
                {[SYSTEM_NAMES[node.system], node.label].filter(Boolean).join(' · ')}
              </p>
            )}
            <NodeRings node={node} openRing={subChord} />
          </>
        )}
      </Awaited>
    </div>
  );
}

function MemberRow(props: { member: Member; subChord: string; standing: Standing }): VNode {
  const { address, chordId, owner, label } = props.member;
  const [mark, words] = props.standing;
  const [isOpen, setIsOpen] = useState(false);

  return (
    <li>
      <div class="member">
        <Mark kind={mark} />
        {owner === null ? (
          <NodeLink node={address} />
        ) : (
          <button
            type="button"
            class="link one-line"
            title={address}
            aria-expanded={isOpen}
            onClick={() => setIsOpen(!isOpen)}
          >
            {address}
          </button>
        )}
        <span class={mark === 'failed' ? 'alarms' : 'aside'}>{words}</span>
        <code title={`Chord ID ${chordId}`}>{chordId.slice(0, SHOWN_DIGITS)}</code>
      </div>
      {label !== null && <p class="member-label one-line">{label}</p>}
      {isOpen && <GatewayTables address={address} subChord={props.subChord} />}
    </li>
  );
}

export function MemberList({ site, servingId, failedGateways }: Props): VNode {
  const { player } = useWorkspace();
  const [shownCount, setShownCount] = useState(PAGE_LENGTH);
  const [text, setText] = useState('');
  const isWired = site.system === 'wired';
  const rings = useMemo(() => (isWired ? player.subChordRings : calmRingsOf(player)), [player]);
  const ring = useComputed(() => rings.value.get(site.name)).value;
  const uplink = useComputed(() => player.run.uplinkAt(site.name, player.timeMs.value)).value;
  const guests = useComputed(() => {
    const ways = [...player.ways.value.values()];
    const merged = ways.filter(({ way, host }) => way === 'merged' && host === site.name);
    return JSON.stringify(merged.map(({ subChord }) => subChord));
  }).value;

  // A gateway that has failed is off the ring, but is listed in its place. Past and future lives are not.
  const known = useRef<readonly Member[]>([]);
  const members = useMemo(() => {
    const addresses = [
      ...(isWired ? site.gateways : []),
      ...failedGateways,
      ...(ring?.keys() ?? []),
    ];
    known.current = inRingOrder(player.run, addresses, known.current);
    return known.current;
  }, [site, ring, failedGateways.join()]);

  const standingOf = ({ address, owner, temporary }: Member): Standing => {
    if (owner === null) {
      return ['served', address === String(servingId) ? 'Serving' : 'In handoff'];
    }
    if (!ring?.has(address)) {
      return failedGateways.includes(address) ? ['failed', 'Failed'] : ['outage', 'Off the ring'];
    }
    if (address === uplink) return ['served', 'Uplink'];
    if (temporary) return ['temporary', 'Temporary'];
    if (owner === site.name) return ['gateway', site.system === 'hybrid' ? 'Static' : 'Up'];
    return ['merged', guests.includes(JSON.stringify(owner)) ? 'Merged in' : 'Shared'];
  };
  const sought = text === '' ? members : members.filter((member) => isSought(member, text));

  return (
    <Fold title="Members" note={`${ring?.size ?? 0} on the ring`} startsOpen>
      <p class="explains">In ring order. Choose a gateway to see its tables.</p>
      {(members.length > MOST_UNFILTERED || text !== '') && (
        <input
          class="field member-filter"
          aria-label="Filter the members"
          placeholder={isWired ? 'Filter by address' : 'Filter by address or label'}
          autocomplete="off"
          spellcheck={false}
          value={text}
          onInput={({ currentTarget }) => setText(currentTarget.value)}
        />
      )}
      {sought.length === 0 && <p class="explains">None at this time.</p>}
      <ol class="members" aria-label="Members">
        {sought.slice(0, shownCount).map((member) => (
          <MemberRow
            key={member.address}
            member={member}
            subChord={site.name}
            standing={standingOf(member)}
          />
        ))}
      </ol>
      {sought.length > shownCount && (
        <button type="button" class="link more" onClick={() => setShownCount(2 * shownCount)}>
          Show more
        </button>
      )}
    </Fold>
  );
}
