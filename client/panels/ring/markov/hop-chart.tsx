import type { VNode } from 'preact';
import type { MarkovView } from '../../../../server/api/routes/markov-schema.ts';
import { percentOf } from './chain.ts';

const LEAST_SHOWN = 0.001;

/** The model's share of lookups for each number of hops, beside the simulated one. */
export function HopChart({ view: { hops, meanHops } }: { view: MarkovView }): VNode {
  const heights = hops.map(({ exact, simulated }) => Math.max(exact, simulated));
  const shown = hops.slice(0, heights.findLastIndex((share) => share >= LEAST_SHOWN) + 1);
  const heightOf = (share: number): string => `${(100 * share) / Math.max(...heights)}%`;

  return (
    <figure class="hop-chart">
      <figcaption>
        <h3>Hops</h3>
        <span class="model">Model {meanHops.exact.toFixed(2)}</span>
        <span class="simulated">Simulated {meanHops.simulated.toFixed(2)}</span>
      </figcaption>
      <ol>
        {shown.map(({ hops: count, exact, simulated }) => (
          <li key={count} title={`Model ${percentOf(exact)}, simulated ${percentOf(simulated)}`}>
            <div>
              <i class="model" style={{ height: heightOf(exact) }} />
              <i class="simulated" style={{ height: heightOf(simulated) }} />
            </div>
            {count}
          </li>
        ))}
      </ol>
    </figure>
  );
}
