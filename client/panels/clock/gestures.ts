// The mouse on the timeline's canvas.
import type { ReadonlySignal, Signal } from '@preact/signals';
import type { Player } from '../../state/player.ts';
import { rowIndexAt, timeMsAt, type Viewport } from './layout.ts';
import type { TimeWindow } from './time-window.ts';
import type { Point } from './tooltip.tsx';

/** Up to this much movement still makes a click. */
const CLICK_SLACK_PX = 3;
const WHEEL_PX_PER_DOUBLING = 200;
const WHEEL_LINE_PX = 33;

interface Drag {
  readonly pans: boolean;
  lastX: number;
  hasMoved: boolean;
}

/** A click seeks. A drag scrubs, but on the rows of a zoomed timeline it pans. The wheel zooms. */
export class Gestures {
  readonly #player: Player;
  readonly #window: TimeWindow;
  readonly #viewport: ReadonlySignal<Viewport>;
  readonly #pointer: Signal<Point | null>;
  #drag: Drag | null = null;

  constructor(
    player: Player,
    timeWindow: TimeWindow,
    viewport: ReadonlySignal<Viewport>,
    pointer: Signal<Point | null>,
  ) {
    this.#player = player;
    this.#window = timeWindow;
    this.#viewport = viewport;
    this.#pointer = pointer;
  }

  press({ button, offsetX, offsetY, pointerId, target }: PointerEvent): void {
    if (button !== 0) return;
    if (target instanceof Element) target.setPointerCapture(pointerId);

    const isOnRows = rowIndexAt(offsetY, this.#viewport.value) !== null;
    this.#drag = { pans: isOnRows && !this.#window.isWhole.value, lastX: offsetX, hasMoved: false };
    if (!this.#drag.pans) this.#seek(offsetX);
  }

  move({ offsetX, offsetY }: PointerEvent): void {
    const drag = this.#drag;
    this.#pointer.value = drag ? null : { x: offsetX, y: offsetY };
    if (!drag) return;

    if (!drag.pans) this.#seek(offsetX);
    else if (drag.hasMoved || Math.abs(offsetX - drag.lastX) > CLICK_SLACK_PX) {
      this.#window.pan((drag.lastX - offsetX) / this.#viewport.value.widthPx);
      drag.lastX = offsetX;
      drag.hasMoved = true;
    }
  }

  release({ offsetX }: PointerEvent): void {
    if (this.#drag?.pans && !this.#drag.hasMoved) this.#seek(offsetX);
    this.#drag = null;
  }

  leave(): void {
    this.#drag = null;
    this.#pointer.value = null;
  }

  wheel(event: WheelEvent): void {
    event.preventDefault();
    const viewport = this.#viewport.value;
    const scale = event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : WHEEL_LINE_PX;
    const [acrossPx, downPx] = [scale * event.deltaX, scale * event.deltaY];

    if (event.shiftKey || Math.abs(acrossPx) > Math.abs(downPx)) {
      this.#window.pan((acrossPx || downPx) / viewport.widthPx);
    } else {
      this.#window.zoom(2 ** (-downPx / WHEEL_PX_PER_DOUBLING), timeMsAt(event.offsetX, viewport));
    }
  }

  #seek(x: number): void {
    this.#player.seek(timeMsAt(x, this.#viewport.value));
  }
}
