import { expect, test } from 'vitest';
import { LIGHT_KM_PER_MS } from '../../../server/common/light.ts';
import { Random } from '../../../server/common/random.ts';
import { isolate } from '../../../server/network/arcs.ts';
import { compassOf } from '../../../server/network/compass.ts';
import { formationAt } from '../../../server/network/formation.ts';
import { LinkDraft } from '../../../server/network/link-draft.ts';
import { LinkGraph } from '../../../server/network/link-graph.ts';
import { planLinks } from '../../../server/network/link-plan.ts';
import { PathSearch } from '../../../server/network/path-search.ts';
import { Positions } from '../../../server/network/positions.ts';
import { Orbit } from '../../../server/orbit/orbit.ts';
import { bundled, START_MS } from '../orbit/samples.ts';
import { delaysMsFrom } from './oracle.ts';

test.each([0, 0.1, 5])(
  'a steered search is exact, at %s ms for each link',
  (processingMs) => {
    const sets = bundled('starlink');
    const draft = new LinkDraft(new Positions(sets.map((set) => new Orbit(set))), START_MS, 5400);
    const { ends, meanLengthsKm } = planLinks(formationAt(sets, START_MS), draft);
    const graph = new LinkGraph(sets.length, ends);
    const delaysMs = graph.weigh(
      (_a, _b, link) => meanLengthsKm[link] / LIGHT_KM_PER_MS + processingMs,
    );
    const compass = compassOf(graph, delaysMs, draft.middle);

    const random = new Random(1, 'pairs');
    const everyone = [...sets.keys()];
    for (const satellite of random.sample(everyone, 100)) isolate(graph, satellite, delaysMs);
    const links = everyone.map(
      (at) =>
        new Map(graph.neighboursOf(at).map((to, nth) => [to, delaysMs[graph.firstArc[at] + nth]])),
    );

    const search = new PathSearch(sets.length);
    for (const source of random.sample(everyone, 10)) {
      const leastMs = delaysMsFrom(source, (at) => links[at]);
      for (const target of [source, ...random.sample(everyone, 200)]) {
        const chain = search.chain(graph, delaysMs, source, target, compass);
        expect(chain !== null).toBe(leastMs.has(target));
        if (!chain) continue;

        const takenMs = chain.slice(1).reduce((sum, at, hop) => sum + links[chain[hop]].get(at), 0);
        expect([chain[0], chain.at(-1)]).toEqual([source, target]);
        expect(takenMs).toBeCloseTo(leastMs.get(target), 6);
      }
    }
  },
  60_000,
);
