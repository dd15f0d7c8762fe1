import type { VNode } from 'preact';
import type { Selection, Tab } from '../../state/view.ts';
import { useWorkspace } from '../../state/workspace.ts';
import { CompareTab } from '../compare/compare-tab.tsx';
import { SatelliteInspector } from '../inspect/satellite-inspector.tsx';
import { SubChordInspector } from '../inspect/sub-chord-inspector.tsx';
import { LookupCard } from '../lookup/lookup-card.tsx';
import { LookupForm } from '../lookup/lookup-form.tsx';
import { LookupInspector } from '../lookup/lookup-inspector.tsx';
import { PlanTab } from '../plan/plan-tab.tsx';
import { RingDiagram } from '../ring/ring-diagram.tsx';
import { SummaryTab } from '../summary/summary-tab.tsx';
import { HandoffInspector } from '../tables/handoff-inspector.tsx';
import { PassInspector } from '../tables/pass-inspector.tsx';
import { TablesTab } from '../tables/tables-tab.tsx';
import { EntryList } from '../watch/entry-list.tsx';
import { SubChordList } from '../watch/sub-chord-list.tsx';

function TabContent({ tab }: { tab: Tab }): VNode {
  switch (tab) {
    case 'watch':
    case 'lookup':
      return (
        <>
          <RingDiagram />
          {tab === 'watch' ? <SubChordList /> : <LookupForm />}
        </>
      );
    case 'tables':
      return <TablesTab />;
    case 'summary':
      return <SummaryTab />;
    case 'plan':
      return <PlanTab />;
    case 'compare':
      return <CompareTab />;
  }
}

function Inspector({ selection }: { selection: Selection }): VNode {
  switch (selection.kind) {
    case 'satellite':
      return <SatelliteInspector selection={selection} />;
    case 'subChord':
      return <SubChordInspector selection={selection} />;
    case 'handoff':
      return <HandoffInspector selection={selection} />;
    case 'pass':
      return <PassInspector selection={selection} />;
    case 'lookup':
    case 'probe':
      return <LookupInspector selection={selection} />;
  }
}

export function LeftDock(): VNode | null {
  const tab = useWorkspace().view.tab.value;
  if (tab === null) return null;
  return (
    <div class={`dock left for-${tab}`}>
      <TabContent tab={tab} />
    </div>
  );
}

/** The selection. Without one, and beside the narrow views only, what is happening now. */
export function RightDock(): VNode | null {
  const { view } = useWorkspace();
  const selection = view.selection.value;
  const tab = view.tab.value;

  if (selection) {
    return (
      <div class="dock right">
        <Inspector key={JSON.stringify(selection)} selection={selection} />
      </div>
    );
  }
  if (tab !== 'watch' && tab !== 'lookup') return null;
  return (
    <div class="dock right">
      <EntryList />
      <LookupCard />
    </div>
  );
}
