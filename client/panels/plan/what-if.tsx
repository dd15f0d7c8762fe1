import { computed } from '@preact/signals';
import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import type { RunView } from '../../../server/api/routes/planning/run-view.ts';
import { SECOND_MS } from '../../../server/common/time.ts';
import { apiUrl, postJson } from '../../state/api.ts';
import { clockOf } from '../../state/time-text.ts';
import { useWorkspace, type Workspace } from '../../state/workspace.ts';
import { isLaunching, launchRun } from './launch.ts';
import { openedWhatIf, showLaunchCard } from './launch-status.tsx';

const LONGEST_NAME = 200;

function failNow(workspace: Workspace, satelliteId: number): Promise<void> {
  const { connection, player } = workspace;
  const { description, span } = player.run;
  player.pause();

  const timeMs = Math.floor(player.timeMs.value);
  const title = `${player.run.nameOf(satelliteId)} fails at ${clockOf(timeMs)} UTC`;
  const atS = (timeMs - span.fromMs) / SECOND_MS;
  const request = postJson<RunView>(apiUrl(`/runs/${description.id}/what-ifs`), {
    name: `${title} · ${description.name}`.slice(0, LONGEST_NAME),
    faults: [{ kind: 'satellite', satellites: [satelliteId], atS }],
  });

  showLaunchCard(workspace);
  return launchRun(title, request, (run) => {
    openedWhatIf.value = run;
    connection.open(run.id, { timeMs, paused: true });
  });
}

export function FailSatelliteButton({ satelliteId }: { satelliteId: number }): VNode {
  const workspace = useWorkspace();
  const { player } = workspace;

  const obstacle = useMemo(
    () =>
      computed(() => {
        if (player.downSatellites.value.has(satelliteId)) return 'It is down already';
        if (player.timeMs.value >= player.run.span.toMs) return 'The run has ended';
        return isLaunching() ? 'Another run is being made' : null;
      }),
    [player, satelliteId],
  ).value;

  return (
    <button
      type="button"
      class="button warns"
      disabled={obstacle !== null}
      title={obstacle ?? 'Makes a what-if: a copy of this run in which it fails at this moment'}
      onClick={() => failNow(workspace, satelliteId)}
    >
      Fail this satellite now
    </button>
  );
}
