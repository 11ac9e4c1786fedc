export const right = (
  <nc-canvas onnc-frame={({ detail }) => detail.dt}>
    <nc-rect key="a" class="card" cornerRadius={[4, 8]} onClick={({ localX }) => localX} />
  </nc-canvas>
);

// @ts-expect-error A radius is a length.
export const wrong = <nc-circle radius="large" />;

export const lengths = <nc-circle x="var(--x)" y="calc(1em + 2px)" radius="2rem" />;
