import { describe, fail } from '../errors/fail.js';
import { nonNegative } from '../errors/rules.js';
import type { MountOptions, Scene, Stage, View } from '../index.js';
import { isScene } from '../wrappers/stage-slot.js';
import { Player } from './player.js';

const CALL = 'kinetree-stage';
const STYLES = ':host{display:inline-block}:host([hidden]){display:none}';
const PROPERTIES = ['options', 'paused', 'loop', 'src', 'view', 'scene', 'currentTime'];

/** A server has no elements, and must still be able to import this one. */
const Base: typeof HTMLElement = globalThis.HTMLElement ?? Object;

/** `<kinetree-stage>`: shows a view or a scene, and plays it much as a `<video>` would. */
export class KinetreeStageElement extends Base {
  /** @internal */
  static readonly observedAttributes = ['src', 'paused', 'loop'];

  private readonly player: Player;
  private source: View | Scene | undefined;
  private mountOptions: MountOptions = {};

  constructor() {
    super();
    const root = this.attachShadow({ mode: 'open' });
    const canvas = root.appendChild(this.ownerDocument.createElement('canvas'));
    canvas.style.cssText = 'display:block;width:100%;height:100%';
    this.player = new Player(canvas, () => this.reachEnd());
    // Unlike a <style>, a constructed sheet passes a strict Content Security Policy.
    if (!root.adoptedStyleSheets) return;
    const sheet = new CSSStyleSheet();
    // Without a doctype, the canvas would take its 100% from the window and not from an element of automatic height.
    sheet.replaceSync(this.ownerDocument.compatMode === 'BackCompat' ? `${STYLES}:host{height:fit-content}` : STYLES);
    root.adoptedStyleSheets = [sheet];
  }

  /** The view to show. Each new one is compared with the last, so state survives. */
  get view(): View | undefined {
    return isScene(this.source) ? undefined : this.source;
  }

  set view(view: View | undefined) {
    if (view || this.view) this.show(view ?? undefined);
  }

  /** The scene to show, in place of a view. Another scene starts from time 0. */
  get scene(): Scene | undefined {
    return isScene(this.source) ? this.source : undefined;
  }

  set scene(scene: Scene | undefined) {
    if (scene || this.scene) this.show(scene ?? undefined);
  }

  /** The address of a module whose default export is the scene or view. A `load` or an `error` event follows. */
  get src(): string {
    return this.getAttribute('src') ?? '';
  }

  set src(address: string) {
    this.setAttribute('src', address);
  }

  /** The options of `mount`. Set a new object to change them. */
  get options(): MountOptions {
    return this.mountOptions;
  }

  set options(options: MountOptions) {
    this.mountOptions = options ?? {};
    this.show(this.source);
  }

  /** The stage, or null while there is none. A loop or a seek backwards replaces it. */
  get stage(): Stage | null {
    return this.player.stage;
  }

  /** Whether time stands still. Changes of state are still shown. */
  get paused(): boolean {
    return this.hasAttribute('paused');
  }

  set paused(isPaused: boolean) {
    this.setFlag('paused', isPaused);
  }

  /** Whether a scene starts again at its duration. Otherwise it fires `ended` there, and stays alive. */
  get loop(): boolean {
    return this.hasAttribute('loop');
  }

  set loop(loops: boolean) {
    this.setFlag('loop', loops);
  }

  /** The scene's length in seconds, or NaN without a scene. */
  get duration(): number {
    return this.scene?.duration ?? Number.NaN;
  }

  /** The stage's time in seconds. Setting it seeks. */
  get currentTime(): number {
    return this.player.time;
  }

  set currentTime(time: number) {
    void this.seek(time);
  }

  /** Lets time run. A scene that has reached its end starts again. */
  play(): void {
    if (this.currentTime >= this.duration) void this.seek(0);
    this.paused = false;
  }

  /** Stops time. */
  pause(): void {
    this.paused = true;
  }

  /** Goes to a time in seconds, and resolves once it is shown. Going back plays the scene again from its start. */
  seek(time: number): Promise<void> {
    // Importing `check` would make the file for script tags count as a second copy of the library.
    if (!nonNegative.accepts(time))
      fail(`${CALL}.seek`, `the time is ${describe(time)}`, `Pass ${nonNegative.expected}`);
    return this.player.seek(time).then(() => this.loopIfOver());
  }

  /** @internal */
  connectedCallback(): void {
    // What was set before this class was defined hides its accessors.
    for (const name of PROPERTIES.filter((one) => Object.hasOwn(this, one))) {
      const value: unknown = Reflect.get(this, name);
      Reflect.deleteProperty(this, name);
      Reflect.set(this, name, value);
    }
    this.show(this.source);
  }

  /** @internal An element that is only being moved is back by the next microtask, and keeps its stage. */
  disconnectedCallback(): void {
    queueMicrotask(() => this.isConnected || this.player.show(undefined, {}));
  }

  /** @internal */
  attributeChangedCallback(name: string, before: string | null, value: string | null): void {
    if (before === value) return;
    if (name === 'src') void this.load(value);
    else {
      this.player.setPaused(this.paused);
      this.loopIfOver();
    }
  }

  private show(source: View | Scene | undefined): void {
    this.source = source;
    if (this.isConnected) this.player.show(source, this.mountOptions);
  }

  /** Some frameworks pass a bare attribute on as an empty string. */
  private setFlag(name: string, value: unknown): void {
    this.toggleAttribute(name, value === '' || Boolean(value));
  }

  private reachEnd(): void {
    if (this.loop && this.duration > 0) this.currentTime = 0;
    else this.dispatchEvent(new Event('ended'));
  }

  private loopIfOver(): void {
    if (this.loop && !this.paused && this.duration > 0 && this.currentTime >= this.duration) this.currentTime = 0;
  }

  private async load(address: string | null): Promise<void> {
    if (!address) return this.show(undefined);
    try {
      const url = new URL(address, this.baseURI).href;
      const { default: source } = await import(/* @vite-ignore */ /* webpackIgnore: true */ url);
      if (address !== this.src) return;
      this.show(source ?? fail(CALL, `${describe(address)} has no default export`, 'Export a scene or a view'));
      this.dispatchEvent(new Event('load'));
    } catch (error) {
      if (address !== this.src) return;
      this.dispatchEvent(new ErrorEvent('error', { error, message: String(error) }));
      (this.mountOptions.onError ?? globalThis.reportError ?? console.error)(error);
    }
  }
}
