import type { Semantics, SemanticsTree } from '../input/semantics.js';
import type { Box } from '../layout/box.js';
import { crowdCodeFor } from '../layout/crowds.js';
import type { Grouping } from '../layout/grouping.js';
import { plainElement, setStyles } from './inline-style.js';
import type { MirrorElement } from './mirror-element.js';

/** A change to one element lays out all that share its sheet. */
const MOST_ON_SHEET = 64;

const SHEET = { left: 0, top: 0, opacity: 0, contain: 'size layout style', 'transform-origin': '0 0' };

/**
 * The mirror's elements, in reading order. Runs of them lie on sheets, each of which follows one group of views, so a
 * group that moves costs a transform for each sheet. An input, which must be seen, lies between the sheets.
 */
export class MirrorTree {
  readonly elements = new Map<Box, MirrorElement>();
  /** The group that each sheet follows. Null stands for the stage. */
  private readonly sheets = new Map<Element, Box | null>();
  private grouping: Grouping | undefined;
  private passes = 0;

  constructor(
    private readonly root: HTMLElement,
    private readonly make: (semantics: Semantics) => MirrorElement,
  ) {}

  /** Puts an element at the end, for a view that cannot wait for the next pass. */
  append(semantics: Semantics): MirrorElement {
    const mirrored = this.elementFor(semantics);
    const last = this.root.lastElementChild;
    this.insert(mirrored, null, last?.lastElementChild ?? last);
    mirrored.update(null);
    return mirrored;
  }

  /** One pass, which makes the elements match a stage's views, or none. It yields after each small step, and must be run to its end. */
  *match(source: SemanticsTree | false, focused: Box | null): Generator<void> {
    const { elements, sheets } = this;
    const pass = ++this.passes;
    const wanted = source ? yield* source.listing() : [];
    const code = crowdCodeFor(wanted.length);
    const grouping = code && new code.Grouping();
    this.grouping = grouping;
    for (const { box } of wanted) yield grouping?.count(box);
    // Elements that are in order stay where they are. So must the one with the focus, since a move would end its IME.
    let limit = (focused && elements.get(focused)?.order) ?? Infinity;
    let [reached, order] = [-1, 0];
    let previous: HTMLElement | undefined;
    for (const [at, semantics] of wanted.entries()) {
      const { box } = semantics;
      if (box.isDestroyed) continue;
      const group = grouping?.groupOf(box) ?? null;
      const mirrored = this.elementFor(semantics);
      if (box === focused) limit = Infinity;
      // One that has jumped ahead is moved, rather than all that it passed.
      const following = elements.get(wanted[at + 1]?.box)?.order ?? Infinity;
      const hasJumped = box !== focused && following > reached && following < mirrored.order;
      const isInOrder = mirrored.order > reached && mirrored.order <= limit && !hasJumped;
      if (isInOrder && this.canStay(mirrored, group, previous)) reached = mirrored.order;
      else this.insert(mirrored, group, previous);
      mirrored.order = order++;
      mirrored.update(group);
      previous = mirrored.element;
      yield;
    }
    for (const [box, { element, seenIn }] of elements) {
      if (seenIn === pass) continue;
      element.remove();
      elements.delete(box);
      yield;
    }
    for (const [sheet, group] of sheets) {
      if (sheet.firstChild) this.follow(sheet as HTMLElement, group);
      else {
        sheet.remove();
        sheets.delete(sheet);
      }
      yield;
    }
  }

  private elementFor(semantics: Semantics): MirrorElement {
    const old = this.elements.get(semantics.box);
    const mirrored = old && !old.entry === !semantics.field ? old : this.make(semantics);
    if (mirrored !== old) old?.element.remove();
    this.elements.set(semantics.box, mirrored);
    mirrored.semantics = semantics;
    mirrored.seenIn = this.passes;
    return mirrored;
  }

  /** A sheet that would fit on the one before it is emptied into that, or insertions would leave ever more sheets. */
  private canStay(mirrored: MirrorElement, group: Box | null, previous: Element | undefined): boolean {
    const [sheet, before] = [mirrored.element.parentElement, previous?.parentElement];
    if (!sheet || mirrored.entry) return sheet !== null;
    return (
      this.sheets.get(sheet) === group &&
      (sheet === before || !this.hasRoom(before, group, sheet.childElementCount) || mirrored.hasFocus)
    );
  }

  private hasRoom(sheet: Element | null | undefined, group: Box | null, count: number): boolean {
    return !!sheet && this.sheets.get(sheet) === group && sheet.childElementCount + count <= MOST_ON_SHEET;
  }

  private insert({ element, entry }: MirrorElement, group: Box | null, previous: Element | null | undefined): void {
    const sheet = previous?.parentElement;
    if (!entry && this.hasRoom(sheet, group, 1)) {
      previous?.after(element);
      return;
    }
    const node = entry ? element : this.addSheet(group, element);
    if (!previous) this.root.prepend(node);
    else if (!sheet || sheet === this.root) previous.after(node);
    else {
      const all = [...sheet.children];
      sheet.after(node, this.addSheet(this.sheets.get(sheet) ?? null, ...all.slice(all.indexOf(previous) + 1)));
    }
  }

  private addSheet(group: Box | null, ...elements: Element[]): HTMLElement {
    const sheet = plainElement(this.root.ownerDocument, 'div', SHEET);
    this.sheets.set(sheet, group);
    this.follow(sheet, group);
    sheet.append(...elements);
    return sheet;
  }

  private follow(sheet: HTMLElement, group: Box | null): void {
    if (this.grouping && group && !group.isDestroyed) setStyles(sheet, { transform: this.grouping.transformOf(group) });
  }
}
