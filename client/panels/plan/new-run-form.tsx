import { useSignal } from '@preact/signals';
import type { VNode } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import type {
  CatalogueView,
  ShellsView,
} from '../../../server/api/routes/planning/catalogue-view.ts';
import type { RunView } from '../../../server/api/routes/planning/run-view.ts';
import { formatTime, tryParseTime } from '../../../server/common/time.ts';
import { apiUrl, postJson } from '../../state/api.ts';
import { type Remote, useRemote } from '../../state/remote.ts';
import { useWorkspace } from '../../state/workspace.ts';
import { Awaited } from '../parts/awaited.tsx';
import { cataloguePath, catalogues, refreshCatalogues, withDefaults } from './catalogues.ts';
import { type Draft, EMPTY_DRAFT } from './draft.ts';
import { KeptSettings } from './kept-settings.tsx';
import { isLaunching, launchRun } from './launch.ts';
import { ErrorLine, TextField, useAction } from './parts.tsx';
import { draft, earlierDraft, editDraft, page, replaceDraft } from './plan-state.ts';
import { inFormWords, type Reading, readDraft } from './read-draft.ts';
import { SatelliteFields } from './satellite-fields.tsx';
import { SiteFields } from './site-fields.tsx';
import { TimeFields } from './time-fields.tsx';
import { TrafficFields } from './traffic-fields.tsx';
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
  const refusal = action.error.value && inFormWords(action.error.value, filled);

  const submit = (send: (scenario: Reading['scenario']) => Promise<void>): void => {
    const [field] = reading.problems.keys();
    wasTried.value = field !== undefined;
    if (field === undefined) void action.run(() => send(reading.scenario));
    else form.current?.querySelector<HTMLElement>(`[name="${field}"]`)?.focus();
  };
  const run = (scenario: Reading['scenario']): Promise<void> =>
    launchRun(filled.name || UNTITLED, postJson<RunView>(apiUrl('/runs'), scenario), ({ id }) => {
      page.value = 'runs';
      connection.open(id);
    });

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
        <ErrorLine message={firstProblem ?? refusal} />
        <div class="plan-actions">
          <button type="button" class="button primary" onClick={() => submit(run)}>
            Run and open
          </button>
          <button type="button" class="button" onClick={() => submit(download)}>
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
function useShells({ catalogue, start }: Draft): Remote<ShellsView> {
  const startMs = tryParseTime(start ?? '');
  const at = startMs === null ? null : formatTime(startMs);
  const url = catalogue === null ? null : apiUrl(`${cataloguePath(catalogue)}/shells`, { at });
  return useRemote(url, catalogue);
}

async function download(scenario: Reading['scenario']): Promise<void> {
  const { yaml } = await postJson<{ yaml: string }>(apiUrl('/scenario-checks'), scenario);
  const link = document.createElement('a');
  link.href = URL.createObjectURL(new Blob([yaml], { type: 'application/yaml' }));
  link.download = `${scenario.name ?? 'scenario'}.yaml`;
  link.click();
  URL.revokeObjectURL(link.href);
}
