// `markdown: CommonMark`, `GFM` and `CommonMarkGhPages`: markdown-it as it comes, with highlighted fences.
import MarkdownIt, { type MarkdownIt as Markdown, type StateCore } from 'markdown-it';
import { type Hash, toList, toText } from '../values/index.js';
import { codeBlockHtml } from './blocks/code-html.js';
import { createGitHubIds } from './heading-ids.js';
import { readOptions } from './options.js';

function listed(config: Hash, key: string): string[] {
  const settings = config.get('commonmark');
  return settings instanceof Map ? toList(settings.get(key)).map((name) => toText(name).toLowerCase()) : [];
}

function addHeadingIds({ tokens }: StateCore): void {
  const idFor = createGitHubIds();
  for (const [index, token] of tokens.entries()) {
    if (token.type !== 'heading_open') continue;
    const words = (tokens[index + 1]?.children ?? []).filter(({ type }) => type === 'text' || type === 'code_inline');
    token.attrSet('id', idFor(words.map(({ content }) => content).join('')));
  }
}

export function createCommonMark(processor: string, config: Hash): Markdown {
  const isGitHub = processor.toLowerCase() !== 'commonmark';
  const flags = listed(config, 'options');
  const markdown = new MarkdownIt({
    html: true,
    xhtmlOut: true,
    typographer: flags.includes('smart'),
    breaks: flags.includes('hardbreaks'),
    linkify: processor.toLowerCase() === 'gfm' || listed(config, 'extensions').includes('autolink'),
  });
  if (isGitHub) markdown.core.ruler.push('heading_ids', addHeadingIds);

  const options = readOptions(config);
  const stockFence = markdown.renderer.rules.fence;
  markdown.renderer.rules.fence = (tokens, index, ...rest) => {
    const token = tokens[index];
    const language = token?.info.trim().split(/\s/)[0];
    if (!token || !language) return stockFence?.(tokens, index, ...rest) ?? '';
    token.info = language;
    token.attrSet('class', `language-${language}`);
    return codeBlockHtml(token, '', options);
  };
  return markdown;
}
