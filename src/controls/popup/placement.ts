import {
  computePosition,
  flip,
  offset,
  type Placement as PhysicalPlacement,
  type Platform,
  shift,
} from '@floating-ui/core';
import type { Rect, Size } from '../../core/extension.ts';
import { containsRect } from '../rects.ts';

type Side = 'top' | 'bottom' | 'left' | 'right' | 'start' | 'end';

/** The side of its reference that a popup is on, and the edge that they share. Without an edge it is centred. */
export type Placement = Side | `${Side}-${'start' | 'end'}`;

export const PLACEMENTS = ['top', 'bottom', 'left', 'right', 'start', 'end'].flatMap((side) =>
  ['', '-start', '-end'].map((edge) => (side + edge) as Placement),
);

export interface PlacementRequest {
  readonly reference: Rect;
  readonly size: Size;
  readonly placement: Placement;
  readonly rtl: boolean;
  /** Between it and its reference. */
  readonly distance: number;
  /** Between it and the edge of its area. */
  readonly inset: number;
  /** It scrolls, so it is made lower before it covers its reference. */
  readonly scrolls: boolean;
  /** It goes in the first of these that has room for it, or else in the last. */
  readonly areas: readonly Rect[];
}

/** Flips and shifts a popup so that it is in one of its areas. */
export async function place(request: PlacementRequest): Promise<Rect> {
  const { areas, size, reference, scrolls, inset } = request;
  for (const area of areas) {
    const rect = await placeIn(area, size, request, false);
    if (containsRect(area, rect)) return rect;
  }
  const area = areas.at(-1)!;
  const isVertical = /^(?:top|bottom)/.test(request.placement);
  const beside = Math.max(
    reference.y - area.y,
    area.y + area.height - reference.y - reference.height,
  );
  const room = isVertical ? beside - request.distance - inset : area.height - 2 * inset;
  const height = scrolls ? Math.min(size.height, Math.max(LOWEST, Math.floor(room))) : size.height;
  return placeIn(area, { ...size, height }, request, true);
}

const LOWEST = 48;

async function placeIn(
  area: Rect,
  size: Size,
  request: PlacementRequest,
  mayCover: boolean,
): Promise<Rect> {
  const { reference, rtl, distance, inset: padding } = request;
  const platform = {
    getElementRects: () => ({ reference, floating: { x: 0, y: 0, ...size } }),
    getClippingRect: () => area,
    getDimensions: () => size,
    isRTL: () => rtl,
  } as unknown as Platform;
  const { x, y } = await computePosition(reference, size, {
    platform,
    placement: physical(request.placement, rtl),
    middleware: [
      offset(distance),
      flip({ padding, crossAxis: false, flipAlignment: false }),
      shift({ padding, crossAxis: mayCover }),
    ],
  });
  return { x: Math.round(x), y: Math.round(y), ...size };
}

function physical(placement: Placement, rtl: boolean): PhysicalPlacement {
  const [start, end] = rtl ? ['right', 'left'] : ['left', 'right'];
  return placement.replace(/^start/, start).replace(/^end/, end) as PhysicalPlacement;
}
