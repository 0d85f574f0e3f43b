import type { Place } from '../../syntax/reader/questions';

/** A long document's text is in `blob` instead, which crosses to the worker without being copied. */
export type SentPlace = Place & { readonly blob?: Blob };

/** The input of a job, with the text of its place, if it has one, taken out of the blob. */
export async function withText<Input>(input: Input): Promise<Input> {
  const { place } = input as { readonly place?: SentPlace };
  if (!place?.blob) return input;
  const text = new TextDecoder('utf-8', { ignoreBOM: true }).decode(await place.blob.arrayBuffer());
  return { ...input, place: { ...place, text } };
}
