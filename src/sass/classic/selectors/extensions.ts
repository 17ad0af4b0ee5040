// `@extend`. The order of the selectors that result depends on the order of the rules and the extensions, so both are
// noted as they come, and played back when all the targets are known.
import { Unsupported } from '../unsupported.js';
import { type Extending, extendList } from './extend-list.js';
import { specificityOf } from './relations.js';
import { allSimplesOf, type Complex, isCompound, type SelectorList, simplesOf, writeComplex } from './selector.js';

/** The selectors of a rule, which extending replaces. */
export interface RuleSelectors {
  list: SelectorList;
  /** The query that the rule stands in, or nothing. */
  readonly media: string;
}

interface Extension {
  readonly rule: RuleSelectors;
  readonly target: string;
  readonly isOptional: boolean;
  readonly media: string;
}

interface Extender {
  readonly complex: Complex;
  readonly media: string;
}

/** By target, and then by the extender's text. */
type Extenders = Map<string, Map<string, Extender>>;

class Playback {
  readonly #extenders: Extenders = new Map();
  readonly #rulesByTarget = new Map<string, Set<RuleSelectors>>();
  readonly #written = new Set<Complex>();
  readonly #specificities = new Map<string, number>();

  constructor(targets: readonly string[]) {
    for (const target of targets) this.#rulesByTarget.set(target, new Set());
  }

  hasMet(target: string): boolean {
    return Boolean(this.#rulesByTarget.get(target)?.size);
  }

  addRule(rule: RuleSelectors): void {
    if (!rule.list.flatMap(allSimplesOf).some((simple) => this.#rulesByTarget.has(simple))) return;
    for (const complex of rule.list) this.#written.add(complex);
    this.#extendRule(rule, this.#extenders);
  }

  addExtension({ rule, target, media }: Extension): void {
    const added = new Map<string, Extender>();
    for (const complex of rule.list) {
      if (this.#learn(target, { complex, media })) added.set(writeComplex(complex, false), { complex, media });
      for (const simple of simplesOf(complex)) {
        if (!this.#specificities.has(simple)) this.#specificities.set(simple, specificityOf(complex.parts));
      }
    }
    const news: Extenders = new Map([[target, added]]);
    this.#extendExtenders(news);
    for (const affected of [...(this.#rulesByTarget.get(target) ?? [])]) this.#extendRule(affected, news);
  }

  /** If `.b` extends `.a`, whatever comes to extend `.b` extends `.a` too. */
  #extendExtenders(news: Extenders): void {
    for (const [target, extenders] of this.#extenders) {
      for (const { complex, media } of [...extenders.values()]) {
        const extended = extendList([complex], this.#extending(news, media));
        for (const result of extended) this.#learn(target, { complex: result, media });
      }
    }
  }

  /** Says whether it is new. */
  #learn(target: string, extender: Extender): boolean {
    const known = this.#extenders.get(target) ?? new Map<string, Extender>();
    const text = writeComplex(extender.complex, false);
    if (known.has(text)) return false;
    this.#extenders.set(target, known.set(text, extender));
    return true;
  }

  #extendRule(rule: RuleSelectors, extenders: Extenders): void {
    rule.list = extendList(rule.list, this.#extending(extenders, rule.media));
    for (const simple of rule.list.flatMap(allSimplesOf)) this.#rulesByTarget.get(simple)?.add(rule);
  }

  #extending(extenders: Extenders, media: string): Extending {
    const reach = (extender: Extender): Complex => {
      if (extender.media && extender.media !== media) throw new Unsupported('@extend out of @media');
      return extender.complex;
    };
    const extendersOf = (simple: string): Complex[] => [...(extenders.get(simple)?.values() ?? [])].map(reach);
    return { extendersOf, written: this.#written, specificities: this.#specificities };
  }
}

export class Extensions {
  readonly #events: (RuleSelectors | Extension)[] = [];

  noteRule(rule: RuleSelectors): void {
    this.#events.push(rule);
  }

  /** As in libsass, `@extend a.b` extends both `a` and `.b`. */
  noteExtension(targets: SelectorList, extension: Omit<Extension, 'target'>): void {
    for (const { parts } of targets) {
      const [compound] = parts;
      if (parts.length > 1 || !isCompound(compound)) throw new Unsupported('@extend of a nested selector');
      for (const target of compound) this.#events.push({ ...extension, target });
    }
  }

  apply(): void {
    const extensions = this.#events.filter((event) => 'target' in event);
    if (extensions.length === 0) return;
    const playback = new Playback(extensions.map(({ target }) => target));
    for (const event of this.#events) {
      if ('target' in event) playback.addExtension(event);
      else playback.addRule(event);
    }
    const missed = extensions.find(({ target, isOptional }) => !isOptional && !playback.hasMet(target));
    if (missed) throw new Unsupported(`@extend ${missed.target}, which no rule has`);
  }
}
