<script setup lang="ts">
import 'chartbook/bar-chart';
import type { PointDetail } from 'chartbook/elements';
import { ref, shallowRef } from 'vue';

const harvest = shallowRef([
  { orchard: 'North', apples: 120 },
  { orchard: 'Mill', apples: 95 },
]);
const chosen = ref('Choose a bar.');
const pick = () => (harvest.value = harvest.value.map((row) => ({ ...row, apples: row.apples + 10 })));
const choose = ({ detail }: CustomEvent<PointDetail>) => (chosen.value = `${detail.x}: ${detail.y}`);
</script>

<template>
  <bar-chart heading="Harvest by orchard" show-values :data="harvest" @point-select="choose" />
  <button @click="pick">Pick 10 more</button>
  <output>{{ chosen }}</output>
</template>
