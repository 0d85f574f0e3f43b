// Each folder here holds what one release stored and offered, as that release's own code wrote it.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

const LACKS = { '0.1.0': ['library.json', 'command-line.json'], '0.2.0': ['command-line.json'] };

/** `[version, contents]` of `file` for every release. A bundled test cannot find the checkout, so it gives `root`. */
export function releases(root, file) {
  const folder = join(root, 'test', 'released');
  return readdirSync(folder)
    .filter((version) => /^\d/.test(version) && !LACKS[version]?.includes(file))
    .map((version) => [version, revived(JSON.parse(readFileSync(join(folder, version, file), 'utf8')))]);
}

/** What JSON lacks is stored as `{ "bigint": "12" }`, or by its name, as `{ "global": "NaN" }`. */
function revived(value) {
  if (typeof value !== 'object' || value === null) return value;
  if (Array.isArray(value)) return value.map(revived);
  if ('bigint' in value) return BigInt(value.bigint);
  if ('global' in value) return globalThis[value.global];
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, revived(item)]));
}

/** `now` without the fields that `before` lacks, since a release may add fields. */
export function withFieldsOf(before, now) {
  if ([before, now].some((value) => typeof value !== 'object' || value === null)) return now;
  if (Array.isArray(before)) return now.map((item, i) => withFieldsOf(before[i], item));
  return Object.fromEntries(Object.keys(before).map((key) => [key, withFieldsOf(before[key], now[key])]));
}
