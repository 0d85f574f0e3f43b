import { Lexer } from './lexer';
import { isOperand } from './token';

const WORD = String.raw`[\w\x80-\uffff]+`;
const METHOD = String.raw`(?:${WORD}(?:[?!](?!=))?|\[\]=?|<=>|===?|=~|![=~]?|<<|>>|[<>]=?|\*\*?|[-+~]@?|[/%&|^\x60])`;
/** Variables and symbols: operands that take no arguments. */
const ATOM = new RegExp(String.raw`:?(?:(?:@@?|\$)${WORD}|\$-?\S)|:${METHOD}`, 'y');
const LABEL = new RegExp(`${WORD}[?!]?:(?!:)`, 'y');
/** After a dot, `def` or `alias`, even a keyword or `/` is a method's name. */
const NAME = new RegExp(String.raw`(?:&?\.\s*|(?:def|undef|alias +:?${METHOD}) +)${METHOD}|(?=${WORD})${METHOD}`, 'y');
const KEYWORD =
  /(?:if|elsif|else|unless|while|until|case|when|in|then|do|for|begin|rescue|ensure|and|or|not|return|break|next|class|defined\?)(?![\w?!\x80-\uffff])/y;
const OPERATOR = /<=>|===|[=!]~|[-=]>|::|\.{2,3}|(?:\*\*|<<|>>|&&|\|\||[-+*/%&|^<>=!])=?|[^]/y;
const HEREDOC = /<<[-~]?(?:(["'`]).*?\1|[a-z_\x80-\uffff][\w\x80-\uffff]*)/iy;
const CHARACTER = /\?(?:(?:\\[CM]-|\\c)*\\?[^\s\w]|\\\S\w*|\w(?!\w))/y;
const LINE = /[^\n]*\n?/y;
const STRING_PIECE = /\\[^]|#\{|\w+|[^]/y;
/** After a name and a space, these begin an argument if the name is a method's, and are operators if a variable's. */
const UNDECIDABLE = /\?["'`]|\/(?!\d|[^/\n]*\/)/y;
const LIKELY_DIVISION = /\/\d[^/\n]*$/my;

export class RubyLexer extends Lexer {
  protected readonly blank = /(?:^=begin\b[^]*?(?:^=end\b.*|$(?![^]))|^__END__$[^]*|[^\S\n]|\\\r?\n|#.*)*/my;
  /** The closing words of the heredocs whose bodies begin on the next line. */
  private readonly heredocs: string[] = [];

  protected readToken(first: string): void {
    const { previous, parent } = this;
    const mayBeArgument = previous?.kind === 'name' && this.gap !== '' && this.sees(/[/%?][^\s=]|<</y);
    if (first === '\n') this.readLineEnd();
    else if (first === '|' && (previous ? previous.text === 'do' : parent?.text === '{')) this.readBlockParameters();
    else if ('"\'`'.includes(first)) this.readString(this.take(/./y));
    else if (mayBeArgument && this.sees(UNDECIDABLE)) this.giveUp();
    else if (isOperand(previous) && (!mayBeArgument || this.sees(LIKELY_DIVISION))) this.readPlainToken();
    else if (this.sees(/\/|%[qQwWiIrsx]?[^a-zA-Z\d]/y)) this.readString(this.take(/\/|%\w?[^]/y));
    else if (this.sees(HEREDOC) && previous?.text !== 'class') this.readHeredocOpening(this.take(HEREDOC));
    else if (!this.add('literal', this.take(CHARACTER))) this.readPlainToken();
  }

  private readPlainToken(): void {
    if (this.take(LABEL)) this.add('operator', ':');
    else if (this.sees(KEYWORD)) this.add('keyword', this.take(KEYWORD));
    else if (this.sees(NAME)) this.add('name', this.take(NAME));
    else if (!this.add('literal', this.take(ATOM))) this.add('operator', this.take(OPERATOR));
  }

  private readLineEnd(): void {
    this.gap += this.take(/\n/y);
    if (isOperand(this.previous)) this.add('operator', ';');
    for (const closing of this.heredocs.splice(0)) {
      let line = this.expect(LINE);
      while (line && line.trim() !== closing) line = this.expect(LINE);
    }
  }

  /** They are skipped, because a default there cannot hold an operator: `|size = 2 ** 8|` does not parse. */
  private readBlockParameters(): void {
    this.take(/\|[^|]*\|?/y);
    this.add('operator', ';');
  }

  private readHeredocOpening(opening: string): void {
    this.add('literal', opening);
    this.heredocs.push(opening.replace(/^<<[-~]?["'`]?|["'`]$/g, ''));
  }

  private readString(opening: string): void {
    this.add('literal', opening);
    const opener = opening.slice(-1);
    const closer = ')]}>'['([{<'.indexOf(opener)] ?? opener;
    const interpolates = !/^('|%[qwis])/.test(opening);
    for (let depth = 1; depth > 0;) {
      const piece = this.expect(STRING_PIECE);
      if (!piece) return;
      if (piece === '#{' && interpolates) this.readHole();
      else if (piece === closer) depth--;
      else if (piece === opener || (piece === '#{' && opener === '{')) depth++;
    }
  }
}
