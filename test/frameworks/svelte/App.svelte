<script lang="ts">
  import { CARDS, wedge } from '../scene';
  import Editor from './Editor.svelte';

  let cards = $state(CARDS);
  let name = $state('Ada');
  let starred = $state(false);
  let size = $state(40);
  let heard = $state('mounted');
  let editing = $state(false);

  function fillIn(): void {
    name = 'Grace';
    starred = true;
    size = 20;
  }
</script>

{#if editing}<Editor />{/if}
<nc-canvas width={400} height={300}>
  {#each cards as { id, x } (id)}
    <nc-rect
      {id}
      {x}
      y="10"
      width={60}
      height={60}
      corner-radius={4}
      fill={id}
      onclick={({ localX }) => (heard = `${id} at ${localX}`)}
    ></nc-rect>
  {/each}
  <nc-polygon x={130} y={10} points={wedge(size)} fill="black" opacity={starred ? 0 : undefined}
  ></nc-polygon>
  {#if starred}<nc-star x={240} y={40} radius={30} fill="gold"></nc-star>{/if}
  <nc-circle
    x={320}
    y={40}
    radius={20}
    drag
    onnc-dragend={({ currentTarget }) => (heard = `dropped at ${currentTarget.x}`)}
  ></nc-circle>
  <nc-column x={10} y={100} gap={8}>
    <nc-text>Hello, {name}</nc-text>
    <nc-input aria-label="Name" value={name} oninput={(e) => (name = e.currentTarget.value)}
    ></nc-input>
    <nc-checkbox checked={starred} onchange={(e) => (starred = e.currentTarget.checked)}>
      Star
    </nc-checkbox>
    <nc-slider
      aria-label="Size"
      value={size}
      oninput={(e) => (size = e.currentTarget.valueAsNumber)}
    ></nc-slider>
    <nc-button onclick={() => (cards = cards.toReversed())}>Reverse</nc-button>
  </nc-column>
</nc-canvas>
<button onclick={fillIn}>Fill in</button>
<button onclick={() => (editing = true)}>Open editor</button>
<p id="state">{JSON.stringify({ name, starred, size })}</p>
<p id="heard">{heard}</p>
