// From the form to the scenario that is posted.
import { parseLatitudeDeg, parseLongitudeDeg } from '../../../server/common/coordinates.ts';
import { InputError } from '../../../server/common/errors.ts';
import { formatTime } from '../../../server/common/time.ts';
import { type Draft, hasSkyline, type KeptSetting, type SiteDraft, UNIT_SECONDS } from './draft.ts';
import { attempt, readDurationS, readLookups, readMaskDeg, readStartMs } from './typed-values.ts';

const BODY_LINE = /^the body(?:, line \d+)?: /;
const SITE_PATH = /^subChords\[(\d+)\](?:\.|: )/;

export interface Reading {
  /** Fit to post only if there are no problems. */
  readonly scenario: Record<string, unknown>;
  /** By the name of the field, in the form's order. */
  readonly problems: ReadonlyMap<string, string>;
}

type Read = <Value>(field: string, reader: () => Value) => Value | undefined;

export function siteField({ id }: SiteDraft, part: keyof SiteDraft): string {
  return `site-${id}-${part}`;
}

/** @param draft With its catalogue and start filled in. */
export function readDraft(draft: Draft): Reading {
  const problems = new Map<string, string>();
  const read: Read = (field, reader) => {
    const value = attempt(reader);
    if (!(value instanceof InputError)) return value;
    problems.set(field, value.message);
    return undefined;
  };

  const start = read('start', () => formatTime(readStartMs(draft.start ?? '')));
  const durationS = read('duration', () => readDurationS(draft.duration, UNIT_SECONDS[draft.unit]));
  if (draft.sites.length === 0) problems.set('add-site', 'Add at least one site.');
  const sites = draft.sites.map((site) => readSite(site, draft.sites, read));
  const maskDeg = read('mask', () => readMaskDeg(draft.mask, 'Mask'));
  const lookups = read('lookups', () => readLookups(draft.lookups));

  const { hasSatellites, catalogue, choice, givenConstellation, kept, policy } = draft;
  const satellites =
    catalogue === null ? givenConstellation : { elements: catalogue, select: choice };
  const scenario = {
    name: draft.name.trim() || undefined,
    start,
    durationS,
    constellation: hasSatellites ? satellites : 'none',
    subChords: sites.map((site) => ({ maskDeg, ...site })),
    ...settingsOf([
      ...kept,
      ...(hasSatellites ? [{ section: 'handoff', key: 'policy', value: policy }] : []),
      { section: 'traffic', key: 'lookups', value: lookups },
    ]),
  };
  return { scenario, problems };
}

/** The server names lines and indices of a text that the user never saw. */
export function inFormWords(message: string, { sites }: Draft): string {
  return message
    .replace(BODY_LINE, '')
    .replace(SITE_PATH, (_, index) => `${sites[Number(index)].name}: `);
}

function readSite(site: SiteDraft, sites: readonly SiteDraft[], read: Read): object {
  const name = site.name.trim();
  const place = name || 'A site';
  read(siteField(site, 'name'), () => checkName(site, sites));
  const latDeg = read(siteField(site, 'latitude'), () => parseLatitudeDeg(site.latitude, place));
  const lonDeg = read(siteField(site, 'longitude'), () => parseLongitudeDeg(site.longitude, place));

  const settings = { name, latDeg, lonDeg, ...settingsOf(site.kept) };
  if (site.mask.trim() === '' || hasSkyline(site)) return settings;
  return {
    ...settings,
    maskDeg: read(siteField(site, 'mask'), () => readMaskDeg(site.mask, place)),
  };
}

function checkName(site: SiteDraft, sites: readonly SiteDraft[]): void {
  const name = site.name.trim();
  if (name === '') throw new InputError('Every site needs a name.');
  if (sites.find((other) => other.name.trim() === name) !== site) {
    throw new InputError(`Two sites are named "${name}".`);
  }
}

function settingsOf(settings: readonly KeptSetting[]): Record<string, unknown> {
  const plain: Record<string, unknown> = {};
  const sections: Record<string, object> = {};
  for (const { section, key, value } of settings) {
    if (section === null) plain[key] = value;
    else sections[section] = { ...sections[section], [key]: value };
  }
  return { ...plain, ...sections };
}
