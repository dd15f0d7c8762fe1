// A scenario as the form holds it: what was typed, and whatever its source said besides.
import type { WrittenScenario } from '../../../server/api/routes/planning/template.ts';

export type Constellation = Exclude<WrittenScenario['constellation'], 'none'>;
export type Source = Exclude<Constellation, unknown[]>;
export type Choice = NonNullable<Source['select']>;
export type Policy = NonNullable<NonNullable<WrittenScenario['handoff']>['policy']>;

const DEFAULT_POLICY: Policy = 'longest-remaining';
export const UNIT_SECONDS = { days: 86_400, hours: 3600, minutes: 60, seconds: 1 };
export type Unit = keyof typeof UNIT_SECONDS;
export const UNITS: readonly Unit[] = ['days', 'hours', 'minutes', 'seconds'];

const DEFAULT_MASK_DEG = 25;

/** A setting that the form has no field for. */
export interface KeptSetting {
  /** The part of the scenario that it is in, such as `chord`. */
  readonly section: string | null;
  readonly key: string;
  readonly value: unknown;
}

export interface SiteDraft {
  /** Tells the rows apart while their names are edited. */
  readonly id: number;
  readonly name: string;
  readonly latitude: string;
  readonly longitude: string;
  /** Empty for the draft's own, or for a skyline that is kept. */
  readonly mask: string;
  readonly kept: readonly KeptSetting[];
}

export interface Draft {
  readonly name: string;
  /** Null follows the catalogue's epochs. */
  readonly start: string | null;
  readonly duration: string;
  readonly unit: Unit;
  /** Without them the choice below is kept, but not used. */
  readonly hasSatellites: boolean;
  /** Null stands for `givenConstellation` or, without one, for the largest bundled catalogue. */
  readonly catalogue: string | null;
  /** Undefined for all its satellites. */
  readonly choice: Choice | undefined;
  /** The source's, which may be one that is not listed: the satellites of a run. */
  readonly givenCatalogue: string | null;
  /** The source's satellites, where they are not simply one catalogue's. */
  readonly givenConstellation: Constellation | null;
  /** The source's choice, where that is neither a shell nor a plane. */
  readonly givenChoice: Choice | null;
  readonly sites: readonly SiteDraft[];
  readonly mask: string;
  readonly policy: Policy;
  readonly lookups: string;
  readonly kept: readonly KeptSetting[];
}

export const EMPTY_DRAFT: Draft = {
  name: '',
  start: null,
  duration: '2',
  unit: 'hours',
  hasSatellites: true,
  catalogue: null,
  choice: undefined,
  givenCatalogue: null,
  givenConstellation: null,
  givenChoice: null,
  sites: [],
  mask: String(DEFAULT_MASK_DEG),
  policy: DEFAULT_POLICY,
  lookups: '500',
  kept: [],
};

export function draftOf(scenario: WrittenScenario): Draft {
  const { name = '', start, durationS, constellation, subChords, ...settings } = scenario;
  const { policy = DEFAULT_POLICY, ...handoff } = settings.handoff ?? {};
  const { lookups = 0, ...traffic } = settings.traffic ?? {};
  const unit = UNITS.find((each) => durationS % UNIT_SECONDS[each] === 0) ?? 'seconds';

  const satellites = satellitesOf(constellation);
  const masks = subChords.map(({ maskDeg = DEFAULT_MASK_DEG }) => maskDeg);
  const maskDeg = masks.find((mask) => typeof mask === 'number') ?? DEFAULT_MASK_DEG;

  return {
    name,
    start: start.replace('T', ' ').replace(/(?:\.000)?Z$/, ''),
    duration: String(durationS / UNIT_SECONDS[unit]),
    unit,
    hasSatellites: constellation !== 'none',
    ...satellites,
    givenCatalogue: satellites.catalogue,
    sites: subChords.map((subChord, index) => siteOf(subChord, index + 1, maskDeg)),
    mask: String(maskDeg),
    policy,
    lookups: String(lookups),
    kept: keptOf({ ...settings, handoff, traffic }),
  };
}

export function kindOf(choice: Choice | undefined): 'all' | 'shell' | 'plane' | 'given' {
  const [key, other] = Object.keys(choice ?? {});
  if (key === undefined) return 'all';
  return other === undefined && (key === 'shell' || key === 'plane') ? key : 'given';
}

export function withNewSite(draft: Draft, latitude: string, longitude: string): Draft {
  const names = new Set(draft.sites.map(({ name }) => name.trim()));
  let number = draft.sites.length + 1;
  while (names.has(`Site ${number}`)) number++;

  const id = Math.max(0, ...draft.sites.map((site) => site.id)) + 1;
  const site = { id, name: `Site ${number}`, latitude, longitude, mask: '', kept: [] };
  return { ...draft, sites: [...draft.sites, site] };
}

export function withSite(draft: Draft, id: number, changes: Partial<SiteDraft>): Draft {
  const sites = draft.sites.map((site) => (site.id === id ? { ...site, ...changes } : site));
  return { ...draft, sites };
}

export function hasSkyline({ kept }: SiteDraft): boolean {
  return kept.some(({ key }) => key === 'maskDeg');
}

function satellitesOf(
  constellation: Constellation | 'none',
): Pick<Draft, 'catalogue' | 'choice' | 'givenConstellation' | 'givenChoice'> {
  if (constellation === 'none') {
    return { catalogue: null, choice: undefined, givenConstellation: null, givenChoice: null };
  }

  const { elements, select, ...rest }: Source = Array.isArray(constellation) ? {} : constellation;
  if (typeof elements !== 'string' || Object.keys(rest).length > 0) {
    const givenConstellation = constellation;
    return { catalogue: null, choice: undefined, givenConstellation, givenChoice: null };
  }

  const givenChoice = select && kindOf(select) === 'given' ? select : null;
  return { catalogue: elements, choice: select, givenConstellation: null, givenChoice };
}

function siteOf(
  subChord: WrittenScenario['subChords'][number],
  id: number,
  commonMaskDeg: number,
): SiteDraft {
  const { name, latDeg, lonDeg, maskDeg = DEFAULT_MASK_DEG, ...rest } = subChord;
  const isSkyline = typeof maskDeg !== 'number';
  const settings = isSkyline ? { maskDeg, ...rest } : rest;

  return {
    id,
    name,
    latitude: plainDecimal(latDeg),
    longitude: plainDecimal(lonDeg),
    mask: isSkyline || maskDeg === commonMaskDeg ? '' : String(maskDeg),
    kept: Object.entries(settings).map(([key, value]) => ({ section: null, key, value })),
  };
}

function keptOf(settings: object): KeptSetting[] {
  return Object.entries(settings).flatMap(([name, content]): KeptSetting[] => {
    const isSection = typeof content === 'object' && !Array.isArray(content);
    if (!isSection) return [{ section: null, key: name, value: content }];
    return Object.entries(content).map(([key, value]) => ({ section: name, key, value }));
  });
}

/** Never with an exponent, whose E would be read as the east. */
function plainDecimal(value: number): string {
  return value.toLocaleString('en', { useGrouping: false, maximumSignificantDigits: 21 });
}
