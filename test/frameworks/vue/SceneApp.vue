<script setup lang="ts">
import { ref } from 'vue';
import { CARDS, wedge } from '../scene';
import DiagramEditor from './DiagramEditor.vue';

const cards = ref(CARDS);
const name = ref('Ada');
const starred = ref(false);
const size = ref(40);
const heard = ref('mounted');
const editing = ref(false);

function fillIn(): void {
  name.value = 'Grace';
  starred.value = true;
  size.value = 20;
}
</script>

<template>
  <DiagramEditor v-if="editing" />
  <nc-canvas v-else :width="400" :height="300">
    <nc-rect
      v-for="{ id, x } in cards"
      :id="id"
      :key="id"
      :x="x"
      y="10"
      :width="60"
      :height="60"
      :corner-radius="4"
      :fill="id"
      @click="heard = `${id} at ${$event.localX}`"
    />
    <nc-polygon
      x="130"
      y="10"
      :points="wedge(size)"
      fill="black"
      :opacity="starred ? 0 : undefined"
    />
    <nc-star v-if="starred" x="240" y="40" radius="30" fill="gold" />
    <nc-circle
      x="320"
      y="40"
      radius="20"
      drag
      @nc-dragend="heard = `dropped at ${$event.currentTarget.x}`"
    />
    <nc-column x="10" y="100" gap="8">
      <nc-text>Hello, {{ name }}</nc-text>
      <nc-input v-model="name" aria-label="Name" />
      <nc-checkbox v-model="starred" type="checkbox">Star</nc-checkbox>
      <nc-slider v-model.number="size" aria-label="Size" />
      <nc-button @click="cards = cards.toReversed()">Reverse</nc-button>
    </nc-column>
  </nc-canvas>
  <button @click="fillIn">Fill in</button>
  <button @click="editing = true">Open editor</button>
  <p id="state">{{ JSON.stringify({ name, starred, size }) }}</p>
  <p id="heard">{{ heard }}</p>
</template>
