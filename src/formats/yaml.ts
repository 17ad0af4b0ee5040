import {
  defineMappingTag,
  defineScalarTag,
  defineSequenceTag,
  loadAll,
  NOT_RESOLVED,
  realMapTag,
  Schema,
  seqTag,
  strTag,
  YAMLException,
} from 'js-yaml';
import { ProblemError, type SourceText } from '../problems/index.js';
import { float, type Value, type Zone } from '../values/index.js';
import { parseSimpleYaml } from './simple-yaml.js';
import { DEFAULT_YAML_LIMITS, expandedSize, type YamlLimits } from './yaml-limits.js';
import { readPlainScalar } from './yaml-scalars.js';

const identify = (): boolean => false;

/** In Psych, `<<` also overrides the keys above it. Of several merged hashes, the first wins. */
const mappingTag: typeof realMapTag = defineMappingTag(realMapTag.tagName, {
  ...realMapTag,
  addPair(hash, key, value) {
    const merged = key === '<<' ? [value].flat().reverse() : [];
    if (merged.length === 0 || !merged.every((item) => item instanceof Map))
      return realMapTag.addPair(hash, key, value);
    for (const [name, item] of merged.flatMap((other) => [...other])) hash.set(name, item);
    return '';
  },
});

function createSchema(zone: Zone): Schema {
  const resolve = (text: string): Value | typeof NOT_RESOLVED => {
    const value = readPlainScalar(text, zone);
    return value === undefined ? NOT_RESOLVED : value;
  };
  const resolveTagged = (text: string, _: boolean, tag: string): Value => {
    if (tag.endsWith(':float')) return float(Number(text));
    const value = readPlainScalar(text, zone);
    return value === undefined ? text : value;
  };
  // No tag builds anything but plain data. One that we don't know is ignored, as it is by Psych.
  const anyTag = { matchByTagPrefix: true, identify };
  const unknownTags = ['!', 'tag:'].flatMap((prefix) => [
    defineScalarTag(prefix, { ...anyTag, resolve: resolveTagged }),
    defineSequenceTag(prefix, { ...seqTag, ...anyTag }),
    defineMappingTag(prefix, { ...mappingTag, ...anyTag }),
  ]);
  const plain = defineScalarTag('tag:lsg:plain', { implicit: true, resolve, identify });
  return new Schema([strTag, seqTag, mappingTag, plain, ...unknownTags]);
}

const schemas = new WeakMap<Zone, Schema>();
const MAX_REPAIRS = 5000;

/** Psych takes two things that js-yaml refuses. Adding spaces makes them valid, and changes no value. */
function repair(text: string, { reason, mark }: YAMLException): string | undefined {
  if (!mark) return undefined;
  const before = text.slice(0, mark.position);
  const after = text.slice(mark.position);
  // A quoted or bracketed value goes on over a line that is not indented.
  if (reason === 'deficient indentation' && /\n[ \t]*$/.test(before)) return `${before}${' '.repeat(16)}${after}`;
  // A comment stands right after a closing quote or bracket.
  return after.startsWith('#') && /["'\]}]$/.test(before) ? `${before} ${after}` : undefined;
}

function problemFrom({ reason, mark }: YAMLException, source: SourceText, repaired: string): ProblemError {
  const lines = source.text.split('\n');
  const line = Math.min(mark?.line ?? 0, lines.length - 1);
  const added = (repaired.split('\n')[line]?.length ?? 0) - (lines[line]?.length ?? 0);
  const lineStart = lines.slice(0, line).reduce((offset, text) => offset + text.length + 1, 0);
  return new ProblemError(
    source.problemAt(lineStart + Math.max(0, (mark?.column ?? 0) - added), `invalid YAML: ${reason}`),
  );
}

/** The first document, as Jekyll reads it. JSON is read this way too. A repeated key keeps its last value. */
export function parseYaml(source: SourceText, zone: Zone, limits: YamlLimits = DEFAULT_YAML_LIMITS): Value {
  const simple = parseSimpleYaml(source.text, zone);
  if (simple) return simple;
  const schema = schemas.get(zone) ?? createSchema(zone);
  schemas.set(zone, schema);
  let text = source.text;
  for (let repairs = 0; ; repairs++) {
    try {
      const value = (loadAll(text, { schema, json: true, maxDepth: limits.depth })[0] ?? null) as Value;
      if (!text.includes('&') || expandedSize(value) <= Math.max(limits.expansion, text.length)) return value;
      const reason = `its aliases expand to more than the limit of ${limits.expansion} values`;
      throw new ProblemError(source.problemAt(text.indexOf('&'), reason));
    } catch (thrown) {
      if (!(thrown instanceof YAMLException)) throw thrown;
      const repaired = repairs < MAX_REPAIRS ? repair(text, thrown) : undefined;
      if (repaired === undefined) throw problemFrom(thrown, source, text);
      text = repaired;
    }
  }
}
