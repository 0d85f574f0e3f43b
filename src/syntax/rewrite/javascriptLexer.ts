import { Lexer } from './lexer';
import { isSign } from './operators';
import { isOperand, oneOf, type Token } from './token';

const KEYWORD =
  /(?:return|throw|yield|await|typeof|void|delete|case|default|else|do|in|instanceof|const|let|var|extends|implements)(?![\w$\x80-\uffff])/y;
const NAME = /(?:\??\.\s*)?#?[a-z_$\\\x80-\uffff][\w$\\\x80-\uffff]*/iy;
const OPERATOR = /=>|\+\+|--|\.{2,3}|\?\.(?!\d)|[=!]==|(?:\*\*|<<|>{2,3}|&&|\|\||\?\?|[-+*/%&|^<>=!])=?|[^]/y;
const POSTFIX = /\+\+|--|!(?!=)/y;
const STRING = /'(?:\\\r?[^]|[^\\'\n])*'|"(?:\\\r?[^]|[^\\"\n])*"/y;
const REGEX = /\/(?:\\.|\[(?:\\.|[^\\\]\n])*\]|[^\\/[\n])+\/\w*/y;
const TEMPLATE_TEXT = /(?:\\[^]|\$(?!\{)|[^\\$`])*/y;
/** Not the type parameters in `<T,>`, `<T extends U>` and `<T>(x: T) => T`. */
const ELEMENT = /<\s*(?!(?:const )?\w+(?:\s*[,=]|\s+extends\s|>\([^()]*\) *=>))[a-z_$>\x80-\uffff]/iy;
const TAG_TEXT = /(?:[^{}<>"'/]|"[^"]*"|'[^']*'|\/\/.*|\/\*[^]*?\*\/|<[^<>]*>)*/y;

const takesCondition = oneOf('if while for with');

/** Whether `/`, `<` and `-` are binary after this token. A brace is taken for a block's, which ends a statement. */
export function endsExpression(token: Token | undefined): boolean {
  if (token?.text === '(') return !takesCondition(token.previous);
  return isOperand(token) && token?.text !== '{';
}

export function isUnarySign(token: Token | undefined): boolean {
  return isSign(token) && !endsExpression(token?.previous);
}

export class JavaScriptLexer extends Lexer {
  protected readonly blank = /(?:\s+|\/\/.*|\/\*[^]*?(?:\*\/|$)|^#!.*|<!--.*)*/y;

  constructor(private readonly hasJsx: boolean) {
    super();
  }

  protected readToken(first: string): void {
    if (this.add('keyword', this.take(KEYWORD)) ?? this.add('name', this.take(NAME))) return;
    const afterExpression = endsExpression(this.previous);
    if (first === '"' || first === "'") this.add('literal', this.expect(STRING));
    else if (first === '/' && !afterExpression) this.add('literal', this.expect(REGEX));
    else if (first === '`') this.readTemplateLiteral();
    else if (this.hasJsx && !afterExpression && this.sees(ELEMENT)) this.readElement();
    else if (afterExpression && !this.gap.includes('\n') && this.sees(POSTFIX)) this.add('name', this.take(POSTFIX));
    else this.add('operator', this.take(OPERATOR));
  }

  private readTemplateLiteral(): void {
    this.add('literal', this.take(/`/y));
    this.readTemplate(TEMPLATE_TEXT, /\$\{/y);
    this.expect(/`/y);
  }

  private readElement(): void {
    this.add('literal', '<>');
    let depth = 0;
    for (let opening = this.take(/</y); opening; opening = this.expect(/<\/?/y)) {
      this.readTemplate(TAG_TEXT, /\{/y);
      if (this.expect(/\/?>/y) === '>') depth += opening === '<' ? 1 : -1;
      if (depth === 0) return;
      this.readTemplate(/[^{}<>]*/y, /\{/y);
    }
  }
}
