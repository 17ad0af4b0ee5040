import type { StateCore, Token } from 'markdown-it';
import { type Document, documentOf, isInsideHtml } from './document.js';

/** Gives a repeated id a number: `intro`, `intro-1`, `intro-2`. */
function numbering(slugOf: (text: string) => string): (text: string) => string {
  const uses = new Map<string, number>();
  return (text) => {
    const slug = slugOf(text);
    const count = uses.get(slug) ?? 0;
    uses.set(slug, count + 1);
    return count === 0 ? slug : `${slug}-${count}`;
  };
}

export function createGitHubIds(): (text: string) => string {
  return numbering((text) =>
    text
      .replaceAll('Σ', 'σ')
      .toLowerCase()
      .replace(/[^\p{Alphabetic}\p{M}\p{Nd}\p{Pc}\- \t]/gu, '')
      .replace(/[ \t]/g, '-'),
  );
}

/** kramdown's own ids are ASCII, and start with a letter. */
function asciiSlug(text: string): string {
  return text
    .replace(/^[^a-zA-Z]+|[^a-zA-Z0-9 -]/g, '')
    .replaceAll(' ', '-')
    .toLowerCase();
}

const TEXT_TYPES = new Set(['text', 'text_special', 'code_inline', 'math_inline']);

function plainTextOf(inline: Token): string {
  return (inline.children ?? []).map(({ type, content }) => (TEXT_TYPES.has(type) ? content : '')).join('');
}

/** `{:auto_ids}` or `{:auto_ids-prefix}` on a definition list gives its terms ids. */
function termIdPrefix(list: Token, { attributeLists }: Document): string | undefined {
  const name = attributeLists.get(list)?.names.find((candidate) => candidate.startsWith('auto_ids'));
  return name?.replace(/^auto_ids-?/, '');
}

export function addHeadingIds({ tokens, env }: StateCore): void {
  const document = documentOf(env);
  const { autoIds, autoIdStripping, idPrefix, isGfm } = document.options;
  const gitHubId = createGitHubIds();
  const kramdownId = numbering((text) => asciiSlug(text) || 'section');
  const termPrefixes: (string | undefined)[] = [];

  tokens.forEach((token, index) => {
    if (token.type === 'dl_open') termPrefixes[token.level + 1] = termIdPrefix(token, document);
    const inline = token.type === 'heading_open' || token.type === 'dt_open' ? tokens[index + 1] : undefined;
    if (!inline || token.attrGet('id') !== null) return;
    if (token.type === 'dt_open') {
      const prefix = termPrefixes[token.level];
      if (prefix !== undefined) token.attrSet('id', prefix + asciiSlug(plainTextOf(inline)));
    } else if (autoIds) {
      const idFor = isGfm && !isInsideHtml(inline) ? gitHubId : kramdownId;
      token.attrSet('id', idPrefix + idFor(autoIdStripping ? plainTextOf(inline) : inline.content));
    }
  });
}
