import { defaultKeymap, history, historyKeymap, indentWithTab } from '@codemirror/commands';
import { typescriptLanguage } from '@codemirror/lang-javascript';
import { bracketMatching, HighlightStyle, indentOnInput, syntaxHighlighting } from '@codemirror/language';
import { EditorState, StateEffect, StateField } from '@codemirror/state';
import { Decoration, type DecorationSet, EditorView, highlightActiveLine, keymap, lineNumbers } from '@codemirror/view';
import { tags } from '@lezer/highlight';

export { withLineEndsOf } from '../../model/source/lines.js';

export interface Editor {
  /** Starts afresh, with nothing to undo. */
  open(source: string, isReadOnly: boolean): void;
  /** Scrolls to a line, and points it out. */
  reveal(line: number): void;
  /** Replaces the text, as a step that can be undone. */
  replace(source: string): void;
  /** Shows a message under a line, or with none, clears it. */
  mark(problem: { line: number; message: string } | undefined): void;
}

const COLOURS = HighlightStyle.define([
  { tag: tags.keyword, class: 'keyword' },
  { tag: [tags.string, tags.regexp], class: 'string' },
  { tag: [tags.number, tags.bool, tags.null], class: 'number' },
  { tag: [tags.function(tags.variableName), tags.function(tags.propertyName), tags.typeName], class: 'call' },
  { tag: [tags.comment, tags.punctuation], class: 'comment' },
]);

const setMark = StateEffect.define<DecorationSet>();
const marks = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update: (before, { effects, changes }) => effects.find((effect) => effect.is(setMark))?.value ?? before.map(changes),
  provide: (field) => EditorView.decorations.from(field),
});

export function createEditor(parent: HTMLElement, onEdit: (source: string) => void): Editor {
  const extensions = [
    lineNumbers(),
    history(),
    indentOnInput(),
    bracketMatching(),
    highlightActiveLine(),
    keymap.of([...defaultKeymap, ...historyKeymap, indentWithTab]),
    typescriptLanguage,
    syntaxHighlighting(COLOURS),
    marks,
    EditorView.contentAttributes.of({ 'aria-label': 'Scene source' }),
    EditorView.updateListener.of(({ docChanged, state }) => docChanged && onEdit(state.doc.toString())),
  ];
  const view = new EditorView({ parent });
  parent.addEventListener('focusin', () => parent.classList.remove('revealing'));
  return {
    open: (doc, isReadOnly) =>
      view.setState(EditorState.create({ doc, extensions: [extensions, EditorState.readOnly.of(isReadOnly)] })),
    reveal(line): void {
      const { doc } = view.state;
      const anchor = doc.line(Math.min(line, doc.lines)).from;
      view.dispatch({ selection: { anchor }, effects: EditorView.scrollIntoView(anchor, { y: 'center' }) });
      parent.classList.add('revealing');
    },
    replace(insert): void {
      const { doc } = view.state;
      if (!doc.eq(view.state.toText(insert))) view.dispatch({ changes: { from: 0, to: doc.length, insert } });
    },
    mark(problem): void {
      const { doc } = view.state;
      const decoration = Decoration.line({ class: 'faulty', attributes: { 'data-problem': problem?.message ?? '' } });
      const at = problem && doc.line(Math.min(problem.line, doc.lines)).from;
      view.dispatch({ effects: setMark.of(Decoration.set(at === undefined ? [] : decoration.range(at))) });
      if (at !== undefined && !view.hasFocus)
        view.dispatch({ effects: EditorView.scrollIntoView(at, { y: 'center' }) });
    },
  };
}
