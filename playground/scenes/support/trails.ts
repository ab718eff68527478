import { HStack, type IconNode, Spacer, Text, type View, VStack } from 'kinetree';
import { Flower2, Moon, Mountain, Sun, TreePine, Waves } from 'lucide';
import { artwork, caption } from './theme.js';

/** A made-up walk. Its id is also the index of its artwork. */
export interface Trail {
  id: number;
  name: string;
  facts: string;
  terrain: string;
  icon: IconNode;
}

export const TRAILS: readonly Trail[] = [
  { id: 0, name: 'Violet hills', facts: '12 km · 4 hours', terrain: 'Hills', icon: Mountain },
  { id: 1, name: 'Glacier bay', facts: '8 km · 3 hours', terrain: 'Lakes', icon: Waves },
  { id: 2, name: 'Copper dunes', facts: '15 km · 5 hours', terrain: 'Desert', icon: Sun },
  { id: 3, name: 'Fern valley', facts: '6 km · 2 hours', terrain: 'Forest', icon: TreePine },
  { id: 4, name: 'Moon pass', facts: '18 km · 7 hours', terrain: 'Night', icon: Moon },
  { id: 5, name: 'Rose coast', facts: '9 km · 3 hours', terrain: 'Flowers', icon: Flower2 },
];

export const TRAIL_NOTES =
  'The path climbs gently through open country, then follows the ridge. Start early, carry water, and leave time for the view from the top.';

/** A trail's picture, name and facts in a row. */
export const trailRow = ({ id, name, facts }: Trail, size = 44): View =>
  HStack(
    { spacing: 12 },
    artwork(id)
      .frame({ width: size, height: size })
      .cornerRadius(size / 4),
    VStack({ alignment: 'leading', spacing: 2 }, Text(name).font('callout').fontWeight('semibold'), caption(facts)),
    Spacer(),
  );
