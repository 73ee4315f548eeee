// The cascade: what attributes, style sheets and `style` together declare for each element.
import type { Atrule, CssNode, Declaration, Rule } from 'css-tree';
import parse from 'css-tree/parser';
import { addTo } from '../../collections';
import { type CompiledSelector, keysOf, SelectorCompiler } from './selectors';
import type { SvgDocument, SvgElement } from './xml';

/** Values by property. */
export type Declared = Map<string, string>;

interface Setting {
  property: string;
  value: string;
  important: boolean;
}

interface StyleRule extends CompiledSelector {
  order: number;
  settings: Setting[];
}

/** Those that bear on what is cut. Each may be an attribute as well. */
const PROPERTIES = new Set(
  `display visibility opacity color fill fill-opacity fill-rule stroke stroke-opacity stroke-width stroke-dasharray
  stop-color marker marker-start marker-mid marker-end font-size text-anchor clip-path mask overflow
  transform transform-origin transform-box width height`.split(/\s+/),
);
const SHALLOW = { parseValue: false, parseAtrulePrelude: false };
const CHANGES_NO_SHAPE = /^(font-face|charset|namespace|page|(-\w+-)?keyframes)$/;

export class Stylesheet {
  /** Some rules are in another file, or were not understood. */
  incomplete: boolean;
  private readonly rules = new Map<string, StyleRule[]>();
  private readonly compiler = new SelectorCompiler();
  /** Most files repeat a few `style` attributes many times. */
  private readonly inline = new Map<string, Setting[]>();
  private readonly known = new Map<SvgElement, Declared>();
  private ruleCount = 0;

  constructor({ elements, head }: SvgDocument) {
    this.incomplete = head.includes('<?xml-stylesheet');
    for (const { name, attributes, text } of elements) {
      if (name !== 'style' || !/^(text\/css)?$/i.test(attributes.get('type')?.trim() ?? '')) continue;
      this.addRules(parse(text, SHALLOW));
    }
  }

  declaredFor(element: SvgElement): Declared {
    let declared = this.known.get(element);
    if (!declared) this.known.set(element, (declared = this.cascade(element)));
    return declared;
  }

  private cascade(element: SvgElement): Declared {
    const declared: Declared = new Map();
    for (const [name, value] of element.attributes) if (PROPERTIES.has(name)) declared.set(name, value.trim());
    const candidates = this.rules.size > 0 ? keysOf(element).flatMap((key) => this.rules.get(key) ?? []) : [];
    const settings = candidates
      .filter(({ matches }) => matches(element))
      .sort((a, b) => a.specificity - b.specificity || a.order - b.order)
      .flatMap((rule) => rule.settings)
      .concat(this.inlineSettings(element.attributes.get('style') ?? ''));
    for (const round of [false, true])
      for (const { property, value, important } of settings) if (important === round) declared.set(property, value);
    return declared;
  }

  private inlineSettings(style: string): Setting[] {
    let settings = this.inline.get(style);
    if (!settings)
      this.inline.set(style, (settings = settingsOf(parse(style, { ...SHALLOW, context: 'declarationList' }))));
    return settings;
  }

  private addRules(sheet: CssNode): void {
    for (const node of childrenOf(sheet)) {
      if (node.type === 'Rule') this.addRule(node);
      else if (node.type === 'Atrule') this.addAtRule(node);
    }
  }

  private addAtRule({ name, prelude, block }: Atrule): void {
    const condition = prelude?.type === 'Raw' ? prelude.value.trim() : '';
    if (name === 'media' && block && /^(all|screen)$/.test(condition)) this.addRules(block);
    else if (!CHANGES_NO_SHAPE.test(name) && !/font|^print$|prefers-/i.test(condition)) this.incomplete = true;
  }

  private addRule({ prelude, block }: Rule): void {
    const settings = settingsOf(block);
    if (settings.length === 0) return;
    for (const selector of prelude.type === 'Raw' ? [prelude] : prelude.children) {
      const compiled = selector.type === 'Selector' && this.compiler.compile(selector);
      if (compiled) addTo(this.rules, compiled.key, { ...compiled, order: this.ruleCount++, settings });
      else this.incomplete = true;
    }
  }
}

function childrenOf(node: CssNode): CssNode[] {
  return ('children' in node && node.children?.toArray()) || [];
}

function settingsOf(block: CssNode): Setting[] {
  return childrenOf(block)
    .filter((node): node is Declaration => node.type === 'Declaration')
    .map(({ property, value, important }) => ({
      property: property.toLowerCase(),
      value: value.type === 'Raw' ? value.value.replace(/\/\*.*?(\*\/|$)/gs, '').trim() : '',
      important: important !== false,
    }))
    .filter(({ property, value }) => PROPERTIES.has(property) && value !== '');
}
