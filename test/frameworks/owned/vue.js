// The same app as in react.jsx.
import { computed, createApp, reactive } from 'vue/dist/vue.esm-browser.js';

const LIMIT = 100;

const app = createApp({
  setup() {
    const states = reactive([{ card: 20, ball: 20, name: 'ab' }]);
    const state = computed(() => states.at(-1));
    function keep(element, property, key, value) {
      element[property] = value;
      if (value !== state.value[key]) states.push({ ...state.value, [key]: value });
    }
    const keepX = (element, key) => keep(element, 'x', key, Math.min(element.x, LIMIT));
    return { state, keep, keepX, undo: () => states.length > 1 && states.pop() };
  },
  template: `<div @keydown.ctrl.z="undo">
    <nc-canvas width="400" height="200">
      <nc-transformer history="off" selected="#card" @change="keepX($event.detail.changes[0].element, 'card')">
        <nc-rect id="card" :x="state.card" y="40" width="60" height="40" />
      </nc-transformer>
      <nc-circle id="ball" :x="state.ball" y="120" radius="15" drag @nc-dragend="keepX($event.target, 'ball')" />
      <nc-input y="150" aria-label="Name" :value="state.name" @input="keep($event.target, 'value', 'name', $event.target.value.slice(0, 3))" />
    </nc-canvas>
    <output>{{ JSON.stringify(state) }}</output>
  </div>`,
});
app.config.compilerOptions.isCustomElement = (tag) => tag.startsWith('nc-');
app.mount('main');
