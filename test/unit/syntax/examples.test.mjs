import { SECTIONS } from './examples.mjs';
import { QUESTIONS } from './marked.mjs';

function check({ question, languages, marked, expected, caveat }) {
  for (const language of question === 'typed' ? [undefined] : languages) {
    for (const lineBreak of ['\n', '\r\n']) {
      QUESTIONS[question](language, marked.replaceAll('⏎', lineBreak).replaceAll('␍', '\r'), expected, caveat);
    }
  }
}

for (const { title, examples } of SECTIONS) {
  describe(title, () => examples.forEach((example) => it(example.row.slice(0, 200), () => check(example))));
}
