// The examples in `examples/`, which are model-labelled. A line that starts with # names a section. Any other is:
//
//   question and language ids ¦ text ¦ value ¦ a pattern for the caveat, if there is one
//
// « » mark what is read, and ‸ the mouse. ⏎ is a line break, tried as LF and as CRLF, and ␍ is a lone CR.
// The questions are those of `marked.mjs`. Without one, a text with ‸ is a hover, and any other a selection.
// The value "none" is no hover, or a refusal, and "or" joins values that are equally right. For `choices` it joins
// all that are offered, in order.
import { readdirSync, readFileSync } from 'node:fs';
import { entries } from '../../../src/syntax/dialects/lexicon.ts';
import { QUESTIONS } from './marked.mjs';

const FOLDER = new URL('examples/', import.meta.url);

function parseRow(row) {
  const [head, marked, values, caveat] = row.split(' ¦ ');
  const [first, ...rest] = entries(head);
  const [question, ...languages] =
    first in QUESTIONS ? [first, ...rest] : [marked.includes('‸') ? 'hover' : 'selection', first, ...rest];
  const expected = values.split(' or ').map((value) => (value === 'none' ? undefined : BigInt(value)));
  return { row, question, languages, marked, expected, caveat: caveat && new RegExp(caveat) };
}

export const SECTIONS = readdirSync(FOLDER).flatMap((name) => {
  const [, ...sections] = readFileSync(new URL(name, FOLDER), 'utf8').split(/^# /m);
  return sections.map((section) => {
    const [title, ...rows] = section.split(/\r?\n/).filter(Boolean);
    return { title: `${name}: ${title}`, examples: rows.map(parseRow) };
  });
});

export const EXAMPLES = SECTIONS.flatMap(({ examples }) => examples);
