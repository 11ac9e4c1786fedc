// An app that keeps its own state and history, and lets nothing past a limit.
import { useState } from 'react';
import { createRoot } from 'react-dom/client';

const LIMIT = 100;

function App() {
  const [states, setStates] = useState([{ card: 20, ball: 20, name: 'ab' }]);
  const state = states.at(-1);

  function keep(element, property, key, value) {
    element[property] = value;
    if (value !== state[key]) setStates([...states, { ...state, [key]: value }]);
  }
  const keepX = (element, key) => keep(element, 'x', key, Math.min(element.x, LIMIT));
  const undo = ({ ctrlKey, key }) =>
    ctrlKey && key === 'z' && states.length > 1 && setStates(states.slice(0, -1));

  return (
    <div onKeyDown={undo}>
      <nc-canvas width="400" height="200">
        <nc-transformer
          history="off"
          selected="#card"
          onchange={({ detail }) => keepX(detail.changes[0].element, 'card')}
        >
          <nc-rect id="card" x={state.card} y="40" width="60" height="40" />
        </nc-transformer>
        <nc-circle
          id="ball"
          x={state.ball}
          y="120"
          radius="15"
          drag
          onnc-dragend={({ target }) => keepX(target, 'ball')}
        />
        <nc-input
          y="150"
          aria-label="Name"
          value={state.name}
          oninput={({ target }) => keep(target, 'value', 'name', target.value.slice(0, 3))}
        />
      </nc-canvas>
      <output>{JSON.stringify(state)}</output>
    </div>
  );
}

createRoot(document.querySelector('main')).render(<App />);
