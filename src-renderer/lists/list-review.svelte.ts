import type { NamedBytes } from '../../src-core/bridge';
import type { ListChoices } from '../../src-core/formats/part-list/choices';
import { type Meaning, REPEATABLE } from '../../src-core/formats/part-list/meanings';
import type { PartList } from '../../src-core/formats/part-list/part-list';
import { messageOf } from '../../src-core/input-error';
import { reader } from '../background/background';
import { settings } from '../state/settings';
import { meaningsOf, rememberColumns, rememberedColumns } from './list-columns';

/** `later` puts off the whole drop that the list came with. */
export type ListAnswer = 'add' | 'leave-out' | 'later';

function load({ name, bytes }: NamedBytes, choices: ListChoices): Promise<PartList[]> {
  return reader.run('loadPartLists', name, bytes, settings.value.unit, { columns: [], ...choices });
}

/** One part list before the operator. Every change reads the file again with other choices. */
export class ListReview {
  list: PartList;
  choices = $state.raw<ListChoices>({});
  busy = $state(false);
  problem = $state('');
  remember = $state(true);
  /** Its meanings are those that were confirmed for an earlier list. */
  recalled = false;

  private constructor(
    private readonly file: NamedBytes,
    list: PartList,
    /** How many sheets of parts the workbook has. */
    readonly sheets: number,
  ) {
    this.list = $state.raw(list);
  }

  /** One for each sheet of parts, read as remembered. Throws `InputError` if the file holds no table. */
  static async open(file: NamedBytes): Promise<ListReview[]> {
    const lists = await load(file, {});
    const reviews = lists.map((list) => new ListReview(file, list, lists.length));
    for (const review of reviews) {
      const columns = await rememberedColumns(review.list);
      review.recalled = columns !== undefined;
      if (columns) await review.change({ columns });
    }
    return reviews;
  }

  /** Of several sheets, one may repeat another, so none goes in unasked. */
  get isSure(): boolean {
    return this.list.doubts.length === 0 && this.list.rows.length > 0 && this.sheets === 1;
  }

  async change(change: ListChoices): Promise<void> {
    const choices = (this.choices = { ...this.choices, ...change });
    [this.busy, this.problem] = [true, ''];
    try {
      const list = (await load(this.file, choices)).find(({ sheet }) => sheet === this.list.sheet);
      if (list) this.list = list;
      else this.problem = 'With these choices the sheet holds no parts.';
    } catch (error) {
      this.problem = messageOf(error);
    }
    this.busy = choices !== this.choices;
  }

  /** A meaning that only one column can have moves here from the column that had it. */
  setMeaning(index: number, meaning: Meaning): Promise<void> {
    const others = (this.choices.columns ?? []).filter(
      ([, chosen]) => chosen !== meaning || REPEATABLE.includes(meaning),
    );
    return this.change({ columns: [...others, [index + 1, meaning]] });
  }

  /** The meanings that are shown become the operator's own. */
  async confirm(): Promise<void> {
    await this.change({ columns: meaningsOf(this.list) });
    if (this.remember) rememberColumns(this.list);
  }
}
