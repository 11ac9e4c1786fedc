<script lang="ts">
  import type { ConnectDetail } from 'nc-elements';
  import { CITIES, type Edge, edgeOf, NODES, STROKE } from '../scene';

  let edges = $state<Edge[]>([]);
  let cleared = $state(false);
  let city = $state('');
  let picked = $state('');
  let more = $state(false);
  let blue = $state(false);
  const color = $derived(blue ? 'blue' : 'red');

  function connect(event: CustomEvent<ConnectDetail>): void {
    event.preventDefault();
    edges.push(edgeOf(event.detail));
  }

  function clear(): void {
    edges = [];
    cleared = true;
  }
</script>

<nc-canvas width={600} height={460}>
  <nc-grid-background></nc-grid-background>
  <nc-camera x={300} y={230} onnc-connect={connect}>
    {#each NODES as { id, x } (id)}
      <nc-rect {x} y={20} width={80} height={40}><nc-port {id} side="bottom"></nc-port></nc-rect>
    {/each}
    {#each edges as { from, to } (from + to)}
      <nc-connector {from} {to}></nc-connector>
    {/each}
    <nc-ink points={STROKE}></nc-ink>
  </nc-camera>
  <nc-minimap x={480} y={10} width={100} height={70}></nc-minimap>
  <nc-svg x={300} y={100} width={20}>
    <svg viewBox="0 0 1 1"><rect width="1" height="1" fill={color} /></svg>
  </nc-svg>
  <nc-rect x={340} y={100} width={20} height={20} fill="child">
    <nc-pattern width={10} height={10}>
      <nc-rect width={10} height={10} fill={color}></nc-rect>
    </nc-pattern>
  </nc-rect>
  <nc-rect x={380} y={100} width={20} height={20} fill="red">
    <nc-clip-path><nc-rect width={blue ? 5 : 20} height={20}></nc-rect></nc-clip-path>
  </nc-rect>
  <nc-rect x={420} y={100} width={20} height={20} fill="red">
    {#if blue}<nc-mask></nc-mask>{/if}
  </nc-rect>
  <nc-split y={160} width={600} height={300} position={200} aria-label="Sidebar">
    <nc-tree aria-label="Nodes" onchange={(e) => (picked = e.currentTarget.selectedItems[0].value)}>
      {#each NODES as { id } (id)}
        <nc-tree-item value={id} selected={id === picked}>{id}</nc-tree-item>
      {/each}
    </nc-tree>
    <nc-column gap={8} padding={8}>
      <nc-button id="edit">Edit</nc-button>
      <nc-menu for="edit">
        <nc-menu-item disabled={!edges.length} onnc-select={clear}>Clear</nc-menu-item>
      </nc-menu>
      <nc-combobox aria-label="City" value={city} onchange={(e) => (city = e.currentTarget.value)}>
        {#each CITIES as name (name)}<nc-option>{name}</nc-option>{/each}
      </nc-combobox>
      <nc-details open={more} ontoggle={(e) => (more = e.currentTarget.open)}>
        <summary>More</summary>
        <nc-button id="style">Style</nc-button>
      </nc-details>
      <nc-popover for="style">
        <nc-switch checked={blue} onchange={(e) => (blue = e.currentTarget.checked)}>
          Blue
        </nc-switch>
      </nc-popover>
    </nc-column>
  </nc-split>
  <nc-toast open={cleared} duration={0}>Cleared</nc-toast>
</nc-canvas>
<p id="edited">{JSON.stringify({ edges: edges.length, city, picked, more })}</p>
