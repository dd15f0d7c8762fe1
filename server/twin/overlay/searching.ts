// A gateway's search across rings, tried again where it may have overlooked one.
import type { Operation, SearchScope } from '../../chord/messages.ts';
import type { SearchResult } from '../../chord/search.ts';
import type { Scenario } from '../scenario.ts';
import { patienceOf } from '../systems/lora/patience.ts';
import { isGroundOnly } from '../systems/peers/peer-rings.ts';
import { failed, MAIN_CHORD, type OnOutcome, type Outcome, outcomeOf } from './calls.ts';
import type { Fabric } from './fabric.ts';
import type { GatewayHost } from './gateway-host.ts';

const TRIES = 3;
/** A search for a key that is nowhere walks round every ring. */
const TIMEOUT_MS = { least: 60_000, perNode: 300 };
/** Long enough for a satellite to join, even a geostationary one. */
const AGAIN_AFTER_MS = 1000;

interface Quest {
  readonly operation: Operation;
  readonly traceId: number | null;
  readonly scope: SearchScope;
}

export function searchFrom(
  gateway: GatewayHost,
  quest: Quest,
  done: OnOutcome,
  tries = TRIES,
): void {
  const { fabric, site, node } = gateway;
  const query = { ...quest, ring: site.name, timeoutMs: timeoutMsOf(fabric) };

  node.search(query, (result) => {
    // A copy on a ring that was not reached would bring the old value back.
    const isWhole =
      !quest.scope.everyCopy || (result?.passedRings.length ?? 0) > site.station.wired.length;
    const conclusion = result && isWhole && conclusionOf(result, fabric.scenario);
    const needsSky = !isGroundOnly(fabric.scenario);
    if (conclusion) done(conclusion);
    else if (needsSky && !site.wayUp && (result || tries === 1)) done(failed('outage'));
    // A ring can be overlooked because its shared node changed as the search went by.
    else if (tries > 1)
      gateway.after(AGAIN_AFTER_MS, () => searchFrom(gateway, quest, done, tries - 1));
    else if (!result) done(failed('timeout'));
    else done(failed(needsSky ? 'remote-outage' : 'unreachable'));
  });
}

/** Null if the key may be on a ring that the search did not get to. */
function conclusionOf({ finding, passedRings }: SearchResult, scenario: Scenario): Outcome | null {
  if (finding) return outcomeOf(finding.ring, finding.answer);
  const passed = passedRings.filter((ring) => ring !== MAIN_CHORD);
  return passed.length === scenario.subChords.length ? { kind: 'missing', reason: 'absent' } : null;
}

function timeoutMsOf({ scenario, rosterSize }: Fabric): number {
  const nodes = scenario.subChords.reduce((sum, { gateways }) => sum + gateways, rosterSize);
  return (TIMEOUT_MS.least + TIMEOUT_MS.perNode * nodes) * patienceOf(scenario, null);
}
