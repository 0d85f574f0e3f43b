// How languages declare a constant, and name the limits of their types.

import { anyOf } from '../patterns';
import type { Constants } from './dialect';
import { DOUBLE, native, signed, UNTYPED } from './numberTypes';

const typeFirst = (mark: string): RegExp =>
  new RegExp(String.raw`^(?=.*\b(?:${mark})\b)(?<type>[\w: ]+) (?<name>\w+)$`);
const nameFirst = (start: string): RegExp => new RegExp(String.raw`${start} (?<name>[\w$]+)(?: : (?<type>[\w.]+))?$`);
const pair = (start: string, least: string, greatest: string) => [start + least, start + greatest] as const;

const C_PREFIXES: Partial<Record<string, string>> = {
  ...{ short: 'SHRT', 'unsigned short': 'USHRT', 'signed char': 'SCHAR', 'unsigned char': 'UCHAR' },
  ...{ 'unsigned int': 'UINT', 'unsigned long': 'ULONG', 'long long': 'LLONG', 'unsigned long long': 'ULLONG' },
};

export const C_CONSTANTS: Constants = {
  declaration: typeFirst('const|constexpr'),
  aliases: [
    /\btypedef\s(?<target>[\w:\s]{1,80})\s(?<name>\w+)\s{0,9};/g,
    /\busing\s{1,9}(?<name>\w+)\s{0,9}=(?<target>[\w:\s]{1,80});/g,
    /#[ \t]{0,9}define[ \t]{1,40}(?<name>\w+)[ \t](?<target>[\w: \t]{1,80})(?=$|\/[/*])/gm,
  ],
  modifiers: /\b(?:(?:static|const|constexpr|inline|extern|auto)\b|(?:public|private|protected) :)/g,
  group: [/(?:^| )enum(?! class| struct)(?: \w+)?(?: : [\w: ]+)? \{$/, () => 'const'],
  memberMark: /\b(?:static|constexpr)\b|^const $/,
  hasLists: true,
  hoisted: 'inTypes',
  hasEnumerators: true,
  hasArrowMembers: true,
  blocks: {
    type: /\b(?:class|struct|union)\b(?!.*\) (?:const )?$)/,
    namespace: /\bnamespace \w/,
    shared: /^(?:extern "C"|namespace) $/,
  },
  seesMembers: /\b(?:class|struct) [^(=]* : [^(=]*\{ $/,
  binders: 'using',
  patternBrackets: '[',
  limits: (type) => [
    pair(C_PREFIXES[type] ?? type.replace(/_t$/, '').toUpperCase(), '_MIN', '_MAX'),
    ...[type, `std::${type}`].map((name) => pair(`std::numeric_limits<${name}>::`, 'min()', 'max()')),
  ],
};

export const CSHARP_CONSTANTS: Constants = {
  declaration: typeFirst('const'),
  modifiers: /\b(?:public|private|protected|internal|new|const)\b/g,
  hasLists: true,
  hasArrowMembers: true,
  blocks: { type: /\b(?:class|struct|interface|record|enum)\b(?!.*\) $)/ },
  seesMembers: /\b(?:(?:class|struct|interface|record) .* :|partial) .*\{ $/,
  hasPropertyPatterns: true,
  binders: 'var',
  limits: (type) => [pair(type, '.MinValue', '.MaxValue')],
};

const BOXES: Partial<Record<string, string>> = {
  int: 'Integer',
  long: 'Long',
  short: 'Short',
  byte: 'Byte',
  char: 'Character',
};

export const JAVA_CONSTANTS: Constants = {
  declaration: typeFirst('final'),
  modifiers: /\b(?:public|private|protected|static|final|var|BigInteger)\b/g,
  hasLists: true,
  blocks: { type: /\b(?:class|interface|enum|record) |\bnew [\w.]+ .*\) $/ },
  seesMembers: /\b(?:class|interface|enum) .*\b(?:extends|implements) .*\{ $|\bnew [\w.]+ .*\) \{ $/,
  binders: 'import',
  limits: (type) => [pair(BOXES[type] ?? type, '.MIN_VALUE', '.MAX_VALUE')],
};

const BRACKETED = String.raw`\((?:[^()]|\([^()]*\))*\)`;
const BEFORE_KOTLIN_BLOCK = [
  String.raw`\b(?:if|for|while|when|catch) ${BRACKETED}`,
  String.raw`\b(?:else|when|try|finally|do|init)|->`,
  String.raw`\b(?:fun|constructor|class|interface|object)\b(?:[^=(){}]|${BRACKETED})*`,
];

export const KOTLIN_CONSTANTS: Constants = {
  declaration: nameFirst(String.raw`^(?!.*\b(?:open|override)\b)(?:.* )?val(?! (?:it|field)\b)`),
  blocks: { shared: /\bcompanion object(?: \w+)? $/, type: /\b(?:class|interface|object) / },
  seesMembers: anyOf(
    /\b(?:fun|val|var) [^(=]*\.[^=]*$|^[gs]et \(/, // a receiver, which an accessor's property may have
    /\b(?:class|interface|object) (?:.* )?: [^=]*\{ $/,
    new RegExp(String.raw`(?<!(?:${BEFORE_KOTLIN_BLOCK.join('|')}) )\{ $`), // a lambda, which may have one
  ),
  binders: 'import',
  definers: 'fun',
  limits: (type) => [pair(type, '.MIN_VALUE', '.MAX_VALUE')],
};

export const GO_CONSTANTS: Constants = {
  declaration: /^const (?<name>\w+)(?: (?<type>[\w.]+))?$/,
  group: [/^(?:const|var|type|import) \($/, (opening) => opening.slice(0, -2)],
  hasIota: true,
  definers: 'func',
  limits(type) {
    const name = type.charAt(0).toUpperCase() + type.slice(1);
    return [pair('math.', `Min${name}`, `Max${name}`)];
  },
  limitType: UNTYPED,
};

export const RUST_CONSTANTS: Constants = {
  declaration: nameFirst(String.raw`^(?!.*\bcfg \()(?:|.*(?:[\])]|\bpub) )(?:const|static)`),
  hoisted: 'everywhere',
  blocks: { qualified: /(?:^|[\])] |pub |unsafe )(?:impl|trait) /, module: /\bmod \w+ $/ },
  binders: 'use',
  limits: (type) => ['', 'std::', 'core::'].map((root) => pair(root + type, '::MIN', '::MAX')),
};

export const SWIFT_CONSTANTS: Constants = {
  declaration: nameFirst(String.raw`(?<!(?:\b(?:if|guard|while|case)|,) )\blet(?! (?:newValue|oldValue|error)\b)`),
  usualType: native(signed(64, 'Int')),
  hasLists: true,
  blocks: { type: /\b(?:class|struct|enum|extension|actor) (?!.*\b(?:func|var|init) )/ },
  seesMembers: /\b(?:extension |(?:class|struct|enum|actor) .* : )(?!.*\b(?:func|var|init) ).*\{ $/,
  binders: 'let var',
  definers: 'func',
  limits: (type) => [pair(type, '.min', '.max')],
};

export const JAVASCRIPT_CONSTANTS: Constants = {
  declaration: nameFirst(String.raw`\bconst`),
  modifiers: /\b(?:number|bigint)\b/g,
  hasLists: true,
  hoisted: 'everywhere',
  blocks: { namespace: /\b(?:namespace|enum) [\w.]+ $/ },
  bindsAnyName: /eval\(|with ?\((?=.*\) ?\{)/,
  binders: 'const let var import',
  definers: 'function',
  patternBrackets: '[{',
  limitType: DOUBLE,
  otherLimits: { 'Number.MAX_SAFE_INTEGER': 2n ** 53n - 1n, 'Number.MIN_SAFE_INTEGER': 1n - 2n ** 53n },
};

export const PYTHON_CONSTANTS: Constants = {
  declaration: /^(?<name>\w+)(?: : (?:int|(?:typing\.)?Final(?: \[ int \])?))?$/,
  isBoundOnce: true,
  bindsAnyName:
    /(?:globals|exec(?:file)?)\b|sys\.modules\[__name__\]|(?:vars|locals)\(\)(?=[.[])|[\w.]*(?:f_globals|__globals__)/,
  binders: 'lambda for case import del global nonlocal as',
  definers: 'def',
  patternBrackets: '[',
};

export const SOLIDITY_CONSTANTS: Constants = {
  declaration: typeFirst('constant'),
  modifiers: /\b(?:public|private|internal|constant|override)\b/g,
  blocks: { type: /\b(?:contract|library|interface) / },
  seesMembers: /\bcontract \w+ is .*\{ $/,
  binders: 'import let',
  definers: 'function',
  limits: (type) => [pair(`type(${type})`, '.min', '.max')],
};
