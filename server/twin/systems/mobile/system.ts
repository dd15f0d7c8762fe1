import { gatewayAddress } from '../../names.ts';
import { type Scenario, type SubChordSettings, spanOf } from '../../scenario.ts';
import type { Activity, FirstNode, GroundSystem } from '../system.ts';
import { identityAt, Positioning } from './positioning.ts';
import { Radio } from './radio.ts';
import type { MobileSettings } from './schema.ts';
import { surveyField } from './survey.ts';
import { Topology } from './topology.ts';
import { walksOf } from './waypoints.ts';

/** GNP Chord or, with identifiers by address, plain Chord on the same moving nodes. */
export function mobileSystem(
  settings: MobileSettings,
  subChord: SubChordSettings,
  scenario: Scenario,
): GroundSystem {
  const walks = walksOf(settings, subChord, scenario);
  const everyNodeOn = new Topology(walks, settings.rangeM, () => true);
  const survey =
    settings.identifiers === 'location'
      ? surveyField(everyNodeOn, settings.landmarks, spanOf(scenario).fromMs)
      : null;

  const firstNodeAt = (slot: number): FirstNode => {
    if (!survey) return { identity: {}, isLasting: true, isSeated: true };
    const address = gatewayAddress(subChord.name, slot + 1);
    const isLandmark = slot < settings.landmarks;
    const identity = identityAt(survey.coordinates[slot], survey.reach, address, isLandmark);
    return { identity, isLasting: false, isSeated: true };
  };

  let radio: Radio | undefined;
  return {
    kind: 'mobile',
    firstNodes: [...walks.keys()].map(firstNodeAt),
    ring: { storers: subChord.gateways },
    attachesSensors: false,
    localNetwork(surroundings): Radio {
      radio = new Radio(settings, walks, surroundings);
      return radio;
    },
    start(stage): Activity {
      if (!radio) throw new Error(`${subChord.name} is started before it has its radio`);
      if (!survey) return radio;
      const positioning = new Positioning(stage, settings, radio, survey);
      positioning.startRound();
      return positioning;
    },
  };
}
