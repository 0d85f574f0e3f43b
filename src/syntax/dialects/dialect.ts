// All that the reader knows of a language. The rest of this folder is data of these shapes.

export interface Dialect {
  readonly name: string;
  /** VS Code's language ids, and the names that a fenced block or a file's extension may give. In lower case. */
  readonly ids: string;
  /** What stands outside all enclosures. The default is `code`. */
  readonly topLevel?: RegionKind;
  readonly enclosures: readonly Enclosure[];
  readonly numerals: Numerals;
  readonly grammar: Grammar;
  /** The default is integers of any size. */
  readonly arithmetic?: Arithmetic;
  /** Without it, no name has a value. */
  readonly constants?: Constants;
  /** The language of its text is not known, so an operator counts only if it means the same in all. */
  readonly isUnlisted?: boolean;
  /** The operators that join two strings, with ␣ where standing side by side does. */
  readonly joins?: string;
  /** Where one value fills a place of its own: between separators, after a key, or on a line. */
  readonly cells?: 'table' | 'scalar' | 'line';
}

// Regions

/** All but `code` are text. A comma groups thousands in `prose` and `comment`. Nothing is read in `opaque`. */
export type RegionKind = 'code' | 'prose' | 'data' | 'comment' | 'string' | 'opaque';

/** A comment, a string or the like. Its patterns have no flags and no capturing groups, and `^` starts a line. */
export interface Enclosure {
  /** Without a kind it starts no region, and only hides a closing mark: an escape, or a nested bracket. */
  readonly kind?: RegionKind;
  readonly open: RegExp;
  /** Without it, `open` matches the whole enclosure. */
  readonly close?: RegExp | ((opener: string) => RegExp);
  readonly inner?: readonly Enclosure[];
  /** It opens only where the grammar starts an operand, since after one its mark is an operator. */
  readonly isOperand?: boolean;
  /** Its contents start on the next line, and the rest of this one is not in it. */
  readonly isDeferred?: boolean;
  /** The id of another dialect that reads its contents. */
  readonly language?: (opener: string) => string;
}

// Numerals

export interface Numerals {
  /** The forms besides plain decimal. */
  readonly forms: readonly NumeralForm[];
  /** What may stand between two digits. '__' is any number of underscores. */
  readonly separator?: "'" | '_' | '__';
  /** What 0755 is. `legacy` is octal unless it has an 8 or a 9. `unread` is forbidden or ambiguous. */
  readonly zero: 'octal' | 'legacy' | 'decimal' | 'unread';
  readonly suffix?: RegExp;
  /** A point that makes a float even without a fraction. */
  readonly point?: RegExp;
  /** The letters that start a float's exponent. The default is e. */
  readonly exponent?: RegExp;
  /** In digits. The compiler refuses a longer decimal numeral. */
  readonly longestDecimal?: number;
}

/** One way to write an integer: a prefix, digits, and a postfix. */
export interface NumeralForm {
  /** Unless `radix` is given, its first group names the radix, by number or by letter. */
  readonly prefix: RegExp;
  readonly radix?: number;
  /** The default is 36. */
  readonly maxRadix?: number;
  /** May capture a `fraction`, an `exponent`, a `unit` and a type's `suffix`. */
  readonly postfix?: RegExp;
  /** What each unit multiplies by, in lower case. */
  readonly units?: Readonly<Record<string, bigint>>;
  /** In a comment or a string, the same words mean something else. */
  readonly isOnlyInCode?: boolean;
}

// Grammar

/** In every list of symbols or words, blanks separate the entries. */
export interface Grammar {
  /** The operators, from the tightest. ␣ is two operands side by side. Without it, the second starts an expression. */
  readonly levels: readonly Level[];
  /** What the infix and postfix operators compute, beyond + - and *. One that is not here has no integer value. */
  readonly meanings?: Readonly<Record<string, Operation>>;
  /** The prefix operator that flips every bit. */
  readonly complement?: string;
  /** Words and marks that end one expression and may start another, beyond `USUAL_SEPARATORS`. */
  readonly separators?: string;
  /** Keywords whose condition is in brackets, so that no operator after it continues it. */
  readonly conditionKeywords?: string;
  /** Functions and methods by name, with the type that they compute in, if it is not their first argument's. */
  readonly calls?: Readonly<Record<string, readonly [Operation, NumberType?]>>;
  /** The functions that compute a power, and take a modulus as their third operand. */
  readonly modularPowers?: string;
  /** The ways to cast, beyond an operator that means `cast`: `(T)x`, `T(x)` and `T{x}`. */
  readonly casts?: readonly ('prefix' | 'call' | 'braces')[];
  /** What a bracket after an operand is. The default is a call or an index. */
  readonly brackets?: 'touchingCall' | 'separate' | 'lisp';
  /**
   * Whether a line break after an operand ends the statement. With `layout` it does unless the next line indents, and
   * with `loose` only where the next line cannot go on with it.
   */
  readonly lines?: 'end' | 'layout' | 'loose' | undefined;
  /** The brackets inside which no line break counts. */
  readonly freeInside?: string;
  /** An operand after which a blank and a minus start another item, as in `f -1`, and do not subtract. */
  readonly signAfter?: RegExp;
  /** The brackets in which a sign with a blank before it and none after starts another item, as in `[1 -2]`. */
  readonly rowBrackets?: string;
  /** Where `1 | 2` may also be a pattern or a type: the words and marks after which it may. */
  readonly alternatives?: {
    /** A pattern, until an `=` or a keyword starts a value. */
    readonly patternAfter: string;
    /** A type, which goes on past an `=` or a comma. */
    readonly typeAfter?: string;
    /** A pattern or a type may stand in braces with nothing before it, as the arms of a match do. */
    readonly areUnmarked?: boolean;
  };
  /** Macros that put an operand into each of their forms, as `->` does. */
  readonly threading?: RegExp;
  /** An operator in a place where it does not compute. */
  readonly notComputing?: RegExp;
  /** Names and operators, where they are more than the usual names and the symbols of `levels`. */
  readonly word?: RegExp;
  readonly symbol?: RegExp;
  /** A word that multiplies its neighbour even across a blank. */
  readonly variable?: RegExp;
  /** A word may be a macro, and so stand for an operator with its operand. */
  readonly hasMacros?: boolean;
  readonly isCaseless?: boolean;
  /** Whether `f<T>(x)` is a call. */
  readonly hasGenerics?: boolean;
}

export type Level = readonly [fixity: 'prefix' | 'postfix' | 'left' | 'right', symbols: string];

/** `value/operations.ts` defines each. One that starts with `natural` has a value only where no sign is in doubt. */
// prettier-ignore
export type Operation =
  | 'plus' | 'negate' | 'complement' | 'factorial' | 'cast'
  | 'add' | 'subtract' | 'naturalSubtract' | 'multiply' | 'power' | 'floatPower' | 'wideningPower' | 'modularPower'
  | 'root' | 'squareRoot' | 'exactRoot' | 'naturalFloor'
  | 'divide' | 'floatDivide' | 'truncate' | 'floor' | 'naturalDivide'
  | 'remainder' | 'modulo' | 'euclid' | 'naturalRemainder'
  | 'shiftLeft' | 'shiftRight' | 'logicalShift' | 'and' | 'andNot' | 'or' | 'xor';

// Names

/** A pattern here sees the tokens of a statement so far, with one blank between two. */
export interface Constants {
  /** What stands before the `=` of a constant. It captures the `name`, and the `type` if there is one. */
  readonly declaration: RegExp;
  /** Find each declaration of a type's alias in raw text, with its `name` and its `target`. */
  readonly aliases?: readonly RegExp[];
  /** Words in a type that leave the value as it is. */
  readonly modifiers?: RegExp;
  /** The type of a constant that states none, where it is not the value's own. */
  readonly usualType?: NumberType;
  /** What stands before a bracket of declarations, and what each of those is then taken to start with. */
  readonly group?: readonly [opening: RegExp, prefix: (opening: string) => string];
  /** What a member needs besides, since a constructor may give each object's another value. */
  readonly memberMark?: RegExp;
  /** A comma may start another declaration of the same kind. */
  readonly hasLists?: boolean;
  /** Where a constant is known before its declaration. The default is at the top level and in a type. */
  readonly hoisted?: 'everywhere' | 'inTypes';
  /** Blocks are no scopes: a constant is a name that is bound once, at the start of a line. */
  readonly isBoundOnce?: boolean;
  /** In a group of constants, `iota` counts them, or a comma ends each. */
  readonly hasIota?: boolean;
  readonly hasEnumerators?: boolean;
  /** The name after `->` is a member. */
  readonly hasArrowMembers?: boolean;
  /** What stands before the braces of each kind of block. */
  readonly blocks?: Readonly<Partial<Record<BlockKind, RegExp>>>;
  /** The start of a statement, with its bracket or `=`, inside which a supertype or a receiver brings its members. */
  readonly seesMembers?: RegExp;
  /** Text at a token that can bind any name of the file, as `exec` can. */
  readonly bindsAnyName?: RegExp;
  /** Braces that start with a name and a colon hold a pattern, whose names reach out of them. */
  readonly hasPropertyPatterns?: boolean;
  /** Keywords that bind every name up to an `=`, an `in` or a colon. */
  readonly binders?: string;
  /** Keywords whose brackets hold parameters, whatever follows them. */
  readonly definers?: string;
  /** The brackets, beside round ones, that may hold a pattern. */
  readonly patternBrackets?: string;
  /** The names of the least and the greatest value of a type. */
  readonly limits?: (type: string) => readonly (readonly [least: string, greatest: string])[];
  /** Limits take the type of whatever they meet. */
  readonly limitType?: NumberType;
  readonly otherLimits?: Readonly<Record<string, bigint>>;
}

/**
 * The members of a `type` or a `namespace` may be seen elsewhere. Those of a `shared` block belong to the block around it, and those of a
 * `qualified` one need its name. A `module` sees no name from outside.
 */
export type BlockKind = 'type' | 'namespace' | 'shared' | 'qualified' | 'module';

// Types

export interface NumberType {
  readonly name: string;
  /** Missing for a type of any size. A float of 53 bits is a double. */
  readonly bits?: number;
  readonly isUnsigned?: boolean;
  /** Its least value, where the width alone does not give that. */
  readonly least?: bigint;
  readonly isFloat?: boolean;
  /** It gives way to any other operand's type. */
  readonly isUntyped?: boolean;
  /** The width depends on the platform or, without `bits`, on the context. */
  readonly varies?: boolean;
}

export interface Operand {
  /** What the program holds. */
  readonly value: bigint;
  readonly type: NumberType;
}

export interface Arithmetic {
  /** By suffix, the types that a literal may have: the first that holds it. Any other literal's is inferred. */
  readonly literals: Readonly<Record<string, readonly NumberType[]>>;
  /** The same where the radix is not ten, if that matters. */
  readonly basedLiterals?: Arithmetic['literals'];
  /** Leading zeros widen a based literal's type. */
  readonly isSizedByDigits?: boolean;
  /** The type of 1e9. Without it, no float is an operand. */
  readonly float?: NumberType;
  /** The types that a cast may name. */
  readonly names?: Readonly<Record<string, NumberType>>;
  /** What narrower operands become. */
  readonly promotion?: NumberType;
  /** A literal that is not decimal is a pattern of bits, whose top bit may be the sign: 0xFFFFFFFF is −1. */
  readonly hasBitPatterns?: boolean;
  /** The width of such a pattern, where its count of digits decides that, and not its type. */
  readonly widthOfPattern?: (radix: number, digits: number, suffix: string) => number | undefined;
  /** A minus counts for the type of the literal after it, so that the least int is an int. It may reach into brackets. */
  readonly signedLiterals?: 'bare' | 'bracketed';
  /** Any literal that is too large is accepted, and wraps. */
  readonly wrapsLiterals?: boolean;
  /** What the operands of shifts and bit operations become. */
  readonly bitwise?: NumberType;
  /** What happens to a result that its type cannot hold. The default is `wraps`. */
  readonly overflow?: 'wraps' | 'undefined' | 'error' | 'float';
  /** What a shift by the width or more does. The default is to shift all bits out. */
  readonly longShift?: 'masks' | 'undefined' | 'error';
  /** Where lost bits count as an overflow too. Otherwise these drop them. */
  readonly checks?: readonly ('shiftLeft' | 'cast')[];
  /**
   * The type of a result, where a rule of this language alone decides it, or `unread` for a mixture that we do not model.
   * An operation with one operand gives it twice.
   */
  readonly ownRule?: (operation: Operation, a: Operand, b: Operand) => NumberType | 'unread' | undefined;
  /** A quotient of integers is an exact fraction. */
  readonly hasRationals?: boolean;
  /** A double and an integer of any size cannot be operands of one operation. */
  readonly forbidsMixing?: boolean;
}
