// The names that a file of C or C++ gives to integer types: by typedef, by using, or as a macro.

import { typeNamed } from '../code/applications';
import type { Region } from '../code/regions';
import type { Token } from '../code/token';
import type { Arithmetic } from '../dialects/dialect';
import { ALIASED } from '../dialects/numberTypes';
import { LONGEST_PROGRAM } from '../limits';
import { weaklyMemoize } from '../patterns';

/** They are found in the raw text, so that the parser can know a cast. The scopes decide where each one counts. */
export interface Aliases {
  /** The type that each declaration names, by the offset of its own name. */
  readonly targets: ReadonlyMap<number, string>;
  /** Where each name is first declared. */
  readonly firsts: ReadonlyMap<string, number>;
  /** The language's types and these. */
  readonly types: Arithmetic['names'];
}

export function aliasesOf(region: Region): Aliases {
  // The way to the root is long in nested template literals, whose languages have no aliases.
  return aliasesIn(region.dialect.constants?.aliases ? rootOf(region) : region);
}

export function rootOf(region: Region): Region {
  let root = region;
  while (root.parent) root = root.parent;
  return root;
}

const aliasesIn = weaklyMemoize(({ text, start, end, dialect }: Region): Aliases => {
  const [targets, firsts, own] = [new Map<number, string>(), new Map<string, number>(), dialect.arithmetic?.names];
  const patterns = end - start > LONGEST_PROGRAM ? undefined : dialect.constants?.aliases;
  if (!patterns) return { targets, firsts, types: own };
  const types = { ...own };
  const found = patterns.flatMap((pattern) => [...text.slice(start, end).matchAll(pattern)]);
  for (const { 0: written, index, groups } of found.sort((a, b) => a.index - b.index)) {
    const [name = '', target = ''] = [groups?.['name'], groups?.['target']?.trim().replace(/\s+/g, ' ')];
    // A header's own typedef of uint32_t changes nothing, but a macro can make anything of int.
    if (typeNamed(own, name) ? !written.startsWith('#') : !typeNamed(types, target)) continue;
    const offset = start + index + written.search(new RegExp(`\\b${name}\\b`));
    targets.set(offset, target);
    if (!firsts.has(name)) firsts.set(name, offset);
    types[name] = ALIASED;
  }
  return { targets, firsts, types };
});

const BEFORE_TYPE = /^(?:const|constexpr|static|inline|extern|volatile|signed|unsigned|long|new|typedef)$/;

/** Whether the name of an alias is declared anew here, as in `typename T>` or `int T;`, and is not used as a type. */
export function isRedeclared(tokens: readonly Token[], index: number): boolean {
  const [before, after] = [tokens[index - 1], tokens[index + 1]];
  const isAfterType = before?.kind === 'word' ? !BEFORE_TYPE.test(before.text) : /^[*&}>]$/.test(before?.text ?? '');
  return isAfterType && after?.kind !== 'word' && !/^[(*&]$/.test(after?.text ?? '');
}
