<script lang="ts">
  import { showError } from '../state/notices.svelte';
  import { addParts } from './add-parts';
  import { offerEarlierPart, type OfferedPart } from './offered-part';
  import { loadPartHistory, partHistory } from './part-history.svelte';
  import PartPicker from './PartPicker.svelte';

  let offered = $state.raw<OfferedPart[] | null>(null);

  void loadPartHistory()
    .catch(showError)
    .then(() => (offered = partHistory.value.parts.map(offerEarlierPart)));
</script>

<PartPicker
  title="Parts used before"
  offered={offered ?? []}
  emptyText={offered ? 'The parts of every job that you nest, save or open are kept here.' : 'Reading earlier jobs…'}
  onadd={addParts}
/>
