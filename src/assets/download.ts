/** Fetches a file. With `patience`, it gives up on a server that sends nothing for that many seconds. */
export async function download(address: string, signal?: AbortSignal, patience?: number): Promise<Uint8Array> {
  signal?.throwIfAborted();
  const stopper = new AbortController();
  const stop = (): void => stopper.abort(signal?.reason);
  let timer: ReturnType<typeof setTimeout> | undefined;
  const keepWaiting = (): void => {
    clearTimeout(timer);
    if (!patience) return;
    timer = setTimeout(
      () => stopper.abort(new Error(`it timed out after ${patience} silent seconds`)),
      1000 * patience,
    );
  };
  signal?.addEventListener('abort', stop);
  try {
    keepWaiting();
    const response = await fetch(address, { signal: stopper.signal });
    if (!response.ok) throw new Error(`the server answered ${response.status}`);
    if (!patience || !response.body?.getReader) return new Uint8Array(await response.arrayBuffer());
    const reader = response.body.getReader();
    const parts: BlobPart[] = [];
    for (let part = await reader.read(); !part.done; part = await reader.read()) {
      parts.push(part.value);
      keepWaiting();
    }
    return new Uint8Array(await new Blob(parts).arrayBuffer());
  } finally {
    clearTimeout(timer);
    signal?.removeEventListener('abort', stop);
  }
}
