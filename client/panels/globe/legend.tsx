import type { VNode } from 'preact';
import type { Globe } from '../../globe/globe.ts';
import type { Sign } from '../../globe/picture.ts';
import type { PALETTE } from '../../palette.ts';
import { CoverageKey } from './coverage-key.tsx';

interface Entry {
  readonly sign: Sign;
  readonly text: string;
  readonly colour: keyof typeof PALETTE;
  /** SVG paths in a box of 22 × 14. */
  readonly line?: string;
  readonly solid?: string;
  readonly dash?: string;
  readonly opacity?: number;
}

function circle(x: number, y: number, radius: number): string {
  const half = `a${radius} ${radius} 0 1 0`;
  return `M${x - radius} ${y}${half} ${2 * radius} 0${half} ${-2 * radius} 0`;
}

const ARC = 'M1 10Q11 0 21 10';
const LEVEL = 'M1 7h20';

/** The list grows upwards, so what comes and goes is first, and the rest keeps its place. */
const ENTRIES: readonly Entry[] = [
  { sign: 'lastLink', text: 'Handoff', colour: 'served', line: 'M1 11 21 3', dash: '2 3' },
  { sign: 'hop', text: 'Lookup hop', colour: 'lookup', line: LEVEL, solid: circle(18, 7, 3) },
  {
    sign: 'physicalPath',
    text: 'Physical path',
    colour: 'satellite',
    line: LEVEL,
    solid: 'M9 5h4v4h-4z',
    opacity: 0.7,
  },
  {
    sign: 'directPath',
    text: 'Direct path',
    colour: 'ink',
    line: 'M0 7h4M18 7h4M7 7l4-4 4 4-4 4z',
  },
  { sign: 'draftSite', text: 'New site', colour: 'ink', line: 'M6 7l5-5 5 5-5 5z' },
  {
    sign: 'track',
    text: 'Pass',
    colour: 'ink',
    line: `M5 7h12${circle(3, 7, 2)}${circle(19, 7, 2)}`,
  },
  {
    sign: 'selection',
    text: 'Selected',
    colour: 'ink',
    line: 'M6 5V2h3M13 2h3v3M16 9v3h-3M9 12H6V9',
  },
  { sign: 'finger', text: 'Finger', colour: 'ring', line: ARC, dash: '4 3' },
  {
    sign: 'failedLaser',
    text: 'Failed laser',
    colour: 'outage',
    line: 'M1 7h4M17 7h4M8 4l6 6m0-6-6 6',
  },
  { sign: 'failedSatellite', text: 'Failed satellite', colour: 'outage', line: circle(11, 7, 3) },
  {
    sign: 'failedGateway',
    text: 'Failed gateway',
    colour: 'outage',
    line: `${circle(9, 7, 5)}M12 5l4 4m0-4-4 4`,
  },
  { sign: 'outage', text: 'Site in an outage', colour: 'outage', line: 'M8 4l6 6m0-6-6 6' },
  {
    sign: 'hosted',
    text: 'Merged or relayed',
    colour: 'hosted',
    line: `${circle(6, 8, 4)}M11 6.5l3-1M17 4.5l4-1.3`,
  },
  {
    sign: 'uplink',
    text: 'Uplink gateway',
    colour: 'ink',
    line: 'M6 7l5-5 5 5-5 5z',
    solid: circle(11, 7, 1.6),
  },
  {
    sign: 'temporaryNode',
    text: 'Temporary node, holds no keys',
    colour: 'served',
    line: `M5 1q5 6 0 12${circle(14, 7, 2)}`,
  },
  {
    sign: 'node',
    text: 'Node on the ring now',
    colour: 'served',
    line: 'M8 1q6 6 0 12',
    solid: circle(11, 7, 2.2),
  },
  {
    sign: 'shared',
    text: 'Gateway shared with a ring',
    colour: 'hosted',
    line: 'M6 7h15',
    solid: 'M1 4.5h5v5h-5z',
  },
  {
    sign: 'ground',
    text: 'Ring of gateways',
    colour: 'ring',
    line: circle(11, 7, 5),
    solid: `${circle(6, 7, 1.6)}${circle(16, 7, 1.6)}`,
  },
  { sign: 'laser', text: 'Laser link', colour: 'satellite', line: LEVEL, opacity: 0.55 },
  { sign: 'ringLink', text: 'Ring link', colour: 'ring', line: ARC },
  { sign: 'orbit', text: 'Orbit', colour: 'satellite', line: ARC, opacity: 0.45 },
  {
    sign: 'footprint',
    text: 'Footprint',
    colour: 'served',
    solid: 'M2 7a9 5 0 1 0 18 0a9 5 0 1 0-18 0',
    opacity: 0.35,
  },
  {
    sign: 'served',
    text: 'Site and its satellite',
    colour: 'served',
    line: `${circle(6, 8, 4)}M6 8l12-4`,
    solid: circle(18, 4, 2.4),
  },
  { sign: 'satellite', text: 'Satellite', colour: 'satellite', solid: circle(11, 7, 2) },
];

export function Legend({ globe }: { globe: Globe }): VNode {
  const signs = globe.signs.value;
  const coverage = globe.details.coverage.value;

  return (
    <section class="legend" aria-label="Legend">
      <ul>
        {ENTRIES.filter(({ sign }) => signs.has(sign)).map((entry) => (
          <li key={entry.sign}>
            <svg
              viewBox="0 0 22 14"
              aria-hidden="true"
              style={{ color: `var(--${entry.colour})`, opacity: entry.opacity }}
            >
              <path d={entry.line} stroke-dasharray={entry.dash} />
              <path d={entry.solid} class="solid" />
            </svg>
            {entry.text}
          </li>
        ))}
      </ul>
      {coverage && <CoverageKey coverage={coverage} />}
    </section>
  );
}
