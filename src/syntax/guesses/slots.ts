// Whether a value, a pattern or a type stands at a place in code. That may follow from tokens far before it, so it is
// found for a whole region at once.

import { codeRules, tokenize } from '../code/lexer';
import type { Region } from '../code/regions';
import { endsStatement, type Token } from '../code/token';
import type { Grammar } from '../dialects/dialect';
import { entries } from '../dialects/lexicon';
import { LONGEST_PROGRAM, type Meter } from '../limits';
import { firstWhere } from '../patterns';

/** At the start of a statement it may be `open` to all three. */
type Slot = 'value' | 'pattern' | 'type' | 'open';

interface Change {
  readonly at: number;
  readonly slot: Slot;
}

const known = new WeakMap<Region, readonly Change[]>();

/** Whether only a value can stand at the token that starts at an offset. */
export function isValueAt(region: Region, offset: number, meter: Meter): boolean {
  if (region.end - region.start > LONGEST_PROGRAM) return false;
  const changes = known.get(region) ?? findChanges(region, meter);
  known.set(region, changes);
  return changes[firstWhere(changes, ({ at }) => at > offset) - 1]?.slot === 'value';
}

function findChanges(region: Region, meter: Meter): Change[] {
  meter.countLexing(region);
  const tracker = new Tracker(region.dialect.grammar);
  const changes: Change[] = [];
  for (const token of tokenize(region, region.start, codeRules(region))) {
    const slot = tracker.take(token);
    if (slot !== changes.at(-1)?.slot) changes.push({ at: token.start, slot });
  }
  return changes;
}

/** A pattern may look like a call, but of a constructor, which has a capital. */
const FUNCTION_NAME = /(?:^|[.:])[a-z_]\w*$/;

class Tracker {
  private readonly patternAfter: readonly string[];
  private readonly typeAfter: readonly string[];
  /** What a statement starts with. */
  private readonly usual: Slot;
  /** For each open bracket: the slot before it, and that of each of its items. */
  private readonly brackets: { readonly outside: Slot; readonly item: Slot }[] = [];
  private slot: Slot;
  private previous = '';

  constructor({ alternatives }: Grammar) {
    this.patternAfter = entries(alternatives?.patternAfter);
    this.typeAfter = entries(alternatives?.typeAfter);
    this.slot = this.usual = alternatives?.areUnmarked ? 'open' : 'value';
  }

  /** Gives the slot after a token. */
  take(token: Token): Slot {
    if (token.kind === 'open') this.slot = this.enter(token.text);
    else if (token.kind === 'close') this.slot = this.leave(token.text);
    else this.slot = this.after(token);
    this.previous = token.text;
    return this.slot;
  }

  private enter(bracket: string): Slot {
    const isBlock = bracket === '{' && this.usual === 'open';
    const isCall = bracket === '(' && this.slot === 'open' && FUNCTION_NAME.test(this.previous);
    const item = isCall ? 'value' : isBlock ? 'open' : this.slot;
    this.brackets.push({ outside: this.slot, item });
    return item;
  }

  private leave(bracket: string): Slot {
    const outside = this.brackets.pop()?.outside ?? this.usual;
    return bracket === '}' && this.usual === 'open' ? 'open' : outside;
  }

  private after(token: Token): Slot {
    const { kind, text } = token;
    const item = this.brackets.at(-1)?.item;
    if (item === 'pattern' || item === 'type') return item;
    if (this.typeAfter.includes(text)) return 'type';
    if (this.patternAfter.includes(text)) return 'pattern';
    if (endsStatement(token)) return item ?? this.usual;
    return kind === 'separator' ? this.afterSeparator(text, item) : this.slot;
  }

  private afterSeparator(text: string, item: Slot | undefined): Slot {
    const { slot, usual } = this;
    if (/^\w/.test(text)) return 'value';
    if (slot === 'type') return slot;
    if (text === ',') return item ?? (usual === 'open' ? 'open' : slot);
    const startsValue = /=>?$/.test(text) || (text === ':' && usual === 'value');
    return startsValue ? 'value' : slot;
  }
}
