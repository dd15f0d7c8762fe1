import './markov.css';
import { useComputed } from '@preact/signals';
import type { VNode } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import type { MarkovView } from '../../../../server/api/routes/markov-schema.ts';
import { formatTime } from '../../../../server/common/time.ts';
import { apiUrl } from '../../../state/api.ts';
import { calmRingsOf } from '../../../state/gateways.ts';
import { useRemote } from '../../../state/remote.ts';
import { useWorkspace } from '../../../state/workspace.ts';
import { BEST_SHOWN, percentOf } from './chain.ts';
import { ChainPicture } from './chain-picture.tsx';
import { HopChart } from './hop-chart.tsx';

interface DetailsProps {
  readonly view: MarkovView;
  readonly select: (node: string) => void;
}

function Details({ view, select }: DetailsProps): VNode {
  const { run } = useWorkspace().player;
  return (
    <div class="markov-details">
      <h3>Best shared nodes</h3>
      <ol class="markov-best">
        {view.nodes.slice(0, BEST_SHOWN).map(({ node, steadyState }) => (
          <li key={node}>
            <button type="button" class="link one-line" onClick={() => select(node)}>
              {run.nameOf(node)}
            </button>
            {percentOf(steadyState)}
          </li>
        ))}
      </ol>
      <HopChart view={view} />
      <p>
        Picture a message that is passed on for ever, towards a new random key at each step. A bar
        shows how often it is at that node; an even share would be{' '}
        {percentOf(1 / view.nodes.length)}. The nodes that it visits most are the easiest to come
        upon, so they make good shared nodes. Curves show where the selected node sends it.
      </p>
      <p>
        The chart sets the model beside {view.lookups.toLocaleString('en')} lookups that were
        simulated on these nodes. Both route by fingers alone. The run also uses successor lists,
        which save hops.
      </p>
    </div>
  );
}

/** @param subChord Null for the main chord. */
function RingModel({ subChord }: { subChord: string | null }): VNode {
  const { player, focus } = useWorkspace();
  const rings = useMemo(() => calmRingsOf(player), [player]);
  const members = useComputed(() =>
    subChord === null ? player.downSatellites.value : rings.value.get(subChord),
  ).value;
  // The model changes only with the ring's nodes, so the clock alone asks for nothing.
  const at = useMemo(() => formatTime(Math.floor(player.timeMs.peek())), [player, members]);

  const isOnRing = (node: string): boolean =>
    subChord === null
      ? !player.downSatellites.peek().has(Number(node))
      : (rings.peek().get(subChord)?.has(node) ?? false);
  const focusedId = focus.satelliteId.value;
  const [pick, setPick] = useState<{ node: string; focusedId: number | null } | null>(null);
  const select = (node: string): void => setPick({ node, focusedId });
  const wanted = [pick?.focusedId === focusedId ? pick.node : undefined, focusedId?.toString()];
  const node = wanted.find((each) => each !== undefined && isOnRing(each));

  const url = apiUrl(`/runs/${player.run.description.id}/markov`, { at, subChord, node });
  const { answer, error } = useRemote<MarkovView>(url, player);
  const view = answer.value;
  if (!view) return <p class="markov-waiting">{error.value ?? 'Solving the chain…'}</p>;

  return (
    <>
      <ChainPicture view={view} select={select} />
      <Details view={view} select={select} />
    </>
  );
}

/** The selected sub-chord's ring, or else the main chord, or else the first peer ring. */
export function MarkovLayer(): VNode {
  const { player, focus } = useWorkspace();
  const { hasSatellites, description } = player.run;
  const subChord = focus.subChord.value ?? (hasSatellites ? null : description.subChords[0].name);

  return (
    <div class="markov-layer">
      <p class="ring-caption one-line">Steady state of {subChord ?? 'the main chord'}</p>
      <RingModel key={JSON.stringify([description.id, subChord])} subChord={subChord} />
    </div>
  );
}
