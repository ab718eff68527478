import { Font, Image, scene, tunable, VStack } from 'kinetree';
import { FlowText } from 'kinetree/effects';
import { ribbonsURL } from './support/ribbons.js';
import { backdrop, caption } from './support/theme.js';

export default scene({ width: 380, height: 240, duration: 10, background: backdrop }, () => {
  const speed = tunable('speed', 0.1, { min: 0.02, max: 1, step: 0.02 });
  const size = tunable('font size', 45, { min: 20, max: 56, step: 1 });
  const picture = Image(ribbonsURL()).resizable();

  return VStack(
    { spacing: 14 },
    FlowText('Colour that\nnever sits still', { picture, speed, font: Font.system({ size, weight: 'bold' }) })
      .multilineTextAlignment('center')
      .accessibilityIdentifier('text'),
    caption('Two copies of one image, masked by the letters'),
  );
});
