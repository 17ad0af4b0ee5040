// The functions with which Sass looks at itself.
import { normalName } from '../syntax/tree.js';
import { bool, expectKind, isTruthy, string } from '../values.js';
import type { Call, Functions } from './definition.js';

const FEATURES = [
  'global-variable-shadowing',
  'extend-selector-pseudoclass',
  'at-error',
  'units-level-3',
  'custom-property',
];

function nameIn(call: Call): string {
  return normalName(call.string('name').text);
}

export function metaFunctions(isBuiltIn: (name: string) => boolean): Functions {
  return {
    'type-of(value)': (call) => {
      const value = call.value('value');
      return string(value.kind === 'list' && value.keywords ? 'arglist' : value.kind);
    },
    'inspect(value)': (call) => string(call.caller.writer.inspected(call.value('value'))),
    'keywords(args)': (call) => {
      const keywords = [...(expectKind(call.value('args'), 'list').keywords ?? [])];
      return { kind: 'map', entries: keywords.map(([name, value]) => [string(name), value]) };
    },
    'if(condition, if-true, if-false)': (call) =>
      call.value(isTruthy(call.value('condition')) ? 'if-true' : 'if-false'),
    'feature-exists(feature)': (call) => bool(FEATURES.includes(call.string('feature').text)),
    'variable-exists(name)': (call) => bool(call.caller.scope.variable(nameIn(call)) !== undefined),
    'global-variable-exists(name)': (call) => bool(call.caller.scope.global.variable(nameIn(call)) !== undefined),
    'mixin-exists(name)': (call) => bool(call.caller.scope.callable('mixin', nameIn(call)) !== undefined),
    'function-exists(name)': (call) =>
      bool(isBuiltIn(nameIn(call)) || call.caller.scope.callable('function', nameIn(call)) !== undefined),
    'content-exists()': (call) => bool(call.caller.scope.call?.content !== undefined),
    'get-function(name)': (call) => ({ kind: 'function', name: nameIn(call) }),
    'call(function, ...)': (call) => {
      const callee = call.value('function');
      const name = callee.kind === 'function' ? callee.name : call.string('function').text;
      return call.caller.callByName(name, { ...call.given, positional: call.rest });
    },
  };
}
