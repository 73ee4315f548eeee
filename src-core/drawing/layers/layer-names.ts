// What a layer is for, going by its name. Each pattern matches from the start of a word; `\b` makes it the whole word.
import type { LayerRole } from '../options';

const words = (...lists: string[]): RegExp => {
  const patterns = lists.flatMap((list) => list.split(' ')).map((word) => word.replaceAll('_', ' ?'));
  return new RegExp(`(^| )(${patterns.join('|').replaceAll('\\b', '( |$)')})`);
};

const DO_NOT_CUT = words(
  'no_cut non_cut not_cut do_not_cut dont_cut don_t_cut not_to_(be_)?cut not_for_cut uncut',
  'nicht_schneiden kein_schnitt ne_pas_(de)?couper no_cortar nao_cortar non_tagliare niet_snijden nie_ciac не_резать',
);

const STOCK = words(
  'sheets?\\b boards?\\b stock material\\b (laser|machine|cutting|cnc)_bed bed\\b work_area spoil_board waste_board',
  'tafel rohteil rohling rohplatte plattenformat panneau tablero plancha lastra plaat\\b arkusz лист\\b заготовк',
);
/** The stock and nothing else, but for its size and material. */
const ONLY_STOCK = /^[\d ]*(sheets?|stock)( (outline|size|boundary|border))?$|(^| )(sheets?|stock|boards?) .*\d ?x ?\d/;

const INSIDE = words('inside inner interior internal holes?\\b drill innen interieur intern[oae] binnen внутр');
const OUTSIDE = words('outside outer exterior external aussen exterieur e[sx]tern[oae] buiten наруж внешн');

/** Never cut, whatever else the name says. */
const NEVER = words(
  'no_plot no_print defpoints section_cut cutting_plane',
  'hidden\\b dim\\b dims\\b dimension construction bend_extent tangent',
  'iv_(tool_cent|arc_cent|altrep|unconsumed|roll_tangent) adsk_ am_([3-9]|1[01]|bor|views)\\b',
);

const MARK = words(
  'bend(s|ing|line|lines|up|down)?\\b fold(s|ing|line|lines)?\\b crease engrav etch(ed|ing)?\\b scor(e|ing) scribe',
  'mark(s|ing|ings|ed)?\\b pocket text(s|e|es|o|os)?\\b label raster kiss_cut v_carve stitch grain dashed',
  'half_(mill|depth|cut) rebate rabbet dado groove',
  'c_bore c_sink counter_(bore|sink) iv_(feature|roll|mark) sheet_metal_form (up|down)_(centerlines|features) silk',
  'bieg(e|ung) abkant kantlinie kantung falz gravur gravier markier tasche beschrift ritz', // German
  'pli(s|age|ure)?\\b marquage poche dobl(ez|ado) plegado pliegue grabado marcado dobra grava[cr] marcacao', // French, Spanish, Portuguese
  'pieg(a|he) incision marcatur testo\\b buig zetlijn graveer graver gravyr bockning tekst', // Italian, Dutch, Nordic
  'giecie giecia grawer ohyb gravir savijanj bukum', // Polish, Czech, South Slavic, Turkish
  'гиб сгиб лини._.?гиб гравир маркир текст',
);

const CUT = words(
  'cut outer inner interior outline profile contour kontur hole through thru visible perimeter part(s)?\\b',
  'schnitt\\b schneid decoupe coupe corte taglio snij ciecie izrez rez\\b kesim рез контур',
);

const IGNORE = words(
  'border title(_block)?\\b drawing_frame (sheet|page|paper)_(frame|format|outline|border) format\\b',
  'annotat anno\\b note(s)?\\b hatch cent(er|re)(_(line|mark)s?)?\\b axis\\b axes\\b guide(s|line|lines)?\\b reference ref\\b viewport',
  'leader balloon symbol(s)?\\b table(s)?_(line|text|annotation) bounding_box dwgs_user cmts_user crt_yd courtyard',
  'bemass masslinie mittellinie hilfslinie konstruktion schraff schriftfeld schriftkopf zeichnungsrahmen verdeckt',
  'cot(e|es|a|as|ation)\\b cartouche hachur acotac cajetin ejes?\\b quot(e|atura)\\b cartiglio maatvoering wymiar kot[ye]\\b',
  'размер рамка штамп штрихов осев оси\\b',
);

/** Scripts without spaces match anywhere in the name. */
const EAST_ASIAN_MARK = /折弯|折彎|曲げ|雕刻|打标|刻印|ケガキ|罫書|文字|절곡|마킹/;
const EAST_ASIAN_IGNORE = /标注|標註|尺寸|寸法|中心线|中心線|图框|図枠|辅助|치수/;

/** Lower case, without accents, and with a space between words. */
function plainWords(name: string): string {
  return name
    .slice(0, 255)
    .replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2')
    .toLowerCase()
    .replaceAll('ß', 'ss')
    .normalize('NFD')
    .replace(/\p{M}/gu, '')
    .replace(/(\p{L})(\d)/gu, '$1 $2')
    .replace(/[^\p{L}\d]+/gu, ' ');
}

/** Null when the name says nothing. */
export function roleFromName(name: string): LayerRole | null {
  const plain = plainWords(name);
  // An exported sheet's outline and part names.
  if (/^(sheet|labels)$/.test(plain) || DO_NOT_CUT.test(plain) || NEVER.test(plain) || EAST_ASIAN_IGNORE.test(name))
    return 'ignore';
  if (/(^| )(cut|through|thru)( |$)/.test(plain) && !/kiss|pocket|half/.test(plain)) return 'cut';
  if (MARK.test(plain) || EAST_ASIAN_MARK.test(name)) return 'mark';
  if (CUT.test(plain) && !/(sheet|page|paper) outline/.test(plain)) return 'cut';
  return IGNORE.test(plain) ? 'ignore' : null;
}

export function saysNotToCut(name: string): boolean {
  return DO_NOT_CUT.test(plainWords(name));
}

/** Whether the name may be that of the stock. A "board" or a "sheet" can be a part too, so the shapes must agree. */
export function namesStock(name: string): 'surely' | 'perhaps' | null {
  const plain = plainWords(name);
  if (ONLY_STOCK.test(plain)) return 'surely';
  return STOCK.test(plain) && !/sheet ?metal|(^| )(cut|part)/.test(plain) && !sideFromName(name) ? 'perhaps' : null;
}

/** Whether the layer says that it holds holes or outlines. */
export function sideFromName(name: string): 'inside' | 'outside' | null {
  const plain = plainWords(name);
  const inside = INSIDE.test(plain);
  return inside === OUTSIDE.test(plain) ? null : inside ? 'inside' : 'outside';
}
