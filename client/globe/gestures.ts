import { distancePx, type Point } from './lens.ts';

/** A press that strays no further is a click. */
const CLICK_PX = 4;
const ZOOM_PER_WHEEL_PX = 0.0015;
const WHEEL_LINE_PX = 32;

export interface GestureHandlers {
  drag(step: Point): void;
  /** @param factor Above 1 to go further away. */
  zoom(factor: number, at: Point): void;
  click(at: Point): void;
  /** Null when the pointer has left, or is dragging. */
  hover(at: Point | null): void;
}

function pointOf({ offsetX, offsetY }: MouseEvent): Point {
  return { x: offsetX, y: offsetY };
}

/** Turns the mouse and fingers on an element into drags, zooms, clicks and hovers. */
export class Gestures {
  isDragging = false;

  readonly #handlers: GestureHandlers;
  readonly #pressed = new Map<number, Point>();
  readonly #listening = new AbortController();

  constructor(element: HTMLElement, handlers: GestureHandlers) {
    this.#handlers = handlers;
    const options = { signal: this.#listening.signal, passive: false };

    element.addEventListener('pointerdown', (event) => this.#press(event, element), options);
    element.addEventListener('pointermove', (event) => this.#move(event), options);
    element.addEventListener('pointerup', (event) => this.#release(event), options);
    element.addEventListener('pointercancel', (event) => this.#release(event), options);
    element.addEventListener('pointerleave', () => handlers.hover(null), options);
    element.addEventListener('wheel', (event) => this.#wheel(event), options);
  }

  stop(): void {
    this.#listening.abort();
  }

  #press(event: PointerEvent, element: HTMLElement): void {
    if (event.button !== 0) return;
    element.setPointerCapture(event.pointerId);
    this.#pressed.set(event.pointerId, pointOf(event));
  }

  #move(event: PointerEvent): void {
    const at = pointOf(event);
    const last = this.#pressed.get(event.pointerId);
    if (!last) {
      this.#handlers.hover(at);
      return;
    }
    if (!this.isDragging && distancePx(at, last) <= CLICK_PX) return;

    this.isDragging = true;
    this.#handlers.hover(null);
    const otherFinger = [...this.#pressed.values()].find((point) => point !== last);
    if (otherFinger) {
      const spreadPx = Math.max(distancePx(at, otherFinger), 1);
      this.#handlers.zoom(distancePx(last, otherFinger) / spreadPx, at);
    } else {
      this.#handlers.drag({ x: at.x - last.x, y: at.y - last.y });
    }
    this.#pressed.set(event.pointerId, at);
  }

  #release(event: PointerEvent): void {
    const wasPressed = this.#pressed.delete(event.pointerId);
    const isClick = wasPressed && !this.isDragging && event.type === 'pointerup';
    if (isClick) this.#handlers.click(pointOf(event));
    if (this.#pressed.size === 0) this.isDragging = false;
  }

  #wheel(event: WheelEvent): void {
    event.preventDefault();
    const unitPx = event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : WHEEL_LINE_PX;
    this.#handlers.zoom(Math.exp(event.deltaY * unitPx * ZOOM_PER_WHEEL_PX), pointOf(event));
  }
}
