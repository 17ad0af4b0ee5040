// `lsg post`, `lsg draft` and `lsg publish`, after jekyll-compose. Each returns the path of the file that it made.
import { readFileSync, rmSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { toJson } from '../formats/index.js';
import { ProblemError } from '../problems/index.js';
import { type Config, slugify } from '../site/index.js';
import { type Hash, parseTime, strftime, Time, toText, type Value } from '../values/index.js';
import { exists, writeNewFile } from './new-file.js';

export interface ComposeOptions {
  date?: string;
  layout?: string;
  extension?: string;
}

const TIMESTAMP = '%Y-%m-%d %H:%M %z';

function timeFrom({ date }: ComposeOptions, { zone }: Config): Time {
  const time = date === undefined ? Time.fromMilliseconds(Date.now(), zone) : parseTime(date, zone);
  if (!time) throw new ProblemError({ message: `'${date}' is not a date. Write it as 2024-05-06` });
  return time;
}

function folderOf(name: string, config: Config): string {
  return join(config.source, config.directory('collections_dir'), name);
}

function fileName(title: string, { extension = 'md' }: ComposeOptions): string {
  const slug = slugify(title);
  if (slug === '') throw new ProblemError({ message: 'the title needs a letter or a digit, to name the file after' });
  if (!/^\.?\w+$/.test(extension)) throw new ProblemError({ message: `'${extension}' is not a file extension` });
  return `${slug}.${extension.replace('.', '')}`;
}

/** JSON is YAML, and keeps any text as text. Plain words go without its quotes. */
function yamlOf(value: Value): string {
  const isPlain =
    typeof value === 'string' &&
    /^\p{L}[\p{L}\p{N} ]*$/u.test(value) &&
    !/^(?:yes|no|on|off|true|false|null)$| $/i.test(value);
  return isPlain ? value : toJson(value);
}

function frontMatter(
  kind: 'posts' | 'drafts',
  title: string,
  config: Config,
  { layout }: ComposeOptions,
  dateLine = '',
): string {
  const allDefaults = config.section('jekyll_compose').get('default_front_matter');
  const defaults = allDefaults instanceof Map ? allDefaults.get(kind) : undefined;
  const fields: Hash = new Map<Value, Value>([
    ['layout', 'post'],
    ['title', title],
    ...(defaults instanceof Map ? defaults : []),
  ]);
  fields.set('title', title);
  if (layout) fields.set('layout', layout);
  const lines = [...fields].map(([key, value]) => `${toText(key)}:${value === null ? '' : ` ${yamlOf(value)}`}\n`);
  return `---\n${lines.join('')}${dateLine}---\n`;
}

export function createPost(title: string, config: Config, options: ComposeOptions): string {
  const time = timeFrom(options, config);
  const path = join(folderOf('_posts', config), strftime(time, '%F-') + fileName(title, options));
  writeNewFile(path, frontMatter('posts', title, config, options, `date: ${strftime(time, TIMESTAMP)}\n`));
  return path;
}

export function createDraft(title: string, config: Config, options: ComposeOptions): string {
  const path = join(folderOf('_drafts', config), fileName(title, options));
  writeNewFile(path, frontMatter('drafts', title, config, options));
  return path;
}

/** Changes only the date's line. Latin-1 carries every other byte through as it is. */
function withDate(bytes: Buffer, time: Time): Buffer {
  const text = bytes.toString('latin1');
  const [head, opener = '', lineEnd = '', fields = ''] =
    /^((?:\xEF\xBB\xBF)?---[ \t]*(\r?\n))(.*?)^(?=(?:---|\.\.\.)\s)/ms.exec(`${text}\n`) ?? [];
  if (head === undefined || !text.startsWith(head)) return bytes;
  const others = fields.replace(/^date\s*:.*\r?\n/m, '');
  return Buffer.from(
    `${opener}${others}date: ${strftime(time, TIMESTAMP)}${lineEnd}${text.slice(head.length)}`,
    'latin1',
  );
}

export function publishDraft(draft: string, config: Config, options: ComposeOptions): string {
  const from = [resolve(draft), resolve(config.source, draft), join(folderOf('_drafts', config), draft)].find(exists);
  if (!from) throw new ProblemError({ message: `there is no draft ${draft}` });
  const time = timeFrom(options, config);
  const path = join(
    folderOf('_posts', config),
    strftime(time, '%F-') + basename(from).replace(/^\d{4}-\d\d-\d\d-/, ''),
  );
  writeNewFile(path, withDate(readFileSync(from), time));
  rmSync(from);
  return path;
}
