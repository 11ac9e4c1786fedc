import { type JSX, useEffect, useState } from 'react';
import { CARDS, wedge } from '../scene';
import { Editor } from './editor';

export function App(): JSX.Element {
  const [cards, setCards] = useState(CARDS);
  const [name, setName] = useState('Ada');
  const [starred, setStarred] = useState(false);
  const [size, setSize] = useState(40);
  const [heard, setHeard] = useState('');
  const [editing, setEditing] = useState(false);
  useEffect(() => setHeard('mounted'), []);

  const fillIn = (): void => {
    setName('Grace');
    setStarred(true);
    setSize(20);
  };

  if (editing) return <Editor />;
  return (
    <>
      <nc-canvas width={400} height={300}>
        {cards.map(({ id, x }) => (
          <nc-rect
            key={id}
            id={id}
            x={x}
            y="10"
            width={60}
            height={60}
            corner-radius={4}
            fill={id}
            onClick={({ nativeEvent }) => setHeard(`${id} at ${nativeEvent.localX}`)}
          />
        ))}
        <nc-polygon
          x={130}
          y={10}
          points={wedge(size)}
          fill="black"
          opacity={starred ? 0 : undefined}
        />
        {starred && <nc-star x={240} y={40} radius={30} fill="gold" />}
        <nc-circle
          x={320}
          y={40}
          radius={20}
          drag
          onnc-dragend={({ currentTarget }) => setHeard(`dropped at ${currentTarget.x}`)}
        />
        <nc-column x={10} y={100} gap={8}>
          <nc-text>Hello, {name}</nc-text>
          <nc-input
            aria-label="Name"
            value={name}
            onInput={(e) => setName(e.currentTarget.value)}
          />
          <nc-checkbox checked={starred} onChange={(e) => setStarred(e.currentTarget.checked)}>
            Star
          </nc-checkbox>
          <nc-slider
            aria-label="Size"
            value={size}
            onInput={(e) => setSize(e.currentTarget.valueAsNumber)}
          />
          <nc-button onClick={() => setCards(cards.toReversed())}>Reverse</nc-button>
        </nc-column>
      </nc-canvas>
      <button onClick={fillIn}>Fill in</button>
      <button onClick={() => setEditing(true)}>Open editor</button>
      <p id="state">{JSON.stringify({ name, starred, size })}</p>
      <p id="heard">{heard}</p>
    </>
  );
}
