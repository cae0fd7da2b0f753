/** Long work calls this between its steps. It lets the page draw, and throws if the user has cancelled. */
export type Progress = (done: number, total?: number) => Promise<void>;

export const UNWATCHED: Progress = () => Promise.resolve();

/** For one of `count` equal parts of the work. */
export function partOf(progress: Progress, index: number, count: number): Progress {
  return (done, total = 1) => progress(index + done / total, count);
}
