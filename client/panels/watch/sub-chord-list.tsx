import './sub-chords.css';
import type { VNode } from 'preact';
import { useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import type { WayEvent } from '../../../server/api/stream/protocol.ts';
import { useWorkspace } from '../../state/workspace.ts';
import { NameIndex } from '../inspect/name-index.ts';
import { moveFocusByArrows } from './arrow-keys.ts';
import { useRowWindow } from './row-window.ts';
import { SubChordRow } from './sub-chord-row.tsx';

const ROW_HEIGHT_PX = 26;
/** So few fit on the screen, and a filter would only take up their room. */
const MOST_UNFILTERED = 5;

const STATES = new Map<string, readonly WayEvent['way'][]>([
  ['Any state', ['served', 'merged', 'relayed', 'outage', 'ground']],
  ['Served', ['served']],
  ['Merged', ['merged']],
  ['Relayed', ['relayed']],
  ['Outage', ['outage']],
]);

function tallyOf(ways: readonly WayEvent[]): string {
  const connected = ways.filter(({ way }) => way !== 'outage');
  const word = connected.every(({ way }) => way === 'served') ? 'covered' : 'connected';
  return `${connected.length} of ${ways.length} ${word}`;
}

function Rows({ ways }: { ways: readonly WayEvent[] }): VNode {
  const { focus, player } = useWorkspace();
  const selected = focus.subChord.value;
  const selectedIndex = ways.findIndex(({ subChord }) => subChord === selected);
  const clockMs = player.readableMs;
  const scroller = useRef<HTMLDivElement>(null);
  const { first, end } = useRowWindow(scroller, ROW_HEIGHT_PX);
  const tabStop = selectedIndex >= first && selectedIndex < end ? selectedIndex : first;

  // A sub-chord that is selected elsewhere comes into view, but the clock never scrolls the list.
  useLayoutEffect(() => {
    const element = scroller.current;
    if (!element || selectedIndex < 0) return;
    const topPx = selectedIndex * ROW_HEIGHT_PX;
    const leastPx = topPx + ROW_HEIGHT_PX - element.clientHeight;
    element.scrollTop = Math.min(Math.max(element.scrollTop, leastPx), topPx);
  }, [selected]);

  const style = {
    '--row-height': `${ROW_HEIGHT_PX}px`,
    height: `${ways.length * ROW_HEIGHT_PX}px`,
    paddingTop: `${Math.min(first, ways.length) * ROW_HEIGHT_PX}px`,
  };
  return (
    <div ref={scroller} class="scrolls">
      <ul style={style} onKeyDown={moveFocusByArrows}>
        {ways.slice(first, end).map((now, index) => (
          <SubChordRow
            key={now.subChord}
            now={now}
            clockMs={clockMs}
            isSelected={now.subChord === selected}
            isTabStop={first + index === tabStop}
          />
        ))}
      </ul>
    </div>
  );
}

export function SubChordList(): VNode {
  const { player } = useWorkspace();
  const { subChords } = player.run.description;
  const { hasSatellites } = player.run;
  const [text, setText] = useState('');
  const [state, setState] = useState('Any state');

  const index = useMemo(() => new NameIndex(subChords), [subChords]);
  const named = useMemo(
    () => (text.trim() === '' ? subChords : index.find(text)),
    [subChords, index, text],
  );
  const ways = player.ways.value;
  const shown = named
    .flatMap(({ name }) => ways.get(name) ?? [])
    .filter(({ way }) => STATES.get(state)?.includes(way));

  return (
    <section class="panel sub-chord-list" aria-label="Sub-chords">
      <header class="spread">
        <h2>Sub-chords</h2>
        <span class="muted">{hasSatellites && tallyOf([...ways.values()])}</span>
      </header>
      {subChords.length > MOST_UNFILTERED && (
        <div class="sub-chord-filter">
          <input
            class="field"
            type="text"
            aria-label="Filter by name"
            placeholder="Filter by name"
            autocomplete="off"
            spellcheck={false}
            value={text}
            onInput={({ currentTarget }) => setText(currentTarget.value)}
          />
          <select
            class="field"
            hidden={!hasSatellites}
            aria-label="Filter by state"
            value={state}
            onChange={({ currentTarget }) => setState(currentTarget.value)}
          >
            {[...STATES.keys()].map((each) => (
              <option key={each}>{each}</option>
            ))}
          </select>
        </div>
      )}
      {shown.length > 0 ? (
        <Rows key={`${state} ${text}`} ways={shown} />
      ) : (
        <p class="empty">No sub-chord matches now.</p>
      )}
    </section>
  );
}
