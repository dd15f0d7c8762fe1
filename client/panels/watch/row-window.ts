import type { RefObject } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';

/** Rendered beyond each edge, so that the keyboard always has a row to move to. */
const SPARE_ROWS = 3;

/** Which rows of a scrolling list are worth rendering: from `first`, up to but not `end`. */
export function useRowWindow(
  scroller: RefObject<HTMLElement | null>,
  rowHeightPx: number,
): { first: number; end: number } {
  const [first, setFirst] = useState(0);
  const [end, setEnd] = useState(SPARE_ROWS);

  useLayoutEffect(() => {
    const element = scroller.current;
    if (!element) return;

    const measure = (): void => {
      const { scrollTop, clientHeight } = element;
      setFirst(Math.max(0, Math.floor(scrollTop / rowHeightPx) - SPARE_ROWS));
      setEnd(Math.ceil((scrollTop + clientHeight) / rowHeightPx) + SPARE_ROWS);
    };
    const observer = new ResizeObserver(measure);
    observer.observe(element);
    element.addEventListener('scroll', measure, { passive: true });
    measure();
    return () => {
      observer.disconnect();
      element.removeEventListener('scroll', measure);
    };
  }, [scroller, rowHeightPx]);

  return { first, end };
}
