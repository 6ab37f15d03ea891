<script setup lang="ts">
import { short } from "../../../../src/figures/figure.js";

defineProps<{ values: Record<string, number | string> }>();
</script>

<template>
  <dl class="readout">
    <div v-for="(value, label) in values" :key="label">
      <dt>{{ label }}</dt>
      <dd>{{ typeof value === "number" ? short(value, 4) : value }}</dd>
    </div>
  </dl>
</template>
