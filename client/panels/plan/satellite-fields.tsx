import type { VNode } from 'preact';
import type {
  CatalogueView,
  ShellsView,
} from '../../../server/api/routes/planning/catalogue-view.ts';
import type { Remote } from '../../state/remote.ts';
import { Awaited } from '../parts/awaited.tsx';
import { countOf } from '../words.ts';
import { chooseCatalogue, findCatalogue } from './catalogues.ts';
import { type Draft, kindOf } from './draft.ts';
import { editDraft } from './plan-state.ts';
import { describeSetting } from './setting-words.ts';
import { UploadButton, UploadReport, UploadStatus } from './upload.tsx';

type Shell = ShellsView['shells'][number];
type Plane = Shell['planes'][number];

/** No catalogue can have a slash in its name. */
const NO_SATELLITES = '/none';
const RUN_ELEMENTS = /^run-(\d+)-elements-.*/;

interface Props {
  readonly draft: Draft;
  readonly all: readonly CatalogueView[];
  readonly shells: Remote<ShellsView>;
}

function chooseOption(option: string): void {
  if (option === NO_SATELLITES) editDraft({ hasSatellites: false });
  else chooseCatalogue(option || null);
}

export function SatelliteFields({ draft, all, shells }: Props): VNode {
  const { hasSatellites, catalogue, givenCatalogue, givenConstellation } = draft;
  const listed = hasSatellites ? findCatalogue(all, catalogue) : undefined;
  const unlisted = [...new Set([givenCatalogue, catalogue])]
    .filter((name) => name !== null)
    .filter((name) => !findCatalogue(all, name));

  return (
    <div class="group plan-fields">
      <h4>Satellites</h4>
      <div class="plan-actions">
        <select
          class="field grows"
          aria-label="Catalogue"
          value={hasSatellites ? (catalogue ?? '') : NO_SATELLITES}
          onChange={(event) => chooseOption(event.currentTarget.value)}
        >
          {givenConstellation && <option value="">As in the source scenario</option>}
          {unlisted.map((name) => (
            <option key={name} value={name}>
              {name.replace(RUN_ELEMENTS, 'The satellites of run $1')}
            </option>
          ))}
          {all.map(({ name, satelliteCount }) => (
            <option key={name} value={name}>
              {name} · {countOf(satelliteCount, 'satellite')}
            </option>
          ))}
          <option value={NO_SATELLITES}>None: rings on the ground only</option>
        </select>
        <UploadButton />
      </div>
      <UploadStatus all={all} />
      {listed?.kind === 'uploaded' && <UploadReport key={listed.name} catalogue={listed} />}
      {!hasSatellites && (
        <p class="muted">Lookups pass between sites only through gateways that they share.</p>
      )}
      {hasSatellites && catalogue === null && (
        <p class="muted">{describeSetting(givenConstellation)}</p>
      )}
      {hasSatellites && catalogue !== null && (
        <Awaited remote={shells} what="its shells and planes">
          {(answer) => <ChoiceFields draft={draft} answer={answer} />}
        </Awaited>
      )}
    </div>
  );
}

function ChoiceFields({ draft, answer }: { draft: Draft; answer: ShellsView }): VNode {
  const { choice, givenChoice } = draft;
  const { shells, satelliteCount } = answer;
  const kind = kindOf(choice);
  const member = choice?.shell ?? choice?.plane;
  const shell = shells.find(({ planes }) => planes.some((each) => holds(each, member)));
  const plane = shell?.planes.find((each) => holds(each, member));

  // A scenario names a shell or a plane by one of its satellites.
  const choose = (key: string, { satelliteIds }: Plane): void =>
    editDraft({ choice: { [key]: satelliteIds[0] } });
  const kindButton = (own: typeof kind, text: string, onClick: (() => void) | null): VNode => (
    <button
      type="button"
      aria-pressed={kind === own}
      disabled={!onClick}
      onClick={() => onClick?.()}
    >
      {text}
    </button>
  );
  const anyPlane = plane ?? shells.at(0)?.planes[0];
  const count = {
    all: satelliteCount,
    shell: shell && sizeOf(shell),
    plane: plane?.satelliteIds.length,
    given: undefined,
  }[kind];

  return (
    <>
      <div class="spread">
        <div class="segmented">
          {kindButton('all', 'All', () => editDraft({ choice: undefined }))}
          {kindButton('shell', 'A shell', anyPlane ? () => choose('shell', anyPlane) : null)}
          {kindButton('plane', 'A plane', anyPlane ? () => choose('plane', anyPlane) : null)}
          {givenChoice && kindButton('given', 'As given', () => editDraft({ choice: givenChoice }))}
        </div>
        {count !== undefined && <span class="muted">{countOf(count, 'satellite')}</span>}
      </div>
      {shells.length === 0 && <p class="muted">None of them share a plane at the start.</p>}
      {kind === 'given' && <p class="muted">{describeSetting(choice)}</p>}
      {(kind === 'shell' || kind === 'plane') && (
        <Picker
          label="Shell"
          items={shells}
          chosen={shell}
          describe={describeShell}
          onPick={({ planes }) => choose(kind, planes[0])}
        />
      )}
      {kind === 'plane' && shell && (
        <Picker
          label="Plane"
          items={shell.planes}
          chosen={plane}
          describe={describePlane}
          onPick={(picked) => choose(kind, picked)}
        />
      )}
    </>
  );
}

interface PickerProps<Item> {
  readonly label: string;
  readonly items: readonly Item[];
  readonly chosen: Item | undefined;
  describe(item: Item, index: number): string;
  onPick(item: Item): void;
}

function Picker<Item>({ label, items, chosen, describe, onPick }: PickerProps<Item>): VNode {
  return (
    <select
      class="field"
      aria-label={label}
      value={chosen === undefined ? '' : items.indexOf(chosen)}
      onChange={(event) => onPick(items[Number(event.currentTarget.value)])}
    >
      {chosen === undefined && (
        <option value="" disabled>
          The one chosen has broken up by this start
        </option>
      )}
      {items.map((item, index) => (
        <option key={index} value={index}>
          {describe(item, index)}
        </option>
      ))}
    </select>
  );
}

function holds(plane: Plane, satellite: number | string | undefined): boolean {
  const name = String(satellite).trim().toUpperCase();
  return (
    plane.satelliteIds.includes(Number(satellite)) ||
    plane.satelliteNames.some((each) => each?.toUpperCase() === name)
  );
}

function sizeOf({ planes }: Shell): number {
  return planes.reduce((sum, { satelliteIds }) => sum + satelliteIds.length, 0);
}

function describeShell(shell: Shell): string {
  const { inclinationDeg, altitudeKm, planes } = shell;
  const height = `${Math.round(altitudeKm).toLocaleString('en')} km`;
  const size = `${countOf(sizeOf(shell), 'satellite')} in ${countOf(planes.length, 'plane')}`;
  return `Inclined ${inclinationDeg.toFixed(1)}° at ${height} · ${size}`;
}

function describePlane({ raanDeg, satelliteIds }: Plane, index: number): string {
  const size = countOf(satelliteIds.length, 'satellite');
  return `Plane ${index + 1} · ascending node ${raanDeg.toFixed(1)}° · ${size}`;
}
