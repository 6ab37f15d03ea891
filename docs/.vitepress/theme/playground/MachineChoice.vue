<script setup lang="ts">
import { LAW_FIELDS, MACHINE_KINDS, newLaw, type Form } from "./form.js";
import TextOrFile from "./TextOrFile.vue";

const kind = defineModel<Form["machineKind"]>("kind", { required: true });
const laws = defineModel<Form["laws"]>("laws", { required: true });
const file = defineModel<string>("file", { required: true });
</script>

<template>
  <select v-model="kind" aria-label="Kind of machines">
    <option v-for="(label, value) in MACHINE_KINDS" :key="value" :value>{{ label }}</option>
  </select>
  <template v-if="kind === 'laws'">
    <p>
      At speed s, a machine draws power c·s<sup>α</sup>. Leave the top speed empty for no limit.
    </p>
    <div v-for="(law, i) in laws" :key="i" class="controls law">
      <label v-for="(label, field) in LAW_FIELDS" :key="field">
        {{ label }}
        <input v-model.number="law[field]" type="number" min="0" step="any" />
      </label>
      <button
        v-if="laws.length > 1"
        type="button"
        :aria-label="`Remove row ${i + 1}`"
        @click="laws = laws.filter((other) => other !== law)"
      >
        Remove
      </button>
    </div>
    <button type="button" @click="laws = [...laws, newLaw()]">Add another kind</button>
  </template>
  <p v-else-if="kind === 'pixel6'">
    Eight cores of three kinds, as measured by the freqbench project. A unit of work is 1,000
    CoreMark iterations; times are in seconds and energy in joules.
  </p>
  <p v-else-if="kind === 'rk3399'">
    Six cores of two kinds, as modelled in the Linux 5.7 device tree. A unit of work is one second
    of a Cortex-A72 at 1 GHz; energy is in joules.
  </p>
  <template v-else>
    <p>JSON, or CSV with a row for each operating point or for each power law.</p>
    <TextOrFile
      v-model="file"
      label="Machines"
      :placeholder="'name,count,speed,power\nbig,2,1,1\nbig,2,2,5'"
    />
  </template>
</template>

<style scoped>
.law {
  align-items: end;
}
.law input {
  display: block;
  width: 110px;
}
</style>
