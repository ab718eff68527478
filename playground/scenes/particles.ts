import {
  Angle,
  Canvas,
  ForEach,
  GraphicsContext,
  Icon,
  Path,
  type Point,
  type Size,
  scene,
  TimelineView,
  VStack,
} from 'kinetree';
import { Heart, Sparkle, Star } from 'lucide';
import { accent, backdrop, caption, palette } from './support/theme.js';

const ICONS = [Star, Heart, Sparkle];
const COUNT = 240;
const LIFETIME = 2;
const GRAVITY = 380;

/** Scatters whole numbers evenly over 0…1, the same way on every run. */
const scatter = (index: number, step: number): number => (index * step) % 1;

/** A particle is a function of time, so a frame looks the same however it was reached. */
function particleAt(index: number, time: number, { width, height }: Size): Point & { age: number } {
  const age = (time + (LIFETIME * index) / COUNT) % LIFETIME;
  const heading = 0.56 * (scatter(index, 0.7549) - 0.5);
  const speed = 340 + 110 * scatter(index, 0.5698);
  return {
    age,
    x: width / 2 + Math.sin(heading) * speed * 0.8 * age,
    y: height - 30 - Math.cos(heading) * speed * age + (GRAVITY * age ** 2) / 2,
  };
}

const disc = ({ x, y }: Point, radius: number): Path =>
  Path({ ellipseIn: { x: x - radius, y: y - radius, width: 2 * radius, height: 2 * radius } });

function drawSpray(graphics: GraphicsContext, size: Size, time: number): void {
  for (let index = 0; index < COUNT; index++) {
    const { x, y, age } = particleAt(index, time, size);
    const own = graphics.copy();
    own.opacity = Math.min(1, 2 * (LIFETIME - age));
    own.translateBy({ x, y });
    const symbol = index % 8 === 0 && graphics.resolveSymbol({ id: (index / 8) % ICONS.length });
    if (symbol) {
      own.rotate(Angle.radians(age * (index % 16 ? 3 : -3)));
      own.draw(symbol, { at: { x: 0, y: 0 } });
    } else own.fill(disc({ x: 0, y: 0 }, 2 + (index % 3)), accent(index));
  }
}

/** A blur and then a threshold melt the bubbles into one body. */
function drawSpring(graphics: GraphicsContext, { width, height }: Size, time: number): void {
  graphics.addFilter(GraphicsContext.Filter.alphaThreshold({ min: 0.5, color: palette.indigo }));
  graphics.addFilter(GraphicsContext.Filter.blur({ radius: 5 }));
  graphics.drawLayer((layer) => {
    for (const reach of [-44, -20, 0, 24, 48]) {
      const x = width / 2 + reach * Math.sin((Math.PI * time) / 2 + reach);
      layer.fill(disc({ x, y: height - 30 }, 24 - Math.abs(reach) / 4), 'foreground');
    }
  });
}

export default scene({ width: 380, height: 380, duration: 4, background: backdrop }, () => {
  const symbols = ForEach(ICONS.length, (index) =>
    Icon(ICONS[index])
      .symbolVariant('fill')
      .foregroundStyle(accent(index + 3))
      .tag(index),
  );

  return VStack(
    TimelineView('animation', ({ time }) =>
      Canvas({ symbols }, (_context, size, graphics) => {
        drawSpray(graphics, size, time);
        drawSpring(graphics, size, time);
      }),
    )
      .frame({ width: 360, height: 320 })
      .accessibilityIdentifier('fountain'),
    caption(`${COUNT} particles in one Canvas`),
  );
});
