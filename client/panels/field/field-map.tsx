import './field.css';
import type { VNode } from 'preact';
import type { FieldView } from '../../../server/api/routes/field.ts';
import { formatTime } from '../../../server/common/time.ts';
import { apiUrl } from '../../state/api.ts';
import { useRemote } from '../../state/remote.ts';
import { useWorkspace } from '../../state/workspace.ts';
import { Awaited } from '../parts/awaited.tsx';

const SIDE = 240;
const MARGIN = 6;

type FieldNode = FieldView['nodes'][number];

/** Round the colour wheel as round the ring. */
function colourOf({ chordId }: FieldNode): string {
  const share = Number.parseInt(chordId.slice(0, 4), 16) / 0x10000;
  return `oklch(0.78 0.14 ${Math.round(360 * share)})`;
}

function Field({ sideM, rangeM, nodes }: FieldView): VNode {
  const xOf = ({ eastM }: FieldNode): number => (SIDE * eastM) / sideM;
  const yOf = ({ northM }: FieldNode): number => SIDE * (1 - northM / sideM);
  const byAddress = new Map(nodes.map((node) => [node.address, node]));
  const box = [-MARGIN, -MARGIN, SIDE + 2 * MARGIN, SIDE + 2 * MARGIN].join(' ');

  const links = nodes.flatMap((node) => {
    const next = byAddress.get(node.successor);
    if (!next) return [];
    const ends = { x1: xOf(node), y1: yOf(node), x2: xOf(next), y2: yOf(next) };
    return <line key={node.address} {...ends} stroke={colourOf(node)} />;
  });
  const dots = nodes.map((node) => (
    <circle
      key={node.address}
      class={node.landmark ? 'is-landmark' : undefined}
      cx={xOf(node)}
      cy={yOf(node)}
      r={node.landmark ? 4.5 : 3}
      fill={colourOf(node)}
    >
      <title>{node.address}</title>
    </circle>
  ));

  return (
    <>
      <svg viewBox={box} role="img" aria-label={`${nodes.length} nodes in their field`}>
        <rect width={SIDE} height={SIDE} rx={4} />
        {links}
        {dots}
      </svg>
      <p class="explains">
        {sideM.toLocaleString('en')} m across; a radio reaches {rangeM.toLocaleString('en')} m. Hue
        is the place on the ring, and lines lead to successors.
        {nodes.some(({ landmark }) => landmark) && ' Landmarks are outlined.'}
      </p>
    </>
  );
}

/** Where a mobile sub-chord's nodes are. */
export function FieldMap({ subChord }: { subChord: string }): VNode {
  const { player } = useWorkspace();
  const at = formatTime(player.askingMs.value);
  const url = apiUrl(`/runs/${player.run.description.id}/field`, { subChord, at });
  const remote = useRemote<FieldView>(url, subChord);

  return (
    <div class="group field-map">
      <h4>Field</h4>
      <Awaited remote={remote} what="the field">
        {(field) => <Field {...field} />}
      </Awaited>
    </div>
  );
}
