/** For slow work on long numbers that come up more than once. */
export function remembering<N, T>(compute: (n: N) => T): (n: N) => T {
  const known = new Map<N, T>();
  return (n) => {
    const result = known.get(n) ?? compute(n);
    known.set(n, result);
    return result;
  };
}
