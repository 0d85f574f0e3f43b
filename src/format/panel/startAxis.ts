/** Within so many bits of the root, the axis is close to linear in lg x₀. */
const LINEAR_BITS = 0.25;

/**
 * The axis of the plot of starts. A position is lg(x₀ / root), and the axis takes the logarithm of that again, or the
 * starts up to y would squeeze those near the root into one pixel.
 */
export const START_AXIS = {
  place: (position: number): number => Math.asinh(position / LINEAR_BITS),
  position: (place: number): number => Math.sinh(place) * LINEAR_BITS,
};
