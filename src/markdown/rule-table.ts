// Most rules can start with only a few characters, so each character has its own short list of rules to try.

export interface Starting {
  /** The ASCII characters that its text can start with. It is not called at any other. */
  startsWith?: string;
}

export function at<Rule extends Starting>(startsWith: string, rule: Rule): Rule {
  return Object.assign(rule, { startsWith });
}

const BEYOND_ASCII = 128;
const tables = new WeakMap<readonly Starting[], RuleTable<Starting>>();

/** Gives the rules to try at a character code, in their order. */
type RuleTable<Rule> = (code: number) => readonly Rule[];

function createTable(chain: readonly Starting[]): RuleTable<Starting> {
  const anywhere = chain.filter(({ startsWith }) => startsWith === undefined);
  const byCode = Array.from({ length: BEYOND_ASCII }, () => anywhere);
  for (const character of new Set(chain.map(({ startsWith }) => startsWith).join(''))) {
    byCode[character.charCodeAt(0)] = chain.filter(({ startsWith }) => startsWith?.includes(character) ?? true);
  }
  const table: RuleTable<Starting> = (code) => (code < BEYOND_ASCII && byCode[code]) || anywhere;
  tables.set(chain, table);
  return table;
}

export function tableOf<Rule extends Starting>(chain: readonly Rule[]): RuleTable<Rule> {
  return (tables.get(chain) ?? createTable(chain)) as RuleTable<Rule>;
}
