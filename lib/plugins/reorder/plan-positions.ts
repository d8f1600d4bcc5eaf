// Finds the fewest rows to renumber, so that one row comes between two others and all the rest keep their order.

export interface Neighbour {
  /** Null sorts after every number. */
  position: number | null;
  /** It may not be renumbered. */
  isFixed?: boolean;
}

/** The rows on one side of the new place, nearest first. */
export interface Side {
  rows: Neighbour[];
  /** False if there are more. */
  isWhole: boolean;
}

export interface Plan {
  /** How many of the rows before the new place are renumbered. */
  before: number;
  /** For those rows, the moved one and then rows after it, in ascending order. */
  positions: number[];
}

export interface Limits {
  least: number;
  most: number;
  /** Positions that other rows have and that cannot be shared, in ascending order. */
  taken: number[];
}

/** Null if there is no room. */
export function planPositions(before: Side, after: Side, { least, most, taken }: Limits): Plan | null {
  // Counting only the free numbers leaves a line without holes.
  const rankOf = (position: number): number => position - taken.filter((each) => each < position).length;
  const positionAt = (rank: number): number => taken.reduce((at, each) => (each <= at ? at + 1 : at), rank);
  const [floor, ceiling] = [rankOf(least) - 1, rankOf(most + 1)];
  // A null cannot stay before the moved row, and is no limit after it.
  const lows = boundsOf(before, floor, (position) => (position === null ? NaN : rankOf(position)));
  const highs = boundsOf(after, ceiling, (position) => (position === null ? ceiling : rankOf(position)));

  for (let others = 0; others <= lows.length + highs.length - 2; others++) {
    for (
      let lower = Math.max(0, others - highs.length + 1);
      lower <= Math.min(others, lows.length - 1);
      lower++
    ) {
      const low = lows[lower] as number;
      const high = highs[others - lower] as number;
      const count = others + 1;
      if (!(high - low > count)) continue;
      const isFar = low === floor && least < 0;
      // Between two rows, the gaps are shared out, so that later moves find room too.
      const rankAt = (index: number): number =>
        high === ceiling
          ? (isFar ? 0 : low) + 1 + index
          : isFar
            ? high - count + index
            : low + Math.floor(((high - low) * (index + 1)) / (count + 1));
      return {
        before: lower,
        positions: Array.from({ length: count }, (_, index) => positionAt(rankAt(index))),
      };
    }
  }
  return null;
}

/** The limit on this side if none of its rows is renumbered, if one is, and so on. */
function boundsOf(
  { rows, isWhole }: Side,
  end: number,
  boundAt: (position: number | null) => number,
): number[] {
  const fixedAt = rows.findIndex(({ isFixed }) => isFixed);
  const bounds = rows
    .slice(0, fixedAt < 0 ? undefined : fixedAt + 1)
    .map(({ position }) => boundAt(position));
  return fixedAt < 0 && isWhole ? [...bounds, end] : bounds;
}
