import { parseYaml } from '../formats/index.js';
import { SourceText } from '../problems/index.js';
import { answerJobs } from '../threads/index.js';
import { type Hash, Zone } from '../values/index.js';
import { createMarkdown } from './converter.js';
import { type Converted, convertEach } from './pool.js';

answerJobs(async (settings: string) => {
  let markdown: ((text: string) => string) | undefined;
  const convert = (text: string): string => {
    markdown ??= createMarkdown(parseYaml(new SourceText(settings), Zone.utc) as Hash);
    return markdown(text);
  };
  return (texts: string[]): Converted => convertEach(texts, convert);
});
