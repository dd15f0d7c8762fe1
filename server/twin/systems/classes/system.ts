import type { Activity, GroundSystem } from '../system.ts';
import { Churn, identityOf } from './churn.ts';
import { isReferenceTo, placeOfKey } from './references.ts';
import type { ClassesSettings } from './schema.ts';
import { Sharing } from './sharing.ts';

/** Hybrid Chord on the ground. The gateways are dealt out to the classes in order. */
export function classesSystem(settings: ClassesSettings): GroundSystem {
  const classes = settings.classes.flatMap((each) =>
    Array.from({ length: each.nodes }, () => each),
  );

  return {
    kind: 'hybrid',
    firstNodes: classes.map((each) => ({
      identity: identityOf(each, settings),
      isLasting: each.meanOnlineS === undefined,
      isSeated: true,
    })),
    ring: {
      storers: classes.filter((each) => each.static || settings.plainChord).length,
      placeKey: placeOfKey,
      gathers: isReferenceTo,
    },
    attachesSensors: false,
    start(stage): Activity {
      const sharing = new Sharing(stage, settings, classes);
      const churn = new Churn(stage, settings, classes);
      sharing.start();
      churn.start();
      return {
        gatewayChanged: (address, change) => sharing.gatewayChanged(address, change),
        figures: () => ({ ...churn.figures(), ...sharing.figures() }),
      };
    },
  };
}
