import type { CSSProperties } from 'react';

const GAP = 4;
const MARGIN = 8;

/** Where a floating box goes: beside its anchor, on the sides where the window has most room. */
export function placeNear(anchor: Element): CSSProperties {
  const { top, bottom, left, right } = anchor.getBoundingClientRect();
  const { clientWidth: width, clientHeight: height } = document.documentElement;
  const vertical =
    height - bottom >= top
      ? { top: bottom + GAP, maxHeight: height - bottom - GAP - MARGIN }
      : { bottom: height - top + GAP, maxHeight: top - GAP - MARGIN };
  const roomy = width >= 760;
  const horizontal =
    left + right <= width ? { left: roomy ? left : MARGIN } : { right: roomy ? width - right : MARGIN };
  return { ...vertical, ...horizontal };
}
