import { KinetreeStageElement } from './stage-element.js';

export { KinetreeStageElement };

declare global {
  interface HTMLElementTagNameMap {
    'kinetree-stage': KinetreeStageElement;
  }
}

// A server has no registry, and a hot reload may run this twice.
if (globalThis.customElements && !customElements.get('kinetree-stage'))
  customElements.define('kinetree-stage', KinetreeStageElement);
