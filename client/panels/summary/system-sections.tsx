import { Fragment, type VNode } from 'preact';
import type { StatisticsView } from '../../../server/api/routes/reports/statistics.ts';
import { useWorkspace } from '../../state/workspace.ts';
import { SYSTEM_NAMES } from '../words.ts';
import { describeFigure } from './figure-words.ts';
import { Section } from './parts.tsx';

/** One for each sub-chord that has figures of its own. */
export function SystemSections({ summary }: StatisticsView): VNode {
  const { subChords } = useWorkspace().player.run.description;

  const sections = summary.subChords.flatMap(({ name, figures = {} }, index) => {
    const rows = Object.entries(figures).map(([key, value]) => describeFigure(key, value));
    if (rows.length === 0) return [];
    return (
      <Section key={name} title={name} note={SYSTEM_NAMES[subChords[index].system]}>
        <dl class="facts">
          {rows.map(([figure, text], row) => (
            <Fragment key={row}>
              <dt>{figure}</dt>
              <dd>{text}</dd>
            </Fragment>
          ))}
        </dl>
      </Section>
    );
  });
  return <>{sections}</>;
}
