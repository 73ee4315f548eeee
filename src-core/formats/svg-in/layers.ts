// SVG has no layers, so each program marks groups in its own way.
import { roleFromName } from '../../drawing/layers/layer-names';
import { inkOf, type Style } from './style';
import type { SvgDocument, SvgElement } from './xml';

export const DEFAULT_LAYER = '0';

const MAX_NAME_LENGTH = 255;
/** Ids that programs make up, which say nothing of what a group is for. */
const MADE_UP_ID = /^(g|p|path|text|group|svg|use|surface|figure|page|XMLID|svgGroup)?[-_\d]*$|^[\da-f-]{20,}$|^uuid-/i;
/** Boxes.py has no layers, and gives each colour a fixed meaning. */
const BOXES_PY_LAYERS = new Map([
  [0x000000, 'Outer cut'],
  [0x0000ff, 'Inner cut'],
  [0xff0000, 'Annotations'],
  [0x00ff00, 'Etching'],
  [0x00ffff, 'Deep etching'],
]);

export class LayerNamer {
  private readonly inkscape: boolean;
  private readonly byColour: Map<number, string>;
  private readonly known = new Map<string, boolean>();

  constructor({ root, head }: SvgDocument) {
    this.inkscape = root.attributes.has('inkscape:version');
    this.byColour = /Boxes\.py/i.test(head) && !this.inkscape ? BOXES_PY_LAYERS : new Map();
  }

  /** The layer of an element that lies on `outer`. A sublayer keeps its layer's meaning unless it has its own. */
  layerOf(element: SvgElement, outer: string): string {
    const stated = element.attributes.get('data-layer');
    if (stated) return tidy(stated) || outer;
    const name = element.name === 'g' && tidy(this.groupName(element));
    if (!name) return outer;
    return !this.hasRole(name) && this.hasRole(outer) ? tidy(`${outer} - ${name}`) : name;
  }

  /** Where the program that wrote the file goes by colour alone. */
  layerOfStyle(style: Style): string | undefined {
    return this.byColour.get(inkOf(style)?.rgb ?? NaN);
  }

  /** Empty for a group that is no layer. */
  private groupName({ attributes, parent }: SvgElement): string {
    const id = attributes.get('id') ?? '';
    const label = attributes.get('inkscape:label') ?? attributes.get('data-name') ?? attributes.get('serif:id');
    if (attributes.get('inkscape:groupmode') === 'layer') return label || id;
    const name = label ?? (MADE_UP_ID.test(id) ? '' : unescapeId(id));
    return (!this.inkscape && isPage(parent)) || this.hasRole(name) ? name : '';
  }

  private hasRole(name: string): boolean {
    let found = this.known.get(name);
    if (found === undefined) this.known.set(name, (found = roleFromName(name) !== null));
    return found;
  }
}

/** The root, or the wrapper that Illustrator puts around an editable file's layers. */
function isPage(element: SvgElement | null): boolean {
  return !element?.parent || element.attributes.has('i:extraneous');
}

/** Illustrator and CorelDRAW write `_x20_` for a character that an id cannot hold. Illustrator numbers repeats. */
function unescapeId(id: string): string {
  return id
    .replace(/(?<!_x[\da-f]{1,4})_(\d+_|\d{30,}_?)$/i, '')
    .replace(/_x([\da-f]{2,4})_|_/gi, (_, code?: string) => (code ? String.fromCharCode(parseInt(code, 16)) : ' '));
}

function tidy(name: string): string {
  return name
    .slice(0, MAX_NAME_LENGTH)
    .replace(/[\s\p{Cc}]+/gu, ' ')
    .trim();
}
