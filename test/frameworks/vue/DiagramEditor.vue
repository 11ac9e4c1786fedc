<script setup lang="ts">
import type { ConnectDetail } from 'nc-elements';
import { computed, ref } from 'vue';
import { CITIES, type Edge, edgeOf, NODES, STROKE } from '../scene';

const edges = ref<Edge[]>([]);
const cleared = ref(false);
const city = ref('');
const picked = ref('');
const more = ref(false);
const blue = ref(false);
const color = computed(() => (blue.value ? 'blue' : 'red'));

function connect({ detail }: CustomEvent<ConnectDetail>): void {
  edges.value.push(edgeOf(detail));
}

function clear(): void {
  edges.value = [];
  cleared.value = true;
}
</script>

<template>
  <nc-canvas :width="600" :height="460">
    <nc-grid-background />
    <nc-camera x="300" y="230" @nc-connect.prevent="connect">
      <nc-rect v-for="{ id, x } in NODES" :key="id" :x="x" y="20" width="80" height="40">
        <nc-port :id="id" side="bottom" />
      </nc-rect>
      <nc-connector v-for="{ from, to } in edges" :key="from + to" :from="from" :to="to" />
      <nc-ink :points="STROKE" />
    </nc-camera>
    <nc-minimap x="480" y="10" width="100" height="70" />
    <nc-svg x="300" y="100" width="20">
      <svg viewBox="0 0 1 1"><rect width="1" height="1" :fill="color" /></svg>
    </nc-svg>
    <nc-rect x="340" y="100" width="20" height="20" fill="child">
      <nc-pattern width="10" height="10"
        ><nc-rect width="10" height="10" :fill="color"
      /></nc-pattern>
    </nc-rect>
    <nc-rect x="380" y="100" width="20" height="20" fill="red">
      <nc-clip-path><nc-rect :width="blue ? 5 : 20" height="20" /></nc-clip-path>
    </nc-rect>
    <nc-rect x="420" y="100" width="20" height="20" fill="red"><nc-mask v-if="blue" /></nc-rect>
    <nc-split y="160" width="600" height="300" :position="200" aria-label="Sidebar">
      <nc-tree aria-label="Nodes" @change="picked = $event.currentTarget.selectedItems[0].value">
        <nc-tree-item v-for="{ id } in NODES" :key="id" :value="id" :selected="id === picked">
          {{ id }}
        </nc-tree-item>
      </nc-tree>
      <nc-column gap="8" padding="8">
        <nc-button id="edit">Edit</nc-button>
        <nc-menu for="edit">
          <nc-menu-item :disabled="!edges.length" @nc-select="clear">Clear</nc-menu-item>
        </nc-menu>
        <nc-combobox v-model="city" aria-label="City">
          <nc-option v-for="name in CITIES" :key="name">{{ name }}</nc-option>
        </nc-combobox>
        <nc-details :open="more" @toggle="more = $event.currentTarget.open">
          <summary>More</summary>
          <nc-button id="style">Style</nc-button>
        </nc-details>
        <nc-popover for="style">
          <nc-switch v-model="blue" type="checkbox">Blue</nc-switch>
        </nc-popover>
      </nc-column>
    </nc-split>
    <nc-toast :open="cleared" duration="0">Cleared</nc-toast>
  </nc-canvas>
  <p id="edited">{{ JSON.stringify({ edges: edges.length, city, picked, more }) }}</p>
</template>
