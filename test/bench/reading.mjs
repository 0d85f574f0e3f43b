// The reader alone: how its time grows with a numeral's length and a document's size, and how soon it refuses.
import { findInteger, findIntegers, parseInteger, readSelection } from '../../src/syntax/index.ts';
import { Meter } from '../../src/syntax/limits.ts';
import { ParsedDocument } from '../../src/syntax/reader/document.ts';
import { duration, median, table } from './timing.mjs';

let fresh = 0;

/** Each round has another text, since the reader remembers the last document. */
function time(text, read) {
  const rounds = Array.from({ length: 5 }, () => {
    const document = Buffer.from(`${text}${' '.repeat(++fresh % 7)}`).toString();
    const start = performance.now();
    if (!read(document)) throw new Error('Nothing was read.');
    return performance.now() - start;
  });
  return duration(median(rounds));
}

const pieces = (piece, digits, joint) =>
  Array(Math.round(digits / piece.replace(/\W/g, '').length))
    .fill(piece)
    .join(joint);
const NUMERALS = {
  'Decimal, C': ['c', (digits) => `n = ${'7'.repeat(digits)};`],
  'Grouped by commas, prose': ['plaintext', (digits) => `It is 1,${pieces('234', digits, ',')}.`],
  'Wrapped lines, Wolfram': ['wolfram', (digits) => `n = ${pieces('7'.repeat(50), digits, '\\\n')};`],
  'Joined strings, Python': ['python', (digits) => `n = int(${pieces(`"${'7f'.repeat(25)}"`, digits, '\n  ')}, 16)`],
  'Hex blocks': ['plaintext', (digits) => pieces('C90FDAA2 2168C234 C4C6628B 80DC1CD1 29024E08', digits, '\n')],
  'OpenSSL dump': ['plaintext', (digits) => pieces('c9:0f:da:a2:21:68:c2:34:c4:c6', digits, ':\n    ')],
};
const LENGTHS = [1e4, 1e5, 1e6];

let row = table(
  'Finding a long number',
  'Each time is for finding where the number starts and ends. It does not include converting the digits to a value.',
  ['Numeral', ...LENGTHS.map((digits) => `${digits} digits`)],
);
for (const [name, [language, write]] of Object.entries(NUMERALS)) {
  const find = (text) =>
    ParsedDocument.of(text, language, new Meter()).hitAt(text.length >> 1, new Meter()).token.literal;
  row(name, ...LENGTHS.map((digits) => time(write(digits), find)));
}

const DOCUMENTS = {
  'Python, many lines': ['python', 'def f(x):  # halve it\n    return g("a", x // 2)\n', 'p = 2**255 - 19'],
  'JavaScript, one line': ['javascript', 'f(12,"a");', 'p=2**31-19'],
  'CSV, one line': ['csv', '123,', '19'],
};
const SIZES = [1e4, 1e6, 1e7];

row = table(
  'Reading at the end of a document',
  'Each time is for the first reading in a document, which includes the scan for comments and strings.',
  ['Document', ...SIZES.map((size) => `${size / 1e6} MB`)],
);
for (const [name, [language, filler, last]] of Object.entries(DOCUMENTS)) {
  const find = (text) => findInteger(text, text.lastIndexOf('19'), language);
  row(name, ...SIZES.map((size) => time(filler.repeat(size / filler.length) + last, find)));
}

const rowOf = (line, joint) =>
  Array.from({ length: 33 }, (_, column) => (line * 7919 + column * 104729) % 65537).join(joint);
const lines = (count, write) => Array.from({ length: count }, (_, line) => write(line)).join('');
/** Each writes about `count` numbers. */
const SHAPES = {
  'Sum, a term a line, Python': ['python', (count) => `x = (0\n${lines(count, (line) => `  + ${line}\n`)})`],
  '`y - 1 - 2 - …`, C': ['c', (count) => `x = y${lines(count, (line) => ` - ${line}`)};`],
  'Sum in prose': ['markdown', (count) => `0${lines(count, (line) => ` + ${line}`)}`],
  'Table, C': ['c', (count) => `int t[] = {\n${lines(count / 33, (line) => `${rowOf(line, ', ')},\n`)}};`],
  'Matrix, MATLAB': ['matlab', (count) => `A = [\n${lines(count / 33, (line) => `${rowOf(line, ' ')}\n`)}];`],
  'Rows, Scheme': ['scheme', (count) => `'(${lines(count / 33, (line) => `${rowOf(line, ' ')}\n`)})`],
  'Rows of six-digit numbers, log': ['log', (count) => lines(count, (line) => `${1e5 + line}${line % 9 ? ' ' : '\n'}`)],
  'One line, plain text': ['plaintext', (count) => lines(count / 33, (line) => `${rowOf(line, ' ')} `)],
  'Cells, CSV': ['csv', (count) => lines(count / 33, (line) => `${rowOf(line, ',')}\n`)],
  'Joined strings, Java': ['java', (count) => `s = ""${lines(count, (line) => `\n  + "row ${line}, "`)};`],
};
const COUNTS = [1e3, 1e4, 1e5];

row = table(
  'Documents with many numbers',
  '“One of 1000” is the time to read one number in the middle of 1000. “All of 1000” is the time to read them all.',
  ['Shape', ...['One', 'All'].flatMap((what) => COUNTS.map((count) => `${what} of ${count}`))],
);
for (const [name, [language, write]] of Object.entries(SHAPES)) {
  const one = (text) => findInteger(text, text.indexOf('1', text.length >> 1), language);
  const all = (text) => [...findIntegers(text, language)].length;
  row(name, ...[one, all].flatMap((read) => COUNTS.map((count) => time(write(count), read))));
}

const CHAINS = {
  'Doubling, Python': [
    'python',
    (count) => `c0 = 1\n${lines(count, (i) => `c${i + 1} = c${i} * 2\n`)}x = c${count} + 1`,
  ],
  'Squaring, C': [
    'c',
    (count) => `#define c0 2\n${lines(count, (i) => `#define c${i + 1} (c${i} * c${i})\n`)}x = c${count} + 1`,
  ],
};

row = table(
  'Chains of named constants',
  'Each constant is defined from the one before it, and the last one is read. Squaring soon passes the size limit, so that chain is refused.',
  ['Chain', '1000 constants', '10000 constants'],
);
for (const [name, [language, write]] of Object.entries(CHAINS)) {
  const find = (text) => findInteger(text, text.lastIndexOf('1'), language, { names: true });
  row(name, ...[1e3, 1e4].map((count) => time(write(count), find)));
}

const REPEATS = {
  'Nested template literals': (count) => ['`${1 + '.repeat(count) + '}`'.repeat(count), 'javascript'],
  'Nested blocks with a name, Rust': (count) => ['{N * 1;'.repeat(count), 'rust'],
  '`(a, b, c, d, e) -1 + …`, C': (count) => ['(a, b, c, d, e) -1 + '.repeat(count), 'c'],
};

row = table(
  'Deeply nested or repetitive text',
  'Each time is for reading all the numbers in a text that repeats one pattern.',
  ['Text', '1000 times', '10000 times'],
);
for (const [name, write] of Object.entries(REPEATS)) {
  const all = (language) => (text) => [...findIntegers(text, language, { names: true })].length;
  row(name, ...[1e3, 1e4].map(write).map(([text, language]) => time(text, all(language))));
}

const refuses = (read) => (text) => {
  try {
    read(text);
    return false;
  } catch (error) {
    return /limit/.test(error.message);
  }
};

row = table('Input beyond the limits', 'Each time is how long the reader takes to refuse the input.', [
  'Input',
  'Typed',
  'Selected in Python',
]);
for (const [name, text] of [
  ['`9**9**9`', '9**9**9'],
  ['`1 << 10**12`', '1 << 10**12'],
  ['`9**999999 * 9**999999`', '9**999999 * 9**999999'],
  ['100,000 nested brackets', `${'('.repeat(1e5)}1${')'.repeat(1e5)}`],
  ['A tower of 100,000 powers', `${'1**'.repeat(1e5)}1`],
  ['10 million digits', '7'.repeat(1e7)],
]) {
  const select = (input) => readSelection(input, 0, text.length, 'python');
  row(name, time(text, refuses(parseInteger)), time(text, refuses(select)));
}
