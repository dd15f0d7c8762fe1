import { useSignal } from '@preact/signals';
import type { VNode } from 'preact';
import { useEffect, useMemo, useRef } from 'preact/hooks';
import type {
  CatalogueView,
  ShellsView,
} from '../../../server/api/routes/planning/catalogue-view.ts';
import type { RunView } from '../../../server/api/routes/planning/run-view.ts';
import { messageOf } from '../../../server/common/errors.ts';
import { formatTime } from '../../../server/common/time.ts';
import { apiUrl, postJson } from '../../state/api.ts';
import { type Remote, useRemote } from '../../state/remote.ts';
import { useWorkspace } from '../../state/workspace.ts';
import { Awaited } from '../parts/awaited.tsx';
import { cataloguePath, catalogues, refreshCatalogues, withDefaults } from './catalogues.ts';
import { type Draft, EMPTY_DRAFT } from './draft.ts';
import { KeptSettings } from './kept-settings.tsx';
import { isLaunching, launchRun } from './launch.ts';
import { ErrorLine, TextField, useAction } from './parts.tsx';
import { draft, earlierDraft, editDraft, replaceDraft } from './plan-state.ts';
import { inFormWords, type Reading, readDraft } from './read-draft.ts';
import { SatelliteFields } from './satellite-fields.tsx';
import { SiteFields } from './site-fields.tsx';
import { TimeFields } from './time-fields.tsx';
import { TrafficFields } from './traffic-fields.tsx';
import { attempt, readStartMs } from './typed-values.ts';
import './form.css';

const UNTITLED = 'Untitled scenario';
const NO_PROBLEMS: Reading['problems'] = new Map();

export function NewRunForm(): VNode {
  useEffect(refreshCatalogues, []);
  return (
    <Awaited remote={catalogues} what="the catalogues">
      {(answer) => <Form all={answer.catalogues} />}
    </Awaited>
  );
}

function Form({ all }: { all: readonly CatalogueView[] }): VNode {
  const { connection } = useWorkspace();
  const form = useRef<HTMLFormElement>(null);
  const wasTried = useSignal(false);
  const action = useAction();

  const filled = withDefaults(draft.value, all);
  const shells = useShells(filled);
  const reading = readDraft(filled);
  const problems = wasTried.value ? reading.problems : NO_PROBLEMS;
  const [firstProblem] = problems.values();

  const post = <Answer,>(path: string): Promise<Answer> =>
    postJson<Answer>(apiUrl(path), reading.scenario).catch((error: unknown) => {
      throw new Error(inFormWords(messageOf(error), filled));
    });
  const ifSound = (send: () => Promise<void>) => (): void => {
    const [field] = reading.problems.keys();
    wasTried.value = field !== undefined;
    action.error.value = null;
    if (field === undefined) void send();
    else form.current?.querySelector<HTMLElement>(`[name="${field}"]`)?.focus();
  };

  const title = filled.name.trim() || UNTITLED;
  const run = ifSound(() =>
    launchRun(title, post<RunView>('/runs'), ({ id }) => connection.open(id)),
  );
  const download = ifSound(() =>
    action.run(async () => save(title, (await post<{ yaml: string }>('/scenario-checks')).yaml)),
  );

  // It has no submit button, so that Enter after a coordinate does not start a run.
  return (
    <form ref={form} class="plan-form" aria-label="New run">
      <div class="scrolls">
        <div class="group plan-fields">
          <label class="labelled" for="plan-name">
            <span>Name</span>
            <TextField
              name="name"
              value={filled.name}
              placeholder={UNTITLED}
              problems={problems}
              onInput={(name) => editDraft({ name })}
            />
          </label>
          <TimeFields
            draft={filled}
            medianEpoch={shells.answer.value?.medianEpoch}
            problems={problems}
          />
        </div>
        <SatelliteFields draft={filled} all={all} shells={shells} />
        <SiteFields problems={problems} />
        <TrafficFields problems={problems} />
        <KeptSettings />
      </div>
      <footer class="plan-footer" hidden={isLaunching()}>
        <ErrorLine message={firstProblem ?? action.error.value} />
        <div class="plan-actions">
          <button type="button" class="button primary" onClick={run}>
            Run and open
          </button>
          <button type="button" class="button" onClick={download}>
            Scenario file
          </button>
          <DraftLinks />
        </div>
      </footer>
    </form>
  );
}

function DraftLinks(): VNode {
  const earlier = earlierDraft.value;
  return (
    <p class="plan-actions last muted">
      {earlier && (
        <button type="button" class="link" onClick={() => replaceDraft(earlier)}>
          Earlier draft
        </button>
      )}
      {draft.value !== EMPTY_DRAFT && (
        <button type="button" class="link" onClick={() => replaceDraft(EMPTY_DRAFT)}>
          Clear
        </button>
      )}
    </p>
  );
}

/** Planes drift, so they are found for the start. */
function useShells({ hasSatellites, catalogue, start }: Draft): Remote<ShellsView> {
  // Read afresh at each render, "now" would ask again after every answer.
  const startMs = useMemo(() => attempt(() => readStartMs(start ?? '')), [start]);
  const at = typeof startMs === 'number' ? formatTime(startMs) : null;
  const url =
    catalogue === null || !hasSatellites
      ? null
      : apiUrl(`${cataloguePath(catalogue)}/shells`, { at });
  return useRemote(url, catalogue);
}

function save(title: string, yaml: string): void {
  const link = document.createElement('a');
  link.href = URL.createObjectURL(new Blob([yaml], { type: 'application/yaml' }));
  link.download = `${title}.yaml`;
  link.click();
  URL.revokeObjectURL(link.href);
}
