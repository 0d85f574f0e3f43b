export type Performer = typeof import('./perform');

/** The build keeps what this loads out of activation. */
export async function loadPerformer(): Promise<Performer> {
  const performer = await import('./perform');
  // Loading and the first job are each slow.
  await giveWay();
  return performer;
}

/** Lets other extensions have a turn between two slow steps. */
export function giveWay(): Promise<void> {
  return new Promise((wake) => setTimeout(wake));
}
