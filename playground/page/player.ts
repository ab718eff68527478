import { carryOver } from '../model/merge.js';
import type { Message, Problem, Program, Report, Tunable } from '../model/protocol.js';
import { tuningFor } from '../model/tuning.js';
import { watch } from './cell.js';
import { h } from './dom.js';
import { fitLength, tick, togglePlaying } from './playback.js';
import { programOf } from './programs.js';
import { Sandbox } from './sandbox.js';
import { currentFiles, display, reported, transport, tune, work } from './state.js';

/** Keeps the scene's frame in step with the page. One request is in flight at a time, so a slow scene drops frames. */
export class Player {
  readonly element = h('div', { class: 'artboard' });
  private sandbox: Sandbox | undefined;
  private openedKey: string | undefined;
  /** The program to send next, and the one that the frame has been given last. */
  private next: Program | undefined;
  private sent: Program | undefined;
  /** What to show if the newest program cannot be: those that ran before it, oldest first. */
  private fallbacks: Program[] = [];
  /** Why a fallback is on show. */
  private fault: Problem | undefined;
  private loads = 0;
  private isLoading = false;
  private isDirty = false;
  private isWaiting = false;
  private isScheduled = false;
  private isHeld = false;
  /** Whether the frame has yet to run the program that it was sent to its end. */
  private isSurveying = false;
  /** What was last known under each name, even if the present program has not met it yet. */
  private readonly known = new Map<string, Tunable>();
  private readonly waiters: (() => void)[] = [];
  private tickedAt: number | undefined;
  private onSnapshot: ((png: Uint8Array<ArrayBuffer> | undefined) => void) | undefined;

  constructor() {
    const { colorScheme, tab, onionSkin, frames, repaints, highlighted, pointedAt, pick } = display;
    const shown = [transport.time, transport.isPlaying, work.tunings, colorScheme, tab, highlighted, pointedAt, pick];
    watch([work.opened, work.edits], () => void this.load());
    watch([...shown, onionSkin, frames, repaints], () => this.invalidate());
  }

  clearInput(): void {
    this.sandbox?.send({ kind: 'clearInput' });
    this.invalidate();
  }

  /** Waits until what is `reported` is about the source as it now stands. */
  async catchUp(): Promise<void> {
    // Watchers of the latest edits run first.
    await new Promise((done) => setTimeout(done));
    await new Promise<void>((done) => {
      this.waiters.push(done);
      this.schedule();
    });
  }

  /** Whether the scene on show is an earlier one than the source says. */
  get isBehind(): boolean {
    return this.fault !== undefined || (this.sent !== this.fallbacks.at(-1) && reported.problem.value !== undefined);
  }

  snapshot(): Promise<Uint8Array<ArrayBuffer> | undefined> {
    this.sandbox?.send({ kind: 'snapshot' });
    return new Promise((resolve) => {
      if (this.sandbox) this.onSnapshot = resolve;
      else resolve(undefined);
    });
  }

  private async load(): Promise<void> {
    const opened = work.opened.value;
    if (!opened) return;
    if (opened.key !== this.openedKey) this.forgetScene();
    this.openedKey = opened.key;
    const turn = ++this.loads;
    this.isLoading = true;
    this.invalidate();
    const isEdited = Object.keys(work.edits.value).length > 0;
    const [program, original] = await Promise.all([
      programOf(opened, currentFiles(opened)),
      isEdited && this.fallbacks.length === 0 && programOf(opened, opened.files),
    ]);
    if (turn !== this.loads) return;
    if (original && 'entry' in original) this.fallbacks = [original];
    this.isLoading = false;
    if ('entry' in program) return this.run(program, undefined);
    this.fault = reported.problem.value = program.problem;
    const fallback = this.fallbacks.at(-1);
    if (fallback && !this.sandbox) this.run(fallback, this.fault);
    this.isDirty = this.sandbox !== undefined;
    this.schedule();
  }

  /** Each scene gets a frame of its own, so that nothing that one did can reach the next. */
  private forgetScene(): void {
    this.sandbox?.close();
    this.sandbox = undefined;
    this.fallbacks = [];
    reported.scene.value = reported.problem.value = undefined;
    this.known.clear();
    reported.tunables.value = reported.waiting.value = reported.runs.value = reported.tree.value = [];
    display.selected.value = display.highlighted.value = display.pointedAt.value = display.pick.value = null;
    display.place.value = undefined;
    display.lane.value = transport.time.value = 0;
    transport.isPlaying.value = true;
  }

  private run(program: Program, fault: Problem | undefined): void {
    if (!this.sandbox) {
      this.sandbox = new Sandbox({
        onMessage: (message) => this.receive(message),
        onFailure: (message) => {
          this.sandbox = reported.scene.value = undefined;
          this.onSnapshot?.(undefined);
          this.fallBack({ message });
          this.schedule();
        },
      });
      this.element.append(this.sandbox.element);
      this.isWaiting = this.isHeld = this.isSurveying = false;
    }
    [this.next, this.fault] = [program, fault];
    this.invalidate();
  }

  private fallBack(problem: Problem): void {
    reported.problem.value = this.fault ?? problem;
    this.fallbacks = this.fallbacks.filter((program) => program !== this.sent);
    const program = this.fallbacks.at(-1);
    if (this.next) this.run(this.next, this.fault);
    else if (program) this.run(program, reported.problem.value);
  }

  private invalidate(): void {
    this.isDirty = true;
    this.schedule();
  }

  private schedule(): void {
    const isPlaying = transport.isPlaying.value && reported.scene.value !== undefined;
    this.element.toggleAttribute('data-settled', !(isPlaying || this.isDirty || this.isWaiting || this.isLoading));
    const isCatchingUp = this.sandbox && (this.next || this.isSurveying);
    if (!this.isLoading && !isCatchingUp) for (const done of this.waiters.splice(0)) done();
    if (!isPlaying) this.tickedAt = undefined;
    if (this.isScheduled || !(isPlaying || this.isDirty)) return;
    this.isScheduled = true;
    requestAnimationFrame((now) => {
      this.isScheduled = false;
      if (this.sandbox && !this.isWaiting) this.request(this.sandbox, now);
    });
  }

  private request(sandbox: Sandbox, now: number): void {
    if (transport.isPlaying.value && reported.scene.value) {
      tick((now - (this.tickedAt ?? now)) / 1000, this.isHeld);
      this.tickedAt = now;
    }
    const { colorScheme, tab, onionSkin, frames, repaints, highlighted, pointedAt, pick } = display;
    sandbox.send({
      kind: 'show',
      program: this.next,
      time: transport.time.value,
      isPlaying: transport.isPlaying.value,
      tunings: work.tunings.value,
      colorScheme: colorScheme.value,
      scale: devicePixelRatio,
      overlays: { onionSkin: onionSkin.value, frames: frames.value, repaints: repaints.value },
      highlighted: highlighted.value,
      pointedAt: pointedAt.value,
      pick: pick.value,
      wantsTree: tab.value === 'inspect',
    });
    this.isSurveying ||= this.next !== undefined;
    [this.sent, this.next] = [this.next ?? this.sent, undefined];
    [this.isWaiting, this.isDirty] = [true, false];
  }

  private receive(message: Message): void {
    if (message.kind === 'snapshot') this.onSnapshot?.(message.png);
    else if (message.kind === 'shown') this.takeReport(message);
    else if (message.kind === 'space') togglePlaying();
    else if (message.kind === 'wake') {
      if (message.isTouched) this.isHeld = transport.isPlaying.value = true;
      this.invalidate();
    }
  }

  private takeReport(report: Report): void {
    const { scene, problem, isHeld, isSurveying, script, input, stats, tunables, runs, picked, tree } = report;
    [this.isWaiting, this.isHeld, this.isSurveying] = [false, isHeld, isSurveying];
    this.isDirty ||= isSurveying;
    reported.scene.setIfDifferent(scene);
    reported.problem.setIfDifferent(this.fault ?? problem);
    reported.script.setIfDifferent(script);
    reported.input.setIfDifferent(input);
    reported.stats.setIfDifferent(stats);
    if (tree) reported.tree.value = tree;
    if (tunables) takeTunables(tunables, this.known);
    if (runs) reported.runs.setIfDifferent(runs);
    reported.picked.setIfDifferent(picked);
    fitLength();
    if (!scene && problem) this.fallBack(problem);
    else if (!problem && this.sent && this.fallbacks.at(-1) !== this.sent)
      this.fallbacks = [...this.fallbacks.slice(0, 1), this.sent];
    this.schedule();
  }
}

/** Does to the page's tunings what the frame has done to its copy. */
function takeTunables(tunables: readonly Tunable[], known: Map<string, Tunable>): void {
  for (const now of tunables) {
    const tuning = tuningFor(work.tunings.value, now.name);
    if (tuning) tune(now.name, carryOver(tuning, known.get(now.name), now));
    known.set(now.name, now);
  }
  const listed = tunables.filter(({ name, hasRun }) => hasRun || tuningFor(work.tunings.value, name));
  const taken = new Set(listed.flatMap(({ places }) => places.map(({ key }) => key)));
  reported.tunables.setIfDifferent(listed);
  reported.waiting.setIfDifferent(tunables.filter((one) => !listed.includes(one) && !taken.has(one.name)));
}
