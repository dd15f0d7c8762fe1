import type { VNode } from 'preact';
import { TABS, type Tab } from '../../state/view.ts';
import { useWorkspace } from '../../state/workspace.ts';
import { Search } from '../inspect/search.tsx';
import { WhatIfNote } from '../plan/parent-link.tsx';
import { countOf } from '../words.ts';
import { Help } from './help.tsx';

const TAB_NAMES: Record<Tab, string> = {
  watch: 'Watch',
  lookup: 'Look up',
  tables: 'Tables',
  summary: 'Summary',
  plan: 'Plan',
  compare: 'Compare',
};

function Tabs(): VNode {
  const { tab } = useWorkspace().view;
  const toggle = (chosen: Tab): void => {
    tab.value = tab.value === chosen ? null : chosen;
  };

  return (
    <nav class="tabs" aria-label="Views">
      {TABS.map((each) => (
        <button
          key={each}
          type="button"
          aria-pressed={each === tab.value}
          onClick={() => toggle(each)}
        >
          {TAB_NAMES[each]}
        </button>
      ))}
    </nav>
  );
}

function Warnings({ warnings }: { warnings: readonly string[] }): VNode {
  return (
    <>
      <button type="button" class="button warns" popovertarget="warnings">
        {countOf(warnings.length, 'warning')}
      </button>
      <ul id="warnings" class="popover warnings" popover="auto" aria-label="Warnings">
        {warnings.map((warning) => (
          <li key={warning}>{warning}</li>
        ))}
      </ul>
    </>
  );
}

export function TopBar(): VNode {
  const { id, name, satellites, subChords, warnings } = useWorkspace().player.run.description;

  return (
    <header class="top-bar">
      <p class="brand">
        <img src="/icon.svg" alt="" width="20" height="20" />
        Skychord
      </p>
      <Tabs />
      <div class="run-name">
        <h1 class="one-line" title={name}>
          {name}
        </h1>
        <p class="muted one-line">
          Run {id}
          <WhatIfNote /> ·{' '}
          {satellites.length > 0 ? countOf(satellites.length, 'satellite') : 'No satellites'} ·{' '}
          {countOf(subChords.length, 'sub-chord')}
        </p>
      </div>
      {warnings.length > 0 && <Warnings warnings={warnings} />}
      <Search />
      <Help />
    </header>
  );
}
