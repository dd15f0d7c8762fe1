import type { Signal } from '@preact/signals';
import type { VNode } from 'preact';
import { useRef } from 'preact/hooks';
import { MOST_DETAILED_SITES } from '../../globe/site-layout.ts';
import { showsAllLasers, showsAllRingLinks } from '../../state/ring-links.ts';
import type { Run } from '../../state/run.ts';
import { LAYERS, type Layer } from '../../state/view.ts';
import { useWorkspace } from '../../state/workspace.ts';

const MENU_GAP_PX = 6;
/** The others have nothing to draw without satellites. */
const GROUND_LAYERS: readonly Layer[] = ['night', 'lookups'];

function wordsFor(run: Run): Record<Layer, readonly [name: string, note: string]> {
  const selectionOnly = 'Of the selected satellite';
  return {
    orbits: ['Orbits', "The selection's, and the planes if few"],
    footprints: [
      'Footprints',
      run.description.subChords.length > MOST_DETAILED_SITES
        ? 'Of the selection; zoom in for all'
        : 'Where a serving satellite can be heard',
    ],
    night: ['Day and night', ''],
    ring: [
      'Ring links',
      showsAllRingLinks(run)
        ? 'From each satellite to the next on the ring'
        : 'Of the selection, and of a few serving ones',
    ],
    fingers: ['Fingers', "The selection's short cuts round the ring"],
    lasers: ['Laser links', showsAllLasers(run) ? 'The ways that messages travel' : selectionOnly],
    coverage: ['Coverage map', 'How well each place is covered'],
    lookups: ['Lookups', "The run's own, as they happen"],
  };
}

interface ChoiceProps {
  readonly name: string;
  readonly note?: string;
  readonly isOn: boolean;
  readonly onChange: (isOn: boolean) => void;
}

function Choice({ name, note, isOn, onChange }: ChoiceProps): VNode {
  return (
    <label>
      <input
        type="checkbox"
        checked={isOn}
        onChange={(event) => onChange(event.currentTarget.checked)}
      />
      {name}
      {note && <small>{note}</small>}
    </label>
  );
}

export function LayersMenu({ showsLegend }: { showsLegend: Signal<boolean> }): VNode {
  const { view, player } = useWorkspace();
  const menu = useRef<HTMLFieldSetElement>(null);
  const words = wordsFor(player.run);
  const shown = view.layers.value;

  const switchLayer = (layer: Layer, isOn: boolean): void => {
    view.layers.value = new Set(LAYERS.filter((each) => (each === layer ? isOn : shown.has(each))));
  };
  // A popover lies above the whole page, and knows nothing of where its button is.
  const placeUnder = (button: HTMLElement): void => {
    const { right, bottom } = (button.parentElement ?? button).getBoundingClientRect();
    const inset = `${bottom + MENU_GAP_PX}px ${innerWidth - right}px auto auto`;
    if (menu.current) menu.current.style.inset = inset;
  };

  return (
    <>
      <button
        type="button"
        class="button"
        popovertarget="layers"
        onClick={(event) => placeUnder(event.currentTarget)}
      >
        Layers
      </button>
      <fieldset
        ref={menu}
        id="layers"
        class="popover layers-menu"
        popover="auto"
        aria-label="Layers"
      >
        {(player.run.hasSatellites ? LAYERS : GROUND_LAYERS).map((layer) => (
          <Choice
            key={layer}
            name={words[layer][0]}
            note={words[layer][1]}
            isOn={shown.has(layer)}
            onChange={(isOn) => switchLayer(layer, isOn)}
          />
        ))}
        <Choice
          name="Legend"
          isOn={showsLegend.value}
          onChange={(isOn) => {
            showsLegend.value = isOn;
          }}
        />
      </fieldset>
    </>
  );
}
