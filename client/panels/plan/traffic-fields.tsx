import type { VNode } from 'preact';
import type { Policy } from './draft.ts';
import { TextField } from './parts.tsx';
import { draft, editDraft } from './plan-state.ts';

const POLICIES: readonly { policy: Policy; name: string; meaning: string }[] = [
  {
    policy: 'longest-remaining',
    name: 'Longest in view',
    meaning: 'takes the one that will stay longest, and keeps it until it sets',
  },
  {
    policy: 'highest-elevation',
    name: 'Highest in the sky',
    meaning: 'always moves to the highest',
  },
  {
    policy: 'finger-table',
    name: 'By finger table',
    meaning: 'takes the first idle one that the departing satellite’s fingers lead to',
  },
];

export function TrafficFields({ problems }: { problems: ReadonlyMap<string, string> }): VNode {
  const { hasSatellites, mask, policy, lookups } = draft.value;
  const meaning = POLICIES.find((each) => each.policy === policy)?.meaning;

  return (
    <div class="group plan-fields">
      <div class="plan-columns traffic">
        <label class="labelled" for="plan-mask">
          <span>Mask, °</span>
          <TextField
            name="mask"
            value={mask}
            disabled={!hasSatellites}
            problems={problems}
            onInput={(text) => editDraft({ mask: text })}
          />
        </label>
        <label class="labelled">
          <span>Handoff policy</span>
          <select
            class="field"
            value={policy}
            disabled={!hasSatellites}
            onChange={({ currentTarget }) =>
              editDraft({ policy: POLICIES[currentTarget.selectedIndex].policy })
            }
          >
            {POLICIES.map((each) => (
              <option key={each.policy} value={each.policy}>
                {each.name}
              </option>
            ))}
          </select>
        </label>
        <label class="labelled" for="plan-lookups">
          <span>Lookups</span>
          <TextField
            name="lookups"
            value={lookups}
            problems={problems}
            onInput={(text) => editDraft({ lookups: text })}
          />
        </label>
      </div>
      {hasSatellites && (
        <p class="muted">Of the satellites higher than the mask, a site {meaning}.</p>
      )}
    </div>
  );
}
