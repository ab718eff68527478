import { Path, shape } from 'kinetree';

/** A five-pointed star with soft points. */
export const Star = shape(({ x, y, width, height }) => {
  const radius = Math.min(width, height) * 0.58;
  const corner = (index: number) => {
    const [reach, angle] = [index % 2 ? radius * 0.48 : radius, (index * Math.PI) / 5];
    return { x: x + width / 2 + reach * Math.sin(angle), y: y + height / 2 - reach * Math.cos(angle) };
  };
  const path = Path().move(corner(-1));
  for (let tip = 0; tip < 10; tip += 2) {
    path
      .addArc({ tangent1End: corner(tip), tangent2End: corner(tip + 1), radius: radius * 0.1 })
      .addLine(corner(tip + 1));
  }
  return path.closeSubpath();
});
