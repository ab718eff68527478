import { Circle, Path, scene, tunable, ZStack } from 'kinetree';
import { FillClear } from 'kinetree/effects';
import { backdrop, track } from './support/theme.js';

const HEART =
  'M60 108C22 82 0 60 0 34C0 14 15 0 33 0C45 0 55 7 60 18C65 7 75 0 87 0C105 0 120 14 120 34C120 60 98 82 60 108Z';

export default scene({ width: 380, height: 380, duration: 6, background: backdrop }, () => {
  const duration = tunable('duration', 1.5, { min: 0.25, max: 4, step: 0.05 });
  const lineWidth = tunable('line width', 4, { min: 1, max: 24, step: 1 });

  return ZStack(
    FillClear({ duration, lineWidth })
      .background(Circle().stroke(track, { lineWidth }))
      .frame({ width: 320, height: 320 })
      .accessibilityIdentifier('ring'),
    FillClear({ shape: Path(HEART), duration, lineWidth })
      .background(Path(HEART).stroke(track, { lineWidth, lineJoin: 'round' }))
      .frame({ width: 120, height: 108 })
      .offset({ y: 6 }),
  );
});
