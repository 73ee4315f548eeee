<script lang="ts">
  import type { Picture } from '../../src-core/formats/report/drawing/svg';

  const { picture, alt = '' }: { picture: Picture; alt?: string } = $props();
</script>

<img src="data:image/svg+xml,{encodeURIComponent(picture.svg)}" {alt} style:width="{picture.width}pt" />

<style>
  img {
    display: block;
    flex: none;
    max-width: 100%;
  }
</style>
