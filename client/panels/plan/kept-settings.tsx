import type { VNode } from 'preact';
import { countOf } from '../words.ts';
import { type KeptSetting, withSite } from './draft.ts';
import { CrossButton } from './parts.tsx';
import { draft, editDraft } from './plan-state.ts';
import { describeSetting } from './setting-words.ts';

/** What the source scenario says beyond the form's fields. It goes into the run unless dropped. */
export function KeptSettings(): VNode | null {
  const { kept, sites } = draft.value;
  const without = (all: readonly KeptSetting[], setting: KeptSetting): KeptSetting[] =>
    all.filter((each) => each !== setting);

  const ofScenario = kept.map((setting) => ({
    name: setting.section === null ? setting.key : `${setting.section}.${setting.key}`,
    text: describeSetting(setting.value),
    drop: () => editDraft({ kept: without(kept, setting) }),
  }));
  const ofSites = sites.flatMap((site) =>
    site.kept.map((setting) => ({
      name: `${site.name}: ${setting.key}`,
      text: describeSetting(setting.value),
      drop(): void {
        draft.value = withSite(draft.value, site.id, { kept: without(site.kept, setting) });
      },
    })),
  );

  const rows = [...ofScenario, ...ofSites];
  if (rows.length === 0) return null;
  return (
    <details class="group plan-kept">
      <summary>{countOf(rows.length, 'more setting')} kept from the source</summary>
      <ul>
        {rows.map(({ name, text, drop }, index) => (
          <li key={index} class="plan-actions">
            <span class="one-line">{name}</span>
            <span class="grows muted one-line" title={text}>
              {text}
            </span>
            <CrossButton label={`Drop ${name}`} onClick={drop} />
          </li>
        ))}
      </ul>
    </details>
  );
}
