import { Copy } from 'lucide';
import { animationCode, springCode } from '../../model/code/animation-code.js';
import { animationCSS, laneCSS } from '../../model/code/css-code.js';
import { type Dialect, KINETREE, SWIFT } from '../../model/code/dialect.js';
import { kinetreeKeyframes, swiftKeyframes } from '../../model/code/keyframe-code.js';
import { Cell, watch } from '../cell.js';
import { textButton } from '../controls/buttons.js';
import { segmented } from '../controls/segmented.js';
import { h } from '../dom.js';
import { copy } from '../notices.js';
import { type Subject, subject } from '../subject.js';

function codeIn(dialect: Dialect, keyframesCode: typeof kinetreeKeyframes, { tuning, tunable }: Subject): string {
  if (tuning.kind === 'keyframes') return keyframesCode(tuning);
  return tunable.isSpring && 'spring' in tuning.base
    ? springCode(dialect, tuning.base.spring)
    : animationCode(dialect, tuning);
}

const WRITERS: Readonly<Record<string, (subject: Subject) => string>> = {
  Kinetree: (one) => codeIn(KINETREE, kinetreeKeyframes, one),
  SwiftUI: (one) => codeIn(SWIFT, swiftKeyframes, one),
  CSS: (one) =>
    one.lanes
      ? one.lanes.flatMap((lane) => (lane.hasValues ? laneCSS(lane.label, lane.motion) : [])).join('\n\n')
      : animationCSS(one.tuning, one.tunable.samples),
};

/** Calls and numbers stand out. Splitting on two groups gives plain text, a call and a number in turn. */
const coloured = (code: string): (string | HTMLElement)[] =>
  code
    .split(/([A-Za-z][\w-]*(?=\())|((?<![\w.])-?\d[\d.]*(?:ms|%)?)/)
    .flatMap((part, index) =>
      !part ? [] : index % 3 === 0 ? part : h('span', { class: index % 3 === 1 ? 'call' : 'number' }, part),
    );

export function codeExport(): HTMLElement {
  const language = new Cell('Kinetree');
  const languages = segmented('Language', Object.keys(WRITERS), (choice) => {
    language.value = choice;
  });
  const code = h('pre', { tabindex: 0, role: 'group', 'aria-label': 'Code' });
  const button = textButton('Copy code', Copy, () => copy(code.textContent, `${language.value} code`));
  const element = h('footer', { class: 'export' }, h('div', {}, languages.element, button), code);
  watch([subject, language], () => {
    element.hidden = !subject.value;
    element.classList.toggle('long', subject.value?.lanes !== undefined);
    languages.show(language.value);
    if (subject.value) code.replaceChildren(...coloured(WRITERS[language.value](subject.value)));
  });
  return element;
}
