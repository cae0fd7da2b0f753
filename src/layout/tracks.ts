import { sum, type Axis } from "./geometry";
import type { Item } from "./item";

/** One row or column: what it asks for along the direction in which space is shared. */
export interface Track {
  min: number;
  hint: number;
  max: number;
  stretch: number;
  expands: boolean;
  empty: boolean;
  /** The gap between this track and the next one that is not empty. */
  gap: number;
}

export interface Span {
  readonly start: number;
  readonly length: number;
}

/** The length of all tracks at one of their sizes, with the gaps. */
export function totalLength(tracks: readonly Track[], size: "min" | "hint" | "max"): number {
  return sum(tracks, (track) => track[size] + track.gap);
}

/** Limits a track's maximum by one more item that lies in it. Items that expand outvote those that do not. */
export function limitByItem(track: Pick<Track, "max" | "expands" | "empty">, item: Item, axis: Axis): void {
  const max = item.max[axis];
  if (item.expands[axis]) {
    track.max = track.expands ? Math.max(track.max, max) : max;
  } else if (!track.expands) {
    if (track.empty && (!item.empty || track.max === 0)) track.max = max;
    else if (track.empty === item.empty) track.max = Math.min(track.max, max);
  }
  track.expands ||= item.expands[axis];
  track.empty &&= item.empty;
}

/**
 * Shares `space` among tracks, to the pixel as Qt does. There are three regimes: below the minimums the largest
 * tracks are cut first; below the hints all tracks give up the same amount; above them, stretch factors decide.
 *
 * `evenGap` says that all gaps are this one, which lets them shrink too when even the minimums do not fit.
 */
export function distribute(tracks: readonly Track[], start: number, space: number, evenGap?: number): Span[] {
  const spaced = tracks.filter((track) => !track.empty).slice(0, -1);
  let gapAfter = (track: Track): number => evenGap ?? track.gap;
  const gaps = sum(spaced, gapAfter);
  const needed = sum(tracks, (track) => track.min) + gaps;

  let lengths: number[];
  let unused = 0;
  if (space < needed) {
    if (evenGap !== undefined) gapAfter = () => (needed > 0 ? Math.trunc((evenGap * space) / needed) : 0);
    lengths = cutLargest(tracks, space - sum(spaced, gapAfter));
  } else if (space < sum(tracks, wanted) + gaps) {
    lengths = shrinkEvenly(tracks, space - gaps);
  } else {
    lengths = grow(tracks, space - gaps);
    unused = space - gaps - sum(lengths, (length) => length);
  }

  // Room that no track may take goes into the gaps and the two ends.
  const padding = Math.trunc(unused / (spaced.length + 2));
  let position = start + padding;
  return tracks.map((track, index) => {
    const span = { start: position, length: lengths[index]! };
    position += span.length + (track.empty ? 0 : gapAfter(track) + padding);
    return span;
  });
}

/** A track with a stretch factor gets its share of the whole space, so its hint does not count. */
function wanted(track: Track): number {
  return track.stretch > 0 ? track.min : track.hint;
}

/** Whole pixels in proportion to the weights. Qt counts in 1/256 px and carries each rounding error on. */
function apportion(amount: number, weights: readonly number[]): number[] {
  const total = sum(weights, (weight) => weight);
  let carried = 0;
  return weights.map((weight) => {
    carried += Math.trunc(total > 0 ? (amount * 256 * weight) / total : (amount * 256) / weights.length);
    const pixels = Math.trunc(carried / 256) + (carried % 256 >= 128 ? 1 : 0);
    carried -= pixels * 256;
    return pixels;
  });
}

function cutLargest(tracks: readonly Track[], space: number): number[] {
  if (space <= 0) return tracks.map(() => 0);
  const ascending = tracks.map((track) => track.min).sort((a, b) => a - b);
  let whole = 0;
  let cut = ascending.length;
  for (const min of ascending) {
    if (cut === 1 || whole + min * cut >= space) break;
    whole += min;
    cut--;
  }
  const ceiling = Math.ceil((space - whole) / cut);
  const excess = ceiling * cut - (space - whole);
  return tracks.map((track, index) => {
    const paysExcess = Math.floor(((index + 1) * excess) / cut) - Math.floor((index * excess) / cut);
    return Math.min(track.min, ceiling - paysExcess);
  });
}

function shrinkEvenly(tracks: readonly Track[], space: number): number[] {
  const lengths = tracks.map(wanted);
  let open = [...tracks.keys()].filter((index) => lengths[index]! > tracks[index]!.min);
  for (;;) {
    const losses = apportion(sum(lengths, (length) => length) - space, Array<number>(open.length).fill(1));
    const exhausted = open.find((index, place) => lengths[index]! - losses[place]! < tracks[index]!.min);
    if (exhausted === undefined) {
      open.forEach((index, place) => (lengths[index]! -= losses[place]!));
      return lengths;
    }
    lengths[exhausted] = tracks[exhausted]!.min;
    open = open.filter((index) => index !== exhausted);
  }
}

function grow(tracks: readonly Track[], space: number): number[] {
  const isEager = (track: Track): boolean => track.expands || track.stretch > 0;
  const allIdle = tracks.every((track) => track.empty && !isEager(track));
  const mayGrow = (track: Track): boolean => track.max > wanted(track) && (allIdle || !track.empty || isEager(track));

  const settled = new Map<Track, number>(tracks.filter((t) => !mayGrow(t)).map((track) => [track, wanted(track)]));
  for (;;) {
    const open = tracks.filter((track) => !settled.has(track));
    // Stretch factors decide; without any, the tracks that expand share evenly; without those, all do.
    const hasStretch = open.some((track) => track.stretch > 0);
    const weights = open.map((track) => (hasStretch ? track.stretch : Number(track.expands)));
    const shares = apportion(space - sum([...settled.values()], (length) => length), weights);
    const lacking = sum(open, (track, place) => Math.max(0, wanted(track) - shares[place]!));
    const spare = sum(open, (track, place) => Math.max(0, shares[place]! - track.max));
    // Settle the side with the greater violation; the others share again.
    open.forEach((track, place) => {
      const share = shares[place]!;
      if (share < wanted(track) && lacking >= spare) settled.set(track, wanted(track));
      else if (share > track.max && spare >= lacking) settled.set(track, track.max);
      else if (spare === lacking) settled.set(track, share);
    });
    if (settled.size === tracks.length) return tracks.map((track) => settled.get(track)!);
  }
}
