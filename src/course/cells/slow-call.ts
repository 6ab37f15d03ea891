export const PATIENCE_MS = 3000;

/**
 * Receives a check's `onCall`, and shows its notice if that call has not ended in a few seconds.
 * This must live outside the thread that runs cells, where a loop would block the timer.
 */
export function watchCalls(show: (notice: string) => void): (notice?: string) => void {
  let timer: ReturnType<typeof setTimeout> | undefined;
  return (notice) => {
    clearTimeout(timer);
    if (notice) timer = setTimeout(show, PATIENCE_MS, notice);
  };
}
