/** Long work calls this between its steps. It lets the page draw, and throws if the user has cancelled. */
export type Progress = (done: number, total?: number) => Promise<void>;

export const UNWATCHED: Progress = () => Promise.resolve();
