// The curve f(x) = xᵐ − y near one iterate, in units that keep it within doubles at any size: the real root Y is the
// origin, and the iterate is one unit from it along each axis.

export interface Tangent {
  /** Both coordinates of the iterate: −1 below the root, 1 above, 0 on it. */
  readonly side: number;
  readonly curve: (position: number) => number;
  readonly slope: number;
  /** Where the tangent meets the axis: Newton's next value before the floor. It can be infinite. */
  readonly crossing: number;
  /** Whether the iterate is so near the root that no bend can be seen. */
  readonly isStraight: boolean;
}

/** `logRatio` is ln(xᵐ / y), and `side` is its exact sign. */
export function tangentAt(logRatio: number, side: number, m: number): Tangent {
  if (side === 0 || Math.abs(logRatio) < 1e-4) {
    return { side, curve: (position) => position, slope: 1, crossing: 0, isStraight: true };
  }
  // Once x / Y is past e²⁰⁰ the shape no longer changes.
  const ratio = Math.min(logRatio, 200 * m);
  const unit = Math.abs(Math.expm1(ratio / m));
  // Dividing through by the larger of xᵐ and y keeps both at 1 or less.
  const scale = Math.max(ratio, 0);
  const height = -Math.expm1(-Math.abs(ratio));
  const curve = (position: number): number =>
    (Math.exp(m * Math.log1p(Math.max(-1, position * unit)) - scale) - Math.exp(-scale)) / height;
  const slope = (m * unit * Math.exp(ratio - scale - ratio / m)) / height;
  return { side, curve, slope, crossing: side - side / slope, isStraight: m === 1 || Math.abs(ratio) < 0.01 };
}
