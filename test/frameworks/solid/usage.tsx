export const right = (
  <nc-canvas on:nc-frame={({ detail }) => detail.dt}>
    <nc-rect corner-radius={[4, 8]} prop:strokeWidth={2} onClick={({ localX }) => localX} />
  </nc-canvas>
);

// @ts-expect-error A radius is a length.
export const wrong = <nc-circle radius="large" />;
