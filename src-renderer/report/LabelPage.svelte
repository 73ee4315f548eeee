<script lang="ts">
  import { partPicture } from '../../src-core/formats/report/drawing/svg';
  import { type Label, LABEL_PADDING, LABEL_PICTURE, type LabelStock } from '../../src-core/formats/report/labels';
  import ReportPicture from './ReportPicture.svelte';

  const { labels, stock }: { labels: Label[]; stock: LabelStock } = $props();
</script>

<ul
  aria-label="Page of labels"
  style:width="{2 * stock.left + (stock.columns - 1) * stock.pitch + stock.width - 1}pt"
  style:height="{stock.top + stock.rows * stock.height}pt"
  style:font-size="{stock.lineSize}pt"
>
  {#each labels as { item, name, lines, x, y }, i (i)}
    <li
      style:left="{x}pt"
      style:top="{y}pt"
      style:width="{stock.width}pt"
      style:height="{stock.height}pt"
      style:padding="{LABEL_PADDING}pt"
      style:gap="{LABEL_PADDING}pt"
    >
      <div class="number">
        {item.number}
        <ReportPicture picture={partPicture(item.part.geometry, LABEL_PICTURE)} />
      </div>
      <div class="grow">
        <strong style:font-size="{stock.nameSize}pt">{name}</strong>
        {#each lines as line, j (j)}<p>{line}</p>{/each}
      </div>
    </li>
  {/each}
</ul>

<style>
  ul {
    position: relative;
    margin: 0 auto 14px;
    background: #fff;
    color: #111;
    line-height: 1.2;
    overflow-wrap: anywhere;
  }
  li {
    position: absolute;
    display: flex;
    overflow: hidden;
  }
  .number {
    font-size: 15pt;
    font-weight: 700;
    text-align: center;
    white-space: nowrap;
  }
  @media screen {
    ul {
      box-sizing: content-box;
      padding-bottom: 36pt;
      box-shadow: 0 1px 4px rgb(0 0 0 / 25%);
    }
    li {
      border-radius: 6px;
      outline: 1px solid #d0d6de;
    }
  }
  @media print {
    ul {
      margin: 0;
    }
    ul:not(:first-child) {
      break-before: page;
    }
  }
</style>
