import { spawnSync } from 'node:child_process';

const PROGRAM = `
import gmpy2, statistics, sys, timeit
y, m, expected = (gmpy2.mpz(word, 16) for word in sys.stdin.read().split())
root = (lambda: gmpy2.isqrt(y)) if m == 2 else (lambda: gmpy2.iroot(y, m)[0])
assert root() == expected, "native GMP disagrees"
calls = max(1, int(0.05 / timeit.timeit(root, number=1)))
print(1000 * statistics.median(timeit.repeat(root, number=calls, repeat=5)) / calls)
`;

// Debian's gmpy2 belongs to the system's Python, which need not be the first on the path.
const python = ['python3', '/usr/bin/python3'].find((name) => spawnSync(name, ['-c', 'import gmpy2']).status === 0);

/** Milliseconds for native GMP's root, with no conversion counted, or `undefined` where gmpy2 is not installed. */
export function timeNativeRoot(y, m, expected) {
  if (!python) return undefined;
  const input = [y, m, expected].map((n) => n.toString(16)).join(' ');
  const { status, stdout, stderr } = spawnSync(python, ['-c', PROGRAM], { input, encoding: 'utf8' });
  if (status !== 0) throw new Error(stderr);
  return Number(stdout);
}
