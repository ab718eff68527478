import {
  Animation,
  Font,
  GraphicsContext,
  Spring,
  scene,
  Text,
  textAttribute,
  textRenderer,
  tunable,
  useState,
} from 'kinetree';
import { backdrop, palette } from './support/theme.js';

const DURATION = 1.4;
const Emphasis = textAttribute();

/** Plain words fade in together. Emphasised ones follow glyph by glyph, each rising out of a blur. */
const appear = textRenderer(
  { animatable: ['elapsed'] },
  (layout, context, { elapsed, lag, bounce }: { elapsed: number; lag: number; bounce: number }) => {
    const spring = Spring({ duration: 0.4, bounce });
    let start = 0.15;
    for (const run of layout.flat()) {
      if (!run.attribute(Emphasis)) {
        const copy = context.copy();
        copy.opacity = Math.min(1, elapsed / 0.3);
        copy.draw(run);
        continue;
      }
      for (const glyph of run) {
        const time = Math.max(0, elapsed - start);
        const shown = Math.min(1, time / 0.25);
        const copy = context.copy();
        copy.opacity = shown;
        copy.addFilter(GraphicsContext.Filter.blur({ radius: 4 * (1 - shown) }));
        copy.translateBy({ y: 24 - spring.value({ target: 24, time }) });
        copy.draw(glyph);
        start += lag;
      }
    }
  },
);

export default scene({ width: 400, height: 220, duration: 3.2, background: backdrop }, () => {
  const lag = tunable('lag', 0.04, { min: 0, max: 0.06, step: 0.01 });
  const bounce = tunable('bounce', 0.4, { min: 0, max: 0.6, step: 0.05 });
  const isShown = useState(false);

  return Text('Make every\n', Text('letter count').customAttribute(Emphasis()).foregroundStyle(palette.indigo))
    .font(Font.system({ size: 48, weight: 'bold', design: 'rounded' }))
    .multilineTextAlignment('center')
    .accessibilityIdentifier('title')
    .textRenderer(appear({ elapsed: isShown.value ? DURATION : 0, lag, bounce }))
    .animation(Animation.linear({ duration: DURATION }), { value: isShown.value })
    .onAppear(() => {
      isShown.value = true;
    })
    .onTimer({ every: 1.8 }, () => {
      isShown.value = !isShown.value;
    });
});
