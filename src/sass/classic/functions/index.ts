import { Unsupported } from '../unsupported.js';
import type { Value } from '../values.js';
import { COLOR_FUNCTIONS } from './colors.js';
import { type BuiltIn, Call, type Caller, type Functions, type GivenArguments } from './definition.js';
import { LIST_FUNCTIONS } from './lists.js';
import { metaFunctions } from './meta.js';
import { NUMBER_FUNCTIONS } from './numbers.js';
import { STRING_FUNCTIONS } from './strings.js';

export type { GivenArguments } from './definition.js';

const LEFT_TO_DART_SASS = [
  ...['random', 'unique-id', 'is-superselector', 'simple-selectors'],
  ...['nest', 'append', 'extend', 'replace', 'unify', 'parse'].map((verb) => `selector-${verb}`),
];

const BUILT_INS = new Map<string, BuiltIn>();

function define(functions: Functions): void {
  for (const [signature, run] of Object.entries(functions)) {
    const [name = '', ...parameters] = signature.match(/[\w-]+/g) ?? [];
    BUILT_INS.set(name, { name, parameters, takesMore: signature.includes('...'), run });
  }
}

define({ ...COLOR_FUNCTIONS, ...NUMBER_FUNCTIONS, ...STRING_FUNCTIONS, ...LIST_FUNCTIONS });
define(metaFunctions((name) => BUILT_INS.has(name)));
for (const name of LEFT_TO_DART_SASS) {
  define({
    [`${name}(...)`]: () => {
      throw new Unsupported(`${name}()`);
    },
  });
}

export function builtIn(name: string): BuiltIn | undefined {
  return BUILT_INS.get(name);
}

export function callBuiltIn(known: BuiltIn, given: GivenArguments, caller: Caller): Value {
  return known.run(new Call(known, given, caller));
}
