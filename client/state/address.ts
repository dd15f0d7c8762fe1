// What the page shows, to and from the query of its URL. It touches neither the page nor the run.
import { formatTime, tryParseTime } from '../../server/common/time.ts';
import {
  type CameraPlace,
  DEFAULT_LAYERS,
  LAYERS,
  type Layer,
  type Selection,
  TABS,
  type Tab,
} from './view.ts';

export interface Address {
  /** Null for the server's default. */
  readonly runId: number | null;
  readonly timeMs: number | 'now' | null;
  readonly tab: Tab | null;
  readonly otherRunId: number | null;
  readonly selection: Selection | null;
  readonly layers: ReadonlySet<Layer>;
  readonly projection: '3d' | '2d';
  readonly camera: CameraPlace | null;
  readonly follows: boolean;
}

const DEFAULT_TAB = 'watch';
const NONE = 'none';
const LONGEST_QUOTE = 60;
const DECIMAL = /^-?\d+(\.\d+)?$/;
const HIGHEST_CAMERA_KM = 1e7;
const A_TIME = 'a time such as 2022-06-17T18:30:00Z';

function selectionParameters(selection: Selection): Record<string, string | number> {
  switch (selection.kind) {
    case 'satellite':
      return { satellite: selection.satelliteId };
    case 'subChord':
      return { subChord: selection.subChord };
    case 'handoff':
      return { handoff: formatTime(selection.timeMs), subChord: selection.subChord };
    case 'pass': {
      const { riseMs, subChord, satelliteId } = selection;
      return { pass: formatTime(riseMs), subChord, satellite: satelliteId };
    }
    case 'lookup':
      return { lookup: selection.lookupId };
    case 'probe':
      return { probe: formatTime(selection.timeMs), origin: selection.origin, key: selection.key };
  }
}

function layersText(layers: readonly Layer[] | ReadonlySet<Layer>): string {
  const shown = new Set(layers);
  return LAYERS.filter((layer) => shown.has(layer)).join() || NONE;
}

/** To about ten metres. */
function cameraText({ latDeg, lonDeg, heightKm }: CameraPlace): string {
  const figures = [latDeg.toFixed(4), lonDeg.toFixed(4), Math.max(heightKm, 0.01).toFixed(2)];
  return figures.map(Number).join();
}

/** Without a question mark, and without whatever is as by default. */
export function encodeAddress(address: Address): string {
  const { runId, timeMs, tab, selection, layers, projection, camera, follows } = address;
  const parameters = {
    run: runId,
    time: typeof timeMs === 'number' ? formatTime(timeMs) : timeMs,
    view: tab === DEFAULT_TAB ? null : (tab ?? NONE),
    with: address.otherRunId,
    ...(selection && selectionParameters(selection)),
    layers: layersText(layers) === layersText(DEFAULT_LAYERS) ? null : layersText(layers),
    projection: projection === '3d' ? null : projection,
    camera: camera && cameraText(camera),
    follow: follows ? 'yes' : null,
  };

  const query = new URLSearchParams();
  for (const [name, value] of Object.entries(parameters)) {
    if (value !== null) query.set(name, String(value));
  }
  // Both may stand in a query as they are, and times and lists read better so.
  return String(query).replaceAll('%3A', ':').replaceAll('%2C', ',');
}

function quote(text: string): string {
  return `"${text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text}"`;
}

function readId(text: string): number | null {
  return /^[1-9]\d{0,14}$/.test(text) ? Number(text) : null;
}

function readCamera(text: string): CameraPlace | null {
  const parts = text.split(',');
  if (parts.length !== 3 || !parts.every((part) => DECIMAL.test(part))) return null;

  const [latDeg, lonDeg, heightKm] = parts.map(Number);
  const isOnEarth = Math.abs(latDeg) <= 90 && Math.abs(lonDeg) <= 360;
  return isOnEarth && heightKm > 0 && heightKm <= HIGHEST_CAMERA_KM
    ? { latDeg, lonDeg, heightKm }
    : null;
}

/** Hands out each parameter once, and notes those that cannot be used. */
class Reader {
  readonly complaints: string[] = [];
  readonly #query: URLSearchParams;

  constructor(query: string) {
    this.#query = new URLSearchParams(query);
  }

  has(name: string): boolean {
    return this.#query.has(name);
  }

  /** Null if it is absent or bad. */
  take<Value>(name: string, wanted: string, read: (text: string) => Value | null): Value | null {
    const texts = this.#query.getAll(name);
    this.#query.delete(name);
    if (texts.length === 0) return null;
    if (texts.length > 1) this.complain(name, 'only the first of several is used');

    const value = read(texts[0]);
    if (value === null) this.complain(name, `${quote(texts[0])} is not ${wanted}`);
    return value;
  }

  takeOneOf<Word extends string>(name: string, words: readonly Word[]): Word | null {
    const wanted = `one of ${words.join(', ')}`;
    return this.take(name, wanted, (text) => words.find((word) => word === text) ?? null);
  }

  /** For a parameter that a selection cannot do without. */
  need<Value>(name: string, wanted: string, read: (text: string) => Value | null): Value | null {
    if (!this.has(name)) this.complain(name, 'the selection needs it');
    return this.take(name, wanted, read);
  }

  complain(name: string, fault: string): void {
    this.complaints.push(`In the address, ${name}: ${fault}.`);
  }

  finish(): void {
    for (const name of new Set(this.#query.keys()))
      this.complain(quote(name), 'it has no use here');
  }
}

function readSelection(reader: Reader): Selection | null {
  const text = (name: string): string | null => reader.need(name, 'a name', (each) => each || null);
  const time = (name: string): number | null => reader.need(name, A_TIME, tryParseTime);
  const id = (name: string): number | null => reader.need(name, `a ${name}'s number`, readId);

  if (reader.has('probe')) {
    const [timeMs, origin, key] = [time('probe'), text('origin'), text('key')];
    return timeMs !== null && origin && key ? { kind: 'probe', origin, key, timeMs } : null;
  }
  if (reader.has('pass')) {
    const [riseMs, subChord, satelliteId] = [time('pass'), text('subChord'), id('satellite')];
    const isWhole = riseMs !== null && subChord && satelliteId;
    return isWhole ? { kind: 'pass', subChord, satelliteId, riseMs } : null;
  }
  if (reader.has('handoff')) {
    const [timeMs, subChord] = [time('handoff'), text('subChord')];
    return timeMs !== null && subChord ? { kind: 'handoff', subChord, timeMs } : null;
  }

  const lookupId = reader.has('lookup') && id('lookup');
  if (lookupId) return { kind: 'lookup', lookupId };
  const satelliteId = reader.has('satellite') && id('satellite');
  if (satelliteId) return { kind: 'satellite', satelliteId };
  const subChord = reader.has('subChord') && text('subChord');
  return subChord ? { kind: 'subChord', subChord } : null;
}

function readLayers(reader: Reader): Set<Layer> {
  const names = reader.take('layers', 'a list of layers', (text) =>
    text ? text.split(',') : null,
  );
  for (const name of new Set(names)) {
    if (name === NONE || LAYERS.some((layer) => layer === name)) continue;
    reader.complain('layers', `${quote(name)} is not one of ${LAYERS.join(', ')}`);
  }

  const layers = LAYERS.filter((layer) => names?.includes(layer));
  return new Set(layers.length > 0 || names?.includes(NONE) ? layers : DEFAULT_LAYERS);
}

/** A parameter that cannot be used gives a complaint, and is as by default. */
export function decodeAddress(query: string): { address: Address; complaints: string[] } {
  const reader = new Reader(query);
  const tab = reader.takeOneOf('view', [...TABS, NONE]) ?? DEFAULT_TAB;

  const address: Address = {
    runId: reader.take('run', "a run's number", readId),
    timeMs: reader.take('time', A_TIME, (text) => (text === 'now' ? text : tryParseTime(text))),
    tab: tab === NONE ? null : tab,
    otherRunId: reader.take('with', "a run's number", readId),
    selection: readSelection(reader),
    layers: readLayers(reader),
    projection: reader.takeOneOf('projection', ['3d', '2d']) ?? '3d',
    camera: reader.take('camera', 'a latitude, a longitude and a height in km', readCamera),
    follows: reader.takeOneOf('follow', ['yes', 'no']) === 'yes',
  };
  reader.finish();
  return { address, complaints: reader.complaints };
}
