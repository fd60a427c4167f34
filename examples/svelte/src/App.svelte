<script lang="ts">
  import 'chartbook/bar-chart';

  let harvest = $state.raw([
    { orchard: 'North', apples: 120 },
    { orchard: 'Mill', apples: 95 },
  ]);
  let chosen = $state('Choose a bar.');
  const pick = () => (harvest = harvest.map((row) => ({ ...row, apples: row.apples + 10 })));
</script>

<bar-chart
  heading="Harvest by orchard"
  showValues
  data={harvest}
  onpoint-select={({ detail }) => (chosen = `${detail.x}: ${detail.y}`)}
></bar-chart>
<button onclick={pick}>Pick 10 more</button>
<output>{chosen}</output>
