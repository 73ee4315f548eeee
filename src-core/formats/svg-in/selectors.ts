// CSS selectors, as far as they can hold for a drawing at rest.
import type { AttributeSelector, CssNode, Selector } from 'css-tree';
import { ident } from 'css-tree/utils';
import { pastLimit } from '../../drawing/limits';
import { MAX_DEPTH, MAX_SELECTOR_TESTS } from './limits';
import type { SvgElement } from './xml';

type Test = (element: SvgElement) => boolean;

export interface CompiledSelector {
  matches: Test;
  specificity: number;
  /** One of `keysOf` every element that it matches. */
  key: string;
}

const SPECIFICITY = { id: 1e6, class: 1e3, type: 1 };
/** These depend on a pointer or a visit, so they never hold. */
const INTERACTIVE = /^(hover|active|focus|visited|target)/;

const wordsOf = (text = ''): string[] => text.split(/\s+/).filter(Boolean);

/** What rules are filed under, so that an element is tried only against those that may match. */
export function keysOf({ name, attributes }: SvgElement): string[] {
  const classes = wordsOf(attributes.get('class')).map((word) => `.${word}`);
  return ['*', name, `#${attributes.get('id') ?? ''}`, ...new Set(classes)];
}

export class SelectorCompiler {
  private tests = 0;

  /** Null for a selector that is not understood. */
  compile({ children }: Selector): CompiledSelector | null {
    if (children.size > MAX_DEPTH) return null;
    let compiled: CompiledSelector = { matches: () => true, specificity: 0, key: '*' };
    for (const node of children) {
      const { matches: before, specificity, key } = compiled;
      if (node.type === 'Combinator') {
        compiled = { matches: this.counted(related(node.name, before)), specificity, key: '*' };
        continue;
      }
      const step = this.simple(node);
      if (!step) return null;
      compiled = {
        matches: this.counted((element) => step.matches(element) && before(element)),
        specificity: specificity + step.specificity,
        key: step.key === '*' ? key : step.key,
      };
    }
    return compiled;
  }

  private counted(test: Test): Test {
    return (element) => {
      if (++this.tests > MAX_SELECTOR_TESTS) throw pastLimit(MAX_SELECTOR_TESTS, 'tests of style rules');
      return test(element);
    };
  }

  private simple(node: CssNode): CompiledSelector | null {
    const likeClass = (matches: Test, key = '*'): CompiledSelector => ({
      matches,
      specificity: SPECIFICITY.class,
      key,
    });
    if (node.type === 'AttributeSelector') return likeClass(attributeTest(node));
    if (node.type === 'PseudoClassSelector') {
      if (node.name === 'root') return likeClass(({ parent }) => !parent);
      if (node.name === 'first-child') return likeClass(({ previous }) => !previous);
      if (node.name === 'last-child') return likeClass((element) => element.parent?.children.at(-1) === element);
      return INTERACTIVE.test(node.name) ? likeClass(() => false) : null;
    }
    if (node.type !== 'ClassSelector' && node.type !== 'IdSelector' && node.type !== 'TypeSelector') return null;
    const name = ident.decode(node.name);
    if (node.type === 'ClassSelector')
      return likeClass(({ attributes }) => wordsOf(attributes.get('class')).includes(name), `.${name}`);
    if (node.type === 'IdSelector')
      return {
        matches: ({ attributes }) => attributes.get('id') === name,
        specificity: SPECIFICITY.id,
        key: `#${name}`,
      };
    const any = name === '*';
    return { matches: (element) => any || element.name === name, specificity: any ? 0 : SPECIFICITY.type, key: name };
  }
}

function related(combinator: string, test: Test): Test {
  const link = combinator === '+' || combinator === '~' ? 'previous' : 'parent';
  const nearestOnly = combinator === '+' || combinator === '>';
  return (element) => {
    for (let other = element[link]; other; other = nearestOnly ? null : other[link]) if (test(other)) return true;
    return false;
  };
}

function attributeTest({ name, matcher, value }: AttributeSelector): Test {
  const wanted = value?.type === 'String' ? value.value : (value?.name ?? '');
  return ({ attributes }) => {
    const found = attributes.get(name.name);
    if (found === undefined || !matcher) return found !== undefined;
    if (matcher === '~=') return wordsOf(found).includes(wanted);
    if (matcher === '^=') return found.startsWith(wanted);
    if (matcher === '$=') return found.endsWith(wanted);
    if (matcher === '*=') return found.includes(wanted);
    return found === wanted || (matcher === '|=' && found.startsWith(`${wanted}-`));
  };
}
