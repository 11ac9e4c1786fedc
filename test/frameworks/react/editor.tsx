import { type JSX, useState } from 'react';
import { CITIES, type Edge, edgeOf, NODES, STROKE } from '../scene';

export function Editor(): JSX.Element {
  const [edges, setEdges] = useState<Edge[]>([]);
  const [cleared, setCleared] = useState(false);
  const [city, setCity] = useState('');
  const [picked, setPicked] = useState('');
  const [more, setMore] = useState(false);
  const [blue, setBlue] = useState(false);
  const color = blue ? 'blue' : 'red';

  const clear = (): void => {
    setEdges([]);
    setCleared(true);
  };

  return (
    <>
      <nc-canvas width={600} height={460}>
        <nc-grid-background />
        <nc-camera
          x={300}
          y={230}
          onnc-connect={(event) => {
            event.preventDefault();
            setEdges([...edges, edgeOf(event.detail)]);
          }}
        >
          {NODES.map(({ id, x }) => (
            <nc-rect key={id} x={x} y={20} width={80} height={40}>
              <nc-port id={id} side="bottom" />
            </nc-rect>
          ))}
          {edges.map(({ from, to }) => (
            <nc-connector key={from + to} from={from} to={to} />
          ))}
          <nc-ink points={STROKE} />
        </nc-camera>
        <nc-minimap x={480} y={10} width={100} height={70} />
        <nc-svg x={300} y={100} width={20}>
          <svg viewBox="0 0 1 1">
            <rect width={1} height={1} fill={color} />
          </svg>
        </nc-svg>
        <nc-rect x={340} y={100} width={20} height={20} fill="child">
          <nc-pattern width={10} height={10}>
            <nc-rect width={10} height={10} fill={color} />
          </nc-pattern>
        </nc-rect>
        <nc-rect x={380} y={100} width={20} height={20} fill="red">
          <nc-clip-path>
            <nc-rect width={blue ? 5 : 20} height={20} />
          </nc-clip-path>
        </nc-rect>
        <nc-rect x={420} y={100} width={20} height={20} fill="red">
          {blue && <nc-mask />}
        </nc-rect>
        <nc-split y={160} width={600} height={300} position={200} aria-label="Sidebar">
          <nc-tree
            aria-label="Nodes"
            onChange={(e) => setPicked(e.currentTarget.selectedItems[0].value)}
          >
            {NODES.map(({ id }) => (
              <nc-tree-item key={id} value={id} selected={id === picked}>
                {id}
              </nc-tree-item>
            ))}
          </nc-tree>
          <nc-column gap={8} padding={8}>
            <nc-button id="edit">Edit</nc-button>
            <nc-menu for="edit">
              <nc-menu-item disabled={!edges.length} onnc-select={clear}>
                Clear
              </nc-menu-item>
            </nc-menu>
            <nc-combobox
              aria-label="City"
              value={city}
              onChange={(e) => setCity(e.currentTarget.value)}
            >
              {CITIES.map((name) => (
                <nc-option key={name}>{name}</nc-option>
              ))}
            </nc-combobox>
            <nc-details open={more} ontoggle={(e) => setMore(e.currentTarget.open)}>
              <summary>More</summary>
              <nc-button id="style">Style</nc-button>
            </nc-details>
            <nc-popover for="style">
              <nc-switch checked={blue} onChange={(e) => setBlue(e.currentTarget.checked)}>
                Blue
              </nc-switch>
            </nc-popover>
          </nc-column>
        </nc-split>
        <nc-toast open={cleared} duration={0}>
          Cleared
        </nc-toast>
      </nc-canvas>
      <p id="edited">{JSON.stringify({ edges: edges.length, city, picked, more })}</p>
    </>
  );
}
