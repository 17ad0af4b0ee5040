import type { SourceText } from '../problems/index.js';

const OPENER = /^---[ \t\r]*\n/;
/** As in Jekyll, the blank lines below the closing line are not content. */
const CLOSER = /(?<=\n)(?:---|\.\.\.)(?:[ \t-\r]*\n|[ \t\r]*$)/g;

export function startsWithFrontMatter(text: string): boolean {
  return OPENER.test(text);
}

/** Why a text that seems to be meant to have front matter has none. */
export function frontMatterMistake(text: string): string | undefined {
  const start = text.slice(0, 256);
  if (!/^\s+---[ \t\r]*\n(?:[\w-]+:|---)/.test(start)) return undefined;
  return "there is blank space above the front matter, so it counts as text. Make '---' the very first line";
}

function countLines(text: string, end: number): number {
  let count = 0;
  for (let index = text.indexOf('\n'); index >= 0 && index < end; index = text.indexOf('\n', index + 1)) count++;
  return count;
}

/** A file whose front matter is never closed is all content. */
export function splitFrontMatter(source: SourceText): { frontMatter?: SourceText; content: SourceText } {
  const { text } = source;
  const start = OPENER.exec(text)?.[0].length;
  CLOSER.lastIndex = start ?? 0;
  const closer = start === undefined ? null : CLOSER.exec(text);
  if (!closer) return { content: source };
  const end = CLOSER.lastIndex;
  return {
    frontMatter: source.with(text.slice(start, closer.index), 2),
    content: source.with(text.slice(end), 1 + countLines(text, end)),
  };
}
