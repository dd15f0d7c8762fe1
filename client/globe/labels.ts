import { type Box, isInside, type Point } from './lens.ts';

const FAMILY = '"Inter Variable", system-ui, sans-serif';
/** `marginPx` keeps the names in a crowd of sites sparse, and lets the pointer's lie over anything. */
const STYLES = {
  site: { font: `600 12.5px/20px ${FAMILY}`, heightPx: 20, paddingPx: 6, marginPx: 0 },
  satellite: { font: `500 11px/18px ${FAMILY}`, heightPx: 18, paddingPx: 6, marginPx: 0 },
  pointed: { font: `600 11.5px/20px ${FAMILY}`, heightPx: 20, paddingPx: 7, marginPx: -Infinity },
  minor: { font: `500 10.5px/14px ${FAMILY}`, heightPx: 14, paddingPx: 3, marginPx: 14 },
};
const LONGEST_TEXT = 44;
const MOST_REMEMBERED_WIDTHS = 2000;

export interface Label {
  /** A satellite gets only the first of the labels that name it. */
  readonly satelliteId?: number;
  readonly text: string;
  readonly colour: string;
  readonly kind: keyof typeof STYLES;
  readonly at: Point;
  /** The radius of the mark that it names. */
  readonly clearancePx: number;
  /** Whether to try above the mark before below it. */
  readonly prefersAbove: boolean;
}

interface Slot {
  readonly element: HTMLElement;
  look: string;
  place: string;
}

function overlap(first: Box, second: Box, marginPx: number): boolean {
  const gapX = Math.max(first.x - second.x - second.width, second.x - first.x - first.width);
  const gapY = Math.max(first.y - second.y - second.height, second.y - first.y - first.height);
  return gapX < marginPx && gapY < marginPx;
}

function isClearOf(place: Box, others: readonly Box[], marginPx: number): boolean {
  return !others.some((other) => overlap(place, other, marginPx));
}

function markOf({ at, clearancePx }: Label): Box {
  const side = 2 * clearancePx;
  return { x: at.x - clearancePx, y: at.y - clearancePx, width: side, height: side };
}

function placesFor(label: Label, width: number, height: number): Box[] {
  const { x, y } = label.at;
  const gapPx = label.clearancePx + 2;
  const above = { x: x - width / 2, y: y - gapPx - height, width, height };
  const below = { x: x - width / 2, y: y + gapPx, width, height };
  const right = { x: x + gapPx, y: y - height / 2, width, height };
  const left = { x: x - gapPx - width, y: y - height / 2, width, height };

  if (label.kind === 'minor') return [below];
  return label.prefersAbove ? [above, right, left, below] : [below, left, right, above];
}

function fitsIn(place: Box, clearing: Box): boolean {
  const farCorner = { x: place.x + place.width, y: place.y + place.height };
  return isInside(place, clearing) && isInside(farCorner, clearing);
}

function rankOf({ kind }: Label): number {
  return kind === 'minor' ? 1 : 0;
}

function shorten(text: string): string {
  if (text.length <= LONGEST_TEXT) return text;
  const characters = [...text];
  return characters.length > LONGEST_TEXT ? `${characters.slice(0, LONGEST_TEXT).join('')}…` : text;
}

/** Names on the globe, as elements that are touched only when they change. */
export class Labels {
  readonly #container: HTMLElement;
  readonly #ruler = document.createElement('canvas').getContext('2d');
  readonly #widthsPx = new Map<string, number>();
  readonly #slots: Slot[] = [];

  constructor(container: HTMLElement) {
    this.#container = container;
  }

  /** The earlier ones get the first choice of place, and one that finds no room is left out. */
  draw(labels: readonly Label[], clearing: Box): void {
    const taken = labels.filter(({ kind }) => kind === 'site').map(markOf);
    const satellites = labels.filter(({ kind }) => kind === 'satellite').map(markOf);
    const named = new Set<number | undefined>();
    let shown = 0;

    const minorLast = labels.toSorted((first, second) => rankOf(first) - rankOf(second));
    for (const label of minorLast) {
      if (!isInside(label.at, clearing) || named.has(label.satelliteId)) continue;
      if (label.satelliteId !== undefined) named.add(label.satelliteId);

      const { heightPx, marginPx } = STYLES[label.kind];
      const text = shorten(label.text);
      const free = placesFor(label, this.#widthPxOf(text, label.kind), heightPx).filter(
        (place) => fitsIn(place, clearing) && isClearOf(place, taken, marginPx),
      );
      // A name lies over a satellite only if it must.
      const box = free.find((place) => isClearOf(place, satellites, 0)) ?? free.at(0);
      if (!box) continue;
      taken.push(box);
      this.#show(shown++, text, label, box);
    }
    for (const { element } of this.#slots.splice(shown)) element.remove();
  }

  #widthPxOf(text: string, kind: Label['kind']): number {
    const key = `${kind} ${text}`;
    const known = this.#widthsPx.get(key);
    if (known !== undefined || !this.#ruler) return known ?? 0;

    this.#ruler.font = STYLES[kind].font;
    const widthPx = Math.ceil(this.#ruler.measureText(text).width) + 2 * STYLES[kind].paddingPx;
    if (this.#widthsPx.size >= MOST_REMEMBERED_WIDTHS) this.#widthsPx.clear();
    this.#widthsPx.set(key, widthPx);
    return widthPx;
  }

  #show(index: number, text: string, { kind, colour }: Label, box: Box): void {
    this.#slots[index] ??= {
      element: this.#container.appendChild(document.createElement('span')),
      look: '',
      place: '',
    };
    const slot = this.#slots[index];
    const { element } = slot;

    const look = `${kind} ${colour} ${text}`;
    if (look !== slot.look) {
      Object.assign(element, { textContent: text, className: kind });
      Object.assign(element.style, { font: STYLES[kind].font, color: colour });
      element.style.width = `${box.width}px`;
    }
    // Transforms would give each label a piece of its own in every repaint of the page.
    const place = `${Math.round(box.y)}px auto auto ${Math.round(box.x)}px`;
    if (place !== slot.place) element.style.inset = place;
    Object.assign(slot, { look, place });
  }
}
