import type { VNode } from 'preact';
import { SHORTCUTS } from './shortcuts.ts';

const IDEAS = [
  [
    'Main chord',
    'The satellites stand in a ring, in the order of their Chord IDs. Each knows the next few, ' +
      'and has some short cuts across the ring: its fingers.',
  ],
  [
    'Sub-chord',
    'The gateways of a site form a small ring of their own. One satellite overhead is on both ' +
      'rings, and serves as the way between them.',
  ],
  [
    'Handoff',
    'Before that satellite sets, another takes its place. With none in view, the site is in an outage.',
  ],
  [
    'Lookup',
    'A question for a key, such as where a sensor is. It hops from node to node until one has ' +
      'the answer. Each hop between satellites travels over laser links.',
  ],
];

export function Help(): VNode {
  return (
    <>
      <button type="button" class="button" popovertarget="help" title="Help (?)">
        Help
      </button>
      <div id="help" class="popover help" popover="auto">
        <section>
          <h2>What you are looking at</h2>
          <dl class="ideas">
            {IDEAS.map(([word, meaning]) => (
              <div key={word}>
                <dt>{word}</dt>
                <dd>{meaning}</dd>
              </div>
            ))}
          </dl>
        </section>
        <section>
          <h2>Keys</h2>
          <dl class="shortcuts">
            {SHORTCUTS.map(({ label, meaning }) => (
              <div key={label}>
                <dt>
                  <kbd>{label}</kbd>
                </dt>
                <dd>{meaning}</dd>
              </div>
            ))}
          </dl>
        </section>
      </div>
    </>
  );
}
