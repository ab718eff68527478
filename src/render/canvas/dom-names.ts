// The published types name these four. Declared empty, they merge with the DOM library's where a project has it,
// and let a Node project compile without it.
declare global {
  interface CanvasRenderingContext2D {}
  interface HTMLCanvasElement {}
  interface OffscreenCanvas {}
  interface Path2D {}
}

export {};
