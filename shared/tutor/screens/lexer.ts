import { getDefaults, Lexer, type Token, Tokenizer, type Tokens } from 'marked';

/**
 * marked tries each of its patterns at every block and span, and compiling the long ones takes more time than all the
 * rest of `wcf hint`. A glance at the text spares those that cannot match.
 */
class GlancingTokenizer extends Tokenizer {
  override blockquote(text: string): Tokens.Blockquote | undefined {
    return /^ *>/.test(text) ? super.blockquote(text) : undefined;
  }

  override html(text: string): Tokens.HTML | undefined {
    return /^ *</.test(text) ? super.html(text) : undefined;
  }

  /** Spares the pattern for HTML that ends a list, if no tag comes before the next paragraph, heading or fence. */
  override list(text: string): Tokens.List | undefined {
    if (!/^ *[-*+\d]/.test(text)) return undefined;
    if (text.split(/\n\n[#`A-Za-z]/, 1)[0]?.includes('<')) return super.list(text);
    const { rules } = this;
    this.rules = { ...rules, other: { ...rules.other, htmlBeginRegex: () => /^</ } };
    const list = super.list(text);
    this.rules = rules;
    return list;
  }

  override table(text: string): Tokens.Table | undefined {
    return /^.*\n *[|:-]/.test(text) ? super.table(text) : undefined;
  }

  override lheading(text: string): Tokens.Heading | undefined {
    return /^(?:.+\n)+ *(?:=+|-+) *(?:\n|$)/.test(text) ? super.lheading(text) : undefined;
  }

  override link(text: string): Tokens.Link | Tokens.Image | undefined {
    return /^!?\[/.test(text) ? super.link(text) : undefined;
  }

  override emStrong(text: string, masked: string, before?: string): Tokens.Em | Tokens.Strong | undefined {
    return /^[*_]/.test(text) ? super.emStrong(text, masked, before) : undefined;
  }

  override del(text: string, masked: string, before?: string): Tokens.Del | undefined {
    return text.startsWith('~') ? super.del(text, masked, before) : undefined;
  }
}

/** The tokens of GitHub-flavoured Markdown. */
export function lex(markdown: string): Token[] {
  return Lexer.lex(markdown, { ...getDefaults(), tokenizer: new GlancingTokenizer() });
}

const entities = new Map(Object.entries({ amp: '&', lt: '<', gt: '>', quot: '"', nbsp: '\u00a0', '#x27': "'" }));

/** The text of a token, or of highlighted code, with its entities replaced. */
export function decodeEntities(text: string): string {
  return text.replace(/&(#?\w+);/g, (entity, name) => entities.get(name) ?? entity);
}
