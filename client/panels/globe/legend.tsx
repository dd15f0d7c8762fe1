import type { ComponentChildren, VNode } from 'preact';
import { showsAllRingLinks } from '../../state/ring-links.ts';
import type { Run } from '../../state/run.ts';

interface MarkProps {
  readonly colour: string;
  readonly text: string;
  readonly children: ComponentChildren;
}

function Mark({ colour, text, children }: MarkProps): VNode {
  return (
    <li>
      <svg viewBox="0 0 28 16" aria-hidden="true" style={{ color: `var(--${colour})` }}>
        {children}
      </svg>
      {text}
    </li>
  );
}

export function Legend({ run }: { run: Run }): VNode {
  const { hasFailures, hasGuests } = run.description;
  const ringText = showsAllRingLinks(run)
    ? 'Main chord: link to the successor'
    : 'Main chord: only the links of serving satellites are drawn';

  return (
    <section class="panel legend" aria-label="Legend">
      <ul>
        <Mark colour="satellite" text="Satellite">
          <circle cx="14" cy="8" r="2.2" class="solid" />
        </Mark>
        {hasFailures && (
          <Mark colour="outage" text="Failed satellite">
            <circle cx="14" cy="8" r="3" />
          </Mark>
        )}
        <Mark colour="ring" text={ringText}>
          <path d="M2 12Q14 0 26 12" />
        </Mark>
        <Mark colour="served" text="Sub-chord and its serving satellite">
          <circle cx="8" cy="9" r="5.5" />
          <path d="M8 9 23 5" />
          <circle cx="23" cy="5" r="2.6" class="solid" />
        </Mark>
        {hasGuests && (
          <Mark colour="hosted" text="Merged or relayed, on the timeline too">
            <circle cx="8" cy="9" r="5.5" />
            <path d="M8 9 25 4.5" stroke-dasharray="3 3" />
          </Mark>
        )}
        <Mark colour="outage" text="Sub-chord in an outage">
          <circle cx="14" cy="8" r="6.5" stroke-dasharray="1 2.7" />
          <path d="m12 6 4 4m0-4-4 4" />
        </Mark>
        <Mark colour="lookup" text="Lookup, dotted behind the Earth">
          <path d="M2 8h8" stroke-dasharray="0.2 3.6" />
          <path d="M13 8h10" />
          <circle cx="23" cy="8" r="2.6" class="solid" />
        </Mark>
        <Mark colour="served" text="Timeline: share of sub-chords covered">
          <path d="M3 14V8h7V3h8v5h7v6z" class="solid" opacity="0.55" />
        </Mark>
      </ul>
    </section>
  );
}
