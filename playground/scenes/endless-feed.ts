import {
  Circle,
  ForEach,
  HStack,
  LazyVStack,
  ProgressView,
  ScrollView,
  Section,
  Spacer,
  scene,
  Text,
  tunable,
  useState,
  type View,
  VStack,
  view,
} from 'kinetree';
import { accent, artwork, backdrop, caption, card, surface } from './support/theme.js';

const WALKS = ['Along the ridge', 'Down to the bay', 'Over the dunes', 'Through the valley', 'Up to the pass'];
const WALKS_A_DAY = 4;

const header = (day: number): View =>
  HStack(Circle().fill(accent(day)).frame({ width: 10 }), Text(`Day ${day + 1}`).font('headline'), Spacer())
    .padding('horizontal', 16)
    .frame({ height: 36 })
    .background(surface)
    .accessibilityIdentifier(`day-${day}`);

const Walk = view(({ index }: { index: number }) =>
  card(
    HStack(
      { spacing: 12 },
      artwork(index).frame({ width: 48, height: 48 }).cornerRadius(10),
      VStack({ alignment: 'leading' }, Text(WALKS[index % WALKS.length]), caption(`${4 + ((index * 7) % 15)} km`)),
      Spacer(),
    ),
    { padding: 8, cornerRadius: 16 },
  )
    .accessibilityIdentifier(`walk-${index}`)
    .padding('horizontal', 12),
);

const section = (day: number): View =>
  Section(
    { header: header(day) },
    ForEach(WALKS_A_DAY, (walk) => Walk({ index: day * WALKS_A_DAY + walk })),
  );

const script = [0.1, 2.1, 4.1].map((at, turn) => ({ at, scroll: 'feed', by: { y: turn ? 700 : 340 }, duration: 1 }));

export default scene({ width: 320, height: 400, duration: 6.4, background: backdrop, script }, () => {
  const wait = tunable('loading time', 0.8, { min: 0, max: 3, step: 0.1 });
  const days = useState(2);
  const spinner = ProgressView()
    .frame({ height: 44 })
    .accessibilityIdentifier('spinner')
    .task(async ({ sleep }) => {
      await sleep(wait);
      days.value += 2;
    });

  return ScrollView(
    LazyVStack({ spacing: 8, pinnedViews: 'sectionHeaders' }, ForEach(days.value, section), spinner),
  ).accessibilityIdentifier('feed');
});
