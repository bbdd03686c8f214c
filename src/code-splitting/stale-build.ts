const STORAGE_KEY = 'portico:reloaded';
const QUIET_PERIOD = 30_000;

/**
 * A chunk that fails to load was most likely removed by a deployment, and a reload brings the new build.
 * Returns false where that was just tried, so that a chunk that is really missing causes no loop.
 */
export function reloadForNewBuild(): boolean {
  try {
    if (!navigator.onLine || Date.now() - Number(sessionStorage.getItem(STORAGE_KEY)) < QUIET_PERIOD)
      return false;
    sessionStorage.setItem(STORAGE_KEY, String(Date.now()));
  } catch {
    return false;
  }
  window.location.reload();
  return true;
}

export function isChunkError(error: unknown): boolean {
  const { name, code } = (error ?? {}) as { name?: string; code?: string };
  return name === 'ChunkLoadError' || code === 'CSS_CHUNK_LOAD_FAILED';
}
