import { Button, HStack, Icon, scene, Text, tunable, useState, VStack } from 'kinetree';
import { ScrimLoader } from 'kinetree/effects';
import { CloudDownload } from 'lucide';
import { badge, pill } from './support/controls.js';
import { backdrop, card, palette } from './support/theme.js';

const script = [
  { at: 0.1, tap: 'start' },
  { at: 4.4, tap: 'stop' },
];

export default scene({ width: 360, height: 300, duration: 5, background: backdrop, script }, () => {
  const active = useState(false);
  const pulseDuration = tunable('pulse duration', 2, { min: 0, max: 4, step: 1 });
  const sweepDuration = tunable('sweep duration', 0.25, { min: 0.05, max: 1, step: 0.05 });
  const control = (title: string, turnsOn: boolean) =>
    Button(title, () => {
      active.value = turnsOn;
    })
      .buttonStyle(pill(palette.indigo))
      .disabled(active.value === turnsOn)
      .accessibilityIdentifier(title.toLowerCase());

  return VStack(
    { spacing: 24 },
    card(
      VStack(
        { spacing: 18 },
        badge(Icon(CloudDownload), palette.indigo, 56),
        Text(active.value ? 'Fetching your library' : 'Ready to sync').font('headline'),
        ScrimLoader({ active: active.value, pulseDuration, sweepDuration }).accessibilityIdentifier('loader'),
      ).frame({ width: 220 }),
      { padding: 28 },
    ),
    HStack({ spacing: 12 }, control('Start', true), control('Stop', false)),
  );
});
