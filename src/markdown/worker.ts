import { parseYaml } from '../formats/index.js';
import { SourceText } from '../problems/index.js';
import { answerJobs } from '../threads/index.js';
import { type Hash, Zone } from '../values/index.js';
import { createMarkdown } from './converter.js';
import type { Converted } from './pool.js';

answerJobs(async (settings: string) => {
  let convert: ((text: string) => string) | undefined;
  const attempt = (text: string): string | undefined => {
    try {
      convert ??= createMarkdown(parseYaml(new SourceText(settings), Zone.utc) as Hash);
      return convert(text);
    } catch {
      return undefined;
    }
  };
  return (texts: string[]): Converted => texts.map(attempt);
});
