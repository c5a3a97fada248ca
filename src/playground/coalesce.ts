/**
 * Keeps slow work from piling up behind fast typing: the calls that come while `task` runs become one more run after it.
 * The task is told whether such a call has come, which makes its own result out of date.
 */
export function coalesce(task: (isOutdated: () => boolean) => Promise<void>): () => Promise<void> {
  let isRunning = false;
  let isWanted = false;
  return async () => {
    isWanted = true;
    if (isRunning) return;
    isRunning = true;
    try {
      while (isWanted) {
        isWanted = false;
        await task(() => isWanted);
      }
    } finally {
      isRunning = false;
    }
  };
}
