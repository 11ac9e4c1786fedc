// Each of these has to fail type-checking.
export const wrong = [
  // @ts-expect-error A radius is a length.
  <nc-circle radius="large" />,
  // @ts-expect-error So is a stroke's width, under either name.
  <nc-circle stroke-width={true} />,
  // @ts-expect-error Seconds are no angle.
  <nc-rect rotation="2s" />,
  // @ts-expect-error A rect has no radius.
  <nc-rect radius={4} />,
  // @ts-expect-error That is no variant.
  <nc-button variant="loud" />,
  // @ts-expect-error That is no routing.
  <nc-connector routing="zigzag" />,
  // @ts-expect-error A frame has no index.
  <nc-canvas onnc-frame={({ detail }) => detail.index} />,
];

export const right = <nc-rect rotation=".25turn" width="50%" strokeDash={[4, 2]} opacity={null} />;
